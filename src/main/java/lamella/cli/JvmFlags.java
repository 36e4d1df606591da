package lamella.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The one place that says how Lamella's JVM starts, whether from the jar, Maven or the native package. */
final class JvmFlags {
    static final String VECTOR_MODULE = "jdk.incubator.vector";

    static final Set<String> HEADLESS_COMMANDS =
            Set.of("run", "resume", "figure", "paper", "validate", "sweep", "presets");

    private JvmFlags() {}

    /** Lamella's flags and then the user's, which therefore win. */
    static List<String> of(String[] arguments, List<String> usersFlags, int javaVersion) {
        List<String> flags = new ArrayList<>();
        flags.add("--add-modules=" + VECTOR_MODULE);
        // Rows are padded for the widest vector, so the kernels need no bounds checks.
        flags.add("-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0");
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

    private static boolean choosesCollector(List<String> flags) {
        for (String flag : flags) {
            if (flag.startsWith("-XX:+Use") && flag.endsWith("GC")) {
                return true;
            }
        }
        return false;
    }
}
