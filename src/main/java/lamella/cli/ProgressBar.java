package lamella.cli;

import java.io.PrintWriter;
import lamella.cli.launch.Launcher;

/**
 * Shows progress on standard error: one line that is redrawn on a terminal, and a line every tenth in a log.
 *
 * <p>Any thread may update it, as often as it likes.
 */
final class ProgressBar implements AutoCloseable {

    private static final int WIDTH = 24;
    private static final long REDRAW_NANOS = 100_000_000;

    private record Mark(double seconds, double done) {}

    private final PrintWriter err;
    private final boolean redraws;
    private final long started = System.nanoTime();
    private Mark older = new Mark(0, 0);
    private Mark newer = older;
    private long drawnAt = started - REDRAW_NANOS;
    private int drawnTenth = -1;
    private int drawnLength;

    @SuppressWarnings("SystemConsoleNull") // On Java 17 and 25 alike there is a console only on a terminal.
    ProgressBar(PrintWriter err) {
        this(err, System.console() != null && !Boolean.getBoolean(Launcher.REDIRECTED));
    }

    ProgressBar(PrintWriter err, boolean redraws) {
        this.err = err;
        this.redraws = redraws;
    }

    /** The detail is a few words that follow the bar, such as "t = 2.3 s". */
    synchronized void update(double fraction, String detail) {
        double done = Math.max(0, Math.min(1, fraction));
        long now = System.nanoTime();
        Mark here = new Mark((now - started) * 1e-9, done);
        if (here.seconds() >= 2 * newer.seconds()) {
            older = drawnTenth < 0 ? here : newer;
            newer = here;
        }
        int tenth = (int) (10 * done);
        if (tenth == drawnTenth && (!redraws || now - drawnAt < REDRAW_NANOS)) {
            return;
        }
        drawnTenth = tenth;
        drawnAt = now;
        int filled = (int) (WIDTH * done);
        String line = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + (int) (100 * done) + "%  " + detail
                + timeLeft(here);
        if (redraws) {
            err.print("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())));
            drawnLength = line.length();
        } else {
            err.println(line);
        }
        err.flush();
    }

    /** Prints a line without spoiling the bar. */
    synchronized void note(String message) {
        close();
        err.println(message);
        err.flush();
    }

    @Override
    public synchronized void close() {
        if (drawnLength > 0) {
            err.println();
            drawnLength = 0;
        }
    }

    /** From the pace of the later part of the work so far: the start is slow, while Java compiles. */
    private String timeLeft(Mark here) {
        if (here.done() >= 1 || here.done() <= older.done() || here.seconds() < 2) {
            return "";
        }
        double pace = (here.seconds() - older.seconds()) / (here.done() - older.done());
        long seconds = (long) Math.ceil(pace * (1 - here.done()));
        return ", " + (seconds < 120 ? seconds + " s" : seconds < 7200 ? seconds / 60 + " min" : seconds / 3600 + " h")
                + " left";
    }
}
