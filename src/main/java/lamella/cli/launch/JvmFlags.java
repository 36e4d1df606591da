package lamella.cli.launch;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The one place that says how Lamella's JVM starts, whether from the jar, Maven or the native package. */
public final class JvmFlags {
    public static final String VECTOR_MODULE = "jdk.incubator.vector";

    public static final Set<String> HEADLESS_COMMANDS =
            Set.of("run", "resume", "figure", "paper", "validate", "sweep", "converge", "presets");

    /** The classes that hold vector kernels. */
    static final List<String> KERNELS = List.of(
            "lamella.flow.Projection",
            "lamella.flow.conservative.Mixture",
            "lamella.flow.conservative.MomentumTransport",
            "lamella.flow.conservative.Stress",
            "lamella.flow.paper.Convection",
            "lamella.flow.paper.TwoFluidDiffusion",
            "lamella.flow.paper.UniformDiffusion",
            "lamella.fourier.Bluestein",
            "lamella.fourier.Butterflies",
            "lamella.fourier.ColumnTransform",
            "lamella.fourier.OddTransform",
            "lamella.grid.Rows",
            "lamella.grid.VelocityRows",
            "lamella.grid.Weno",
            "lamella.levelset.Hyperviscosity",
            "lamella.marker.SharpVelocity",
            "lamella.pressure.ConjugateGradients",
            "lamella.pressure.FloatMatrix",
            "lamella.pressure.PoissonMatrix",
            "lamella.pressure.RowSolver",
            "lamella.volume.SplitAdvection");

    private JvmFlags() {}

    /** Lamella's flags and then the user's, which therefore win. */
    public static List<String> of(String[] arguments, List<String> usersFlags, int javaVersion) {
        List<String> flags = new ArrayList<>();
        flags.add("--add-modules=" + VECTOR_MODULE);
        // Rows are padded for the widest vector, so the kernels need no bounds checks.
        flags.add("-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0");
        addCompilerFlags(flags);
        if (offersHugePages()) {
            flags.add("-XX:+UseTransparentHugePages");
        }

        if (arguments.length > 0 && HEADLESS_COMMANDS.contains(arguments[0])) {
            // Pauses matter only to the window, and this collector takes no core from the solver.
            if (!choosesCollector(usersFlags)) {
                flags.add("-XX:+UseSerialGC");
            }
        } else {
            addShortPauseFlags(flags);
            if (javaVersion >= 24) {
                // JavaFX loads native code and uses Unsafe, and Java warns of both.
                flags.add("--enable-native-access=ALL-UNNAMED");
                flags.add("--sun-misc-unsafe-memory-access=allow");
            }
        }
        flags.addAll(usersFlags);
        return flags;
    }

    /** A run lasts seconds, so the time that the JIT takes counts as much as the code that it makes. */
    private static void addCompilerFlags(List<String> flags) {
        // The hot loops are in short methods that are called often: compile each once, soon, and with little inlined.
        flags.add("-XX:Tier3DelayOn=500");
        flags.add("-XX:Tier3MinInvocationThreshold=10");
        flags.add("-XX:Tier4MinInvocationThreshold=40");
        flags.add("-XX:Tier4BackEdgeThreshold=500000");
        flags.add("-XX:FreqInlineSize=100");
        flags.add("-XX:InlineSmallCode=1000");

        // A kernel runs fifty times slower until it is optimized, so its caller waits for the compiler.
        flags.add("-XX:CompileCommand=quiet");
        for (String kernel : KERNELS) {
            flags.add("-XX:CompileCommand=dontinline," + kernel + "::*");
            flags.add("-XX:CompileCommand=CompileThresholdScaling," + kernel + "::*,0.03");
            flags.add("-XX:CompileCommand=BackgroundCompilation," + kernel + "::*,false");
        }

        // Java 17 learns a vector's class from profiles, and boxes vectors for good if it distrusts them. It does so
        // if they are young, or after 100 wrong guesses, and one guess counts again for each operation of a kernel.
        flags.add("-XX:ProfileMaturityPercentage=0");
        flags.add("-XX:PerMethodTrapLimit=5000");
    }

    /** The window keeps frames, and every pause that the collector takes to copy them shows as a stall. */
    private static void addShortPauseFlags(List<String> flags) {
        flags.add("-XX:MaxGCPauseMillis=30");
        flags.add("-XX:MaxNewSize=32m");
        flags.add("-XX:MaxTenuringThreshold=1");
        // Reuse the heap rather than grow it: the first touch of a page costs more than the copy.
        flags.add("-XX:GCTimeRatio=2");
    }

    /** They spare page faults, and misses in the address cache. Where Linux has none to give, Java would warn. */
    private static boolean offersHugePages() {
        try (InputStream in = new FileInputStream("/sys/kernel/mm/transparent_hugepage/enabled")) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII).contains("[madvise]");
        } catch (IOException otherSystem) {
            return false;
        }
    }

    private static boolean choosesCollector(List<String> flags) {
        for (String flag : flags) {
            if (flag.startsWith("-XX:+Use") && flag.endsWith("GC")) {
                return true;
            }
        }
        return false;
    }
}
