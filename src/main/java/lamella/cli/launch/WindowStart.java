package lamella.cli.launch;

import java.io.PrintWriter;
import java.util.Optional;
import lamella.ui.Window;
import lamella.ui.file.CaseLoader;
import picocli.CommandLine.ExitCode;

/** Opens the window, or says in one line why this machine cannot. */
public final class WindowStart {
    private static final String NO_DISPLAY = "there is no display";
    private static final String NO_GTK =
            "GTK 3 or another library that it needs is missing (on Debian or Ubuntu, install libgtk-3-0 and libxtst6)";
    private static final String NO_TOOLKIT =
            "JavaFX's native code did not load (build the jar on this kind of system, and install GTK 3 on Linux)";

    private static final String NO_ARM_WINDOWS =
            "JavaFX 21 does not exist for an ARM64 JDK on Windows (install an x64 JDK, which Windows 11 can run)";

    private WindowStart() {}

    public static int open(Optional<String> caseNameOrPath, PrintWriter err) {
        if (lacksDisplay()) {
            // A mistyped command arrives here too, and that is the more useful thing to hear.
            caseNameOrPath.flatMap(CaseLoader::pathOf).ifPresent(CaseLoader::read);
            return refuse(NO_DISPLAY, err);
        }
        if (lacksJavaFx(System.getProperty("os.name"), System.getProperty("os.arch"))) {
            return refuse(NO_ARM_WINDOWS, err);
        }
        try {
            Window.open(caseNameOrPath);
            return ExitCode.OK;
        } catch (RuntimeException | UnsatisfiedLinkError failure) {
            Optional<String> reason = reason(failure);
            if (reason.isEmpty()) {
                throw failure;
            }
            return refuse(reason.get(), err);
        }
    }

    static boolean lacksJavaFx(String system, String processor) {
        return system.startsWith("Windows") && processor.equals("aarch64");
    }

    /** Asked first, because JavaFX prints stack traces of its own on a server with no graphics libraries. */
    private static boolean lacksDisplay() {
        return System.getProperty("os.name").equals("Linux")
                && System.getProperty("glass.platform") == null
                && System.getenv().getOrDefault("DISPLAY", "").isEmpty();
    }

    /** JavaFX has no exception of its own for these, so its words must do. */
    private static Optional<String> reason(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof UnsupportedOperationException && message.contains("DISPLAY")) {
            return Optional.of(NO_DISPLAY + " that answers at $DISPLAY");
        }
        if (failure instanceof UnsatisfiedLinkError
                || (failure instanceof UnsupportedOperationException && message.contains("GTK"))) {
            return Optional.of(System.getProperty("os.name").equals("Linux") ? NO_GTK : NO_TOOLKIT);
        }
        if (message.equals("No toolkit found")) {
            return Optional.of(NO_TOOLKIT);
        }
        return Optional.ofNullable(failure.getCause()).flatMap(WindowStart::reason);
    }

    private static int refuse(String reason, PrintWriter err) {
        err.println("Lamella cannot open its window: " + reason
                + ". The commands run, figure, paper and sweep work without one; see 'lamella --help'.");
        return ExitCode.SOFTWARE;
    }
}
