package lamella.cli;

import lamella.scenario.BadInput;
import picocli.CommandLine.Option;

/** {@code --threads}, for the commands that compute. */
final class ThreadOptions {
    private static final int MOST = 1024;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many threads to use. The results do not depend on it. Default: one a core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    int count() {
        if (threads < 1 || threads > MOST) {
            throw new BadInput("--threads", "--threads must be between 1 and " + MOST + ", but is " + threads + ".");
        }
        return threads;
    }
}
