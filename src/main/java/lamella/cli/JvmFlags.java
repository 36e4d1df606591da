package lamella.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The one place that says how Lamella's JVM starts, whether from the jar, Maven or the native package. */
final class JvmFlags {
    static final String VECTOR_MODULE = "jdk.incubator.vector";

    static final Set<String> HEADLESS_COMMANDS =
            Set.of("run", "resume", "figure", "paper", "validate", "sweep", "presets");

    /** The classes that hold vector kernels. */
    static final List<String> KERNELS = List.of(
            "lamella.grid.Weno",
            "lamella.grid.Rows",
            "lamella.grid.VelocityRows",
            "lamella.flow.Bluestein",
            "lamella.flow.ColumnTransform",
            "lamella.flow.ConjugateGradients",
            "lamella.flow.Convection",
            "lamella.flow.MixedRadix",
            "lamella.flow.PoissonMatrix",
            "lamella.flow.Projection",
            "lamella.flow.TwoFluidDiffusion",
            "lamella.flow.UniformDiffusion");

    private JvmFlags() {}

    /** Lamella's flags and then the user's, which therefore win. */
    static List<String> of(String[] arguments, List<String> usersFlags, int javaVersion) {
        List<String> flags = new ArrayList<>();
        flags.add("--add-modules=" + VECTOR_MODULE);
        // Rows are padded for the widest vector, so the kernels need no bounds checks.
        flags.add("-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0");
        addKernelFlags(flags);
        if (arguments.length > 0 && HEADLESS_COMMANDS.contains(arguments[0])) {
            // Pauses matter only to the window, and this collector takes no core from the solver.
            if (!choosesCollector(usersFlags)) {
                flags.add("-XX:+UseSerialGC");
            }
        } else {
            // The collector's usual goal, 200 ms, would show as a stall.
            flags.add("-XX:MaxGCPauseMillis=30");
            if (javaVersion >= 24) {
                // JavaFX loads native code and uses Unsafe, and Java warns of both.
                flags.add("--enable-native-access=ALL-UNNAMED");
                flags.add("--sun-misc-unsafe-memory-access=allow");
            }
        }
        flags.addAll(usersFlags);
        return flags;
    }

    /**
     * Until the optimizing compiler gets to a kernel, it runs fifty times slower, so kernels go first. And several
     * kernels inlined into one caller exceed a limit past which Java 17 boxes vectors, so each is compiled alone.
     */
    private static void addKernelFlags(List<String> flags) {
        flags.add("-XX:Tier3DelayOn=500");
        flags.add("-XX:CompileCommand=quiet");
        for (String kernel : KERNELS) {
            flags.add("-XX:CompileCommand=dontinline," + kernel + "::*");
            flags.add("-XX:CompileCommand=CompileThresholdScaling," + kernel + "::*,0.03");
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
