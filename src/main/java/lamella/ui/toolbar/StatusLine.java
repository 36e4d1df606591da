package lamella.ui.toolbar;

import java.util.Comparator;
import java.util.StringJoiner;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import lamella.render.style.NumberLabels;
import lamella.render.style.Unit;
import lamella.scenario.Timing;
import lamella.simulation.Frame;
import lamella.simulation.Progress;
import lamella.ui.control.Layouts;
import lamella.ui.run.Status;
import lamella.ui.session.Playback;
import lamella.ui.session.Session;
import org.controlsfx.control.StatusBar;

/** The status bar: the run's state, time, step, speed and time left, and the values under the pointer. */
public final class StatusLine {
    private static final double REFRESH_SECONDS = 0.2;
    private static final double SPEED_WINDOW_SECONDS = 1;

    private final Session session;
    private final Playback playback;
    private final StatusBar bar = new StatusBar();
    private double sinceRefresh;
    private double windowSeconds;
    private double windowStart;

    /** Simulated seconds a second; zero until measured. */
    private double speed;

    /** News, or else the name of a background job, takes the place of the values while it lasts. */
    public StatusLine(Session session, ObservableValue<String> valuesAtCursor, ObservableValue<String> job, Node news) {
        this.session = session;
        playback = session.playback();
        bar.setId("status");
        Label right = new Label();
        right.setId("values");
        right.textProperty().bind(job.flatMap(doing -> doing.isEmpty() ? valuesAtCursor : job));
        news.visibleProperty().subscribe(hasNews -> Layouts.show(right, !hasNews));
        bar.getRightItems().addAll(right, news);
    }

    public Node root() {
        return bar;
    }

    public void tick(double seconds) {
        measureSpeed(seconds);
        sinceRefresh += seconds;
        if (sinceRefresh >= REFRESH_SECONDS) {
            sinceRefresh = 0;
            bar.setText(describeRun());
        }
    }

    private void measureSpeed(double seconds) {
        windowSeconds += seconds;
        double gained = playback.time() - windowStart;
        boolean moving = isMoving() && gained >= 0;
        if (moving && (windowSeconds < SPEED_WINDOW_SECONDS || gained == 0)) {
            return;
        }
        speed = moving ? gained / windowSeconds : 0;
        windowSeconds = 0;
        windowStart = playback.time();
    }

    private String describeRun() {
        Timing timing = session.scenario().getValue().time();
        if (timing.end() == 0) {
            return "Geometry alone, with no flow. Click near an interface to see what each scheme did there.";
        }
        StringJoiner line = new StringJoiner("   ·   ");
        line.add(state(timing))
                .add("t = " + PlaybackBar.timeText(playback.time(), timing) + " "
                        + Unit.time(timing).symbol());
        session.frames().stream()
                .map(Frame::progress)
                .filter(progress -> progress.stepSize() > 0)
                .min(Comparator.comparingDouble(Progress::stepSize))
                .ifPresent(progress -> line.add("Δt = " + duration(progress.stepSize()) + ", limited by "
                        + progress.limit().label()));
        if (speed > 0) {
            line.add(
                    speed >= 0.01
                            ? NumberLabels.format(speed, 2) + " × real time"
                            : Unit.of("s", speed).format(speed, 2) + " a second");
            if (playback.playing().getValue()) {
                line.add(duration(Math.max(1, Math.rint((timing.end() - playback.time()) / speed))) + " left");
            }
        }
        return line.toString();
    }

    private String state(Timing timing) {
        Status status = playback.status().getValue();
        if (status.isStarting()) {
            return "Starting";
        } else if (playback.playing().getValue()) {
            return playback.time() < status.newestTime() - 2 * timing.frame() ? "Replaying" : "Running";
        } else if (playback.isSeeking()) {
            return "Computing";
        } else if (status.failure() != null) {
            return "Stopped";
        } else if (session.frames().size() < session.panes().size()) {
            return "Catching up";
        }
        return playback.time() >= timing.end() ? "Finished" : "Paused";
    }

    private boolean isMoving() {
        return playback.playing().getValue() || playback.isSeeking();
    }

    static String duration(double seconds) {
        if (seconds >= 7200) {
            return NumberLabels.format(seconds / 3600, 2) + " h";
        } else if (seconds >= 120) {
            return NumberLabels.format(seconds / 60, 2) + " min";
        } else if (seconds >= 1) {
            return NumberLabels.format(seconds, 3) + " s";
        }
        return Unit.of("s", seconds < 1e-4 ? seconds : 1e-3).format(seconds, 2);
    }
}
