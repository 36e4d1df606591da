package lamella.ui.session;

/** How much the whole window is magnified, the panes' axes and the charts included. */
public enum TextSize {
    NORMAL("Normal", 1),
    LARGE("Large", 1.25),
    LARGEST("Largest", 1.5);

    private final String label;
    private final double factor;

    TextSize(String label, double factor) {
        this.label = label;
        this.factor = factor;
    }

    public String label() {
        return label;
    }

    public double factor() {
        return factor;
    }
}
