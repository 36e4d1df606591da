package lamella.simulation;

/** What a frame can give at every node. */
public enum Quantity {
    CURVATURE("curvature", "Curvature", "κ", "1/m"),
    PRESSURE("pressure", "Pressure", "p", "Pa"),
    SPEED("speed", "Speed", "|u|", "m/s"),
    VORTICITY("vorticity", "Vorticity", "ω", "1/s"),
    LEVEL_SET("phi", "Level set", "φ", "m"),
    QUALITY("quality", "Quality", "Q", "");

    private final String key;
    private final String label;
    private final String symbol;
    private final String unit;

    Quantity(String key, String label, String symbol, String unit) {
        this.key = key;
        this.label = label;
        this.symbol = symbol;
        this.unit = unit;
    }

    /** The name on the command line and in files. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public String symbol() {
        return symbol;
    }

    /** Empty for a pure number. */
    public String unit() {
        return unit;
    }
}
