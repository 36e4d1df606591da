package lamella.curvature;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import lamella.levelset.Bodies;
import lamella.levelset.LevelSet;

/** The curvature schemes. A line here puts a scheme in the window and on the command line. */
public enum Scheme {
    CD2(
            "cd2",
            "CD-2",
            "Central differences everywhere; spikes at kinks",
            (levelSet, bodies) -> new CentralDifferences(levelSet)),
    MLM(
            "mlm",
            "MLM",
            "Macklin and Lowengrub: a least-squares curve through the interface",
            (levelSet, bodies) -> new LeastSquaresCurve(levelSet)),
    LM(
            "lm",
            "LM",
            "Lervåg: a local level set from a monotone spline",
            (levelSet, bodies) -> new LocalLevelSet(levelSet)),
    SLM("slm", "SLM", "Salac and Lu: a level set for each body", SeparateLevelSets::new),
    LOLEX(
            "lolex",
            "LOLEX",
            "Ervik, Lervåg and Munkejord: the nearest body in a small window",
            (levelSet, bodies) -> new LocalExtraction(levelSet)),
    OWN_SIDE(
            "own-side",
            "Own-side",
            "A fit to the nodes on the crossing's own side of the film",
            (levelSet, bodies) -> new OwnSideFit(levelSet));

    private final String key;
    private final String label;
    private final String summary;

    @SuppressWarnings("ImmutableEnumChecker") // A constructor reference has no state.
    private final BiFunction<LevelSet, Bodies, CurvatureScheme> factory;

    Scheme(String key, String label, String summary, BiFunction<LevelSet, Bodies, CurvatureScheme> factory) {
        this.factory = factory;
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

    CurvatureScheme create(LevelSet levelSet, Bodies bodies) {
        return factory.apply(levelSet, bodies);
    }

    private static String bare(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\p{Pd}_\\s]", "");
    }
}
