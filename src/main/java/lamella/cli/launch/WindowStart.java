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

    private WindowStart() {}

    public static int open(Optional<String> caseNameOrPath, PrintWriter err) {
        if (lacksDisplay()) {
            // A mistyped command arrives here too, and that is the more useful thing to hear.
            caseNameOrPath.flatMap(CaseLoader::pathOf).ifPresent(CaseLoader::read);
            return refuse(NO_DISPLAY, err);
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
            return Optional.of(NO_GTK);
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
