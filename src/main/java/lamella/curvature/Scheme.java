package lamella.curvature;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The curvature schemes. A line here puts a scheme in the window and on the command line. */
public enum Scheme {
    CD2("cd2", "CD-2", "Central differences everywhere; spikes at kinks"),
    MLM("mlm", "MLM", "Macklin and Lowengrub: a least-squares curve through the interface"),
    LM("lm", "LM", "Lervåg: a local level set from a monotone spline"),
    SLM("slm", "SLM", "Salac and Lu: a level set for each body"),
    LOLEX("lolex", "LOLEX", "Ervik, Lervåg and Munkejord: the nearest body in a small window"),
    OWN_SIDE("own-side", "Own-side", "A fit to the nodes on the crossing's own side of the film");

    private final String key;
    private final String label;
    private final String summary;

    Scheme(String key, String label, String summary) {
        this.key = key;
        this.label = label;
        this.summary = summary;
    }

    /** The scheme of this name, whatever its case, hyphens or spaces. */
    public static Optional<Scheme> named(String name) {
        return Arrays.stream(values())
                .filter(scheme -> bare(scheme.key).equals(bare(name)))
                .findFirst();
    }

    /** The name on the command line and in files. */
    public String key() {
        return key;
    }

    /** The name in the window and in figures. */
    public String label() {
        return label;
    }

    public String summary() {
        return summary;
    }

    private static String bare(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\p{Pd}_\\s]", "");
    }
}
