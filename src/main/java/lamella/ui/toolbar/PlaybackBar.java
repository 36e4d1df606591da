package lamella.ui.toolbar;

import java.math.BigDecimal;
import java.util.Locale;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import lamella.render.style.NumberLabels;
import lamella.render.style.Unit;
import lamella.scenario.Timing;
import lamella.ui.control.Layouts;
import lamella.ui.session.Playback;
import lamella.ui.session.PlaybackSpeed;
import lamella.ui.session.Session;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Run, pause, step and reset, the timeline and the pace. A case with no flow has none of them. */
public final class PlaybackBar {
    private static final int MOST_DECIMALS = 7;

    @FXML
    private HBox root;

    @FXML
    private Button play;

    @FXML
    private FontIcon playIcon;

    @FXML
    private StackPane timelineHolder;

    @FXML
    private Label clock;

    @FXML
    private MenuButton speed;

    private final Session session;
    private final Playback playback;
    private final Timeline timeline;

    public PlaybackBar(Session session) {
        this.session = session;
        playback = session.playback();
        Layouts.load("playback-bar", this);
        timeline = new Timeline(session);
        timelineHolder.getChildren().add(timeline);
        ToggleGroup speeds = new ToggleGroup();
        for (PlaybackSpeed each : PlaybackSpeed.values()) {
            RadioMenuItem item = new RadioMenuItem(each.label());
            item.setId("speed-" + each.name().toLowerCase(Locale.ROOT));
            item.setToggleGroup(speeds);
            item.setOnAction(event -> playback.speed().set(each));
            playback.speed().subscribe(chosen -> item.setSelected(chosen == each));
            speed.getItems().add(item);
        }
        CheckMenuItem loop = new CheckMenuItem("Loop");
        loop.selectedProperty().bindBidirectional(playback.loops());
        speed.getItems().addAll(new SeparatorMenuItem(), loop);
        playback.speed().subscribe(chosen -> speed.setText(chosen.label()));
        playback.playing().subscribe(playing -> {
            play.setText(playing ? "Pause" : "Run");
            playIcon.setIconCode(playing ? Feather.PAUSE : Feather.PLAY);
        });
        session.scenario().subscribe(scenario -> {
            Layouts.show(root, scenario.time().end() > 0);
            showTime();
        });
        playback.frameSet().subscribe(this::showTime);
    }

    public Node root() {
        return root;
    }

    public void tick() {
        timeline.tick();
    }

    @FXML
    void playOrPause() {
        playback.playOrPause();
    }

    @FXML
    void stepBack() {
        playback.stepBack();
    }

    @FXML
    void stepForward() {
        playback.stepForward();
    }

    @FXML
    void reset() {
        session.reset();
    }

    /** In the run's unit, with as many decimals as the frame interval has, so that the text keeps its width. */
    static String timeText(double seconds, Timing timing) {
        Unit unit = Unit.time(timing);
        double time = unit.fromSi(seconds);
        int decimals = Math.max(
                0,
                BigDecimal.valueOf(unit.fromSi(timing.frame()))
                        .stripTrailingZeros()
                        .scale());
        return decimals > MOST_DECIMALS
                ? NumberLabels.format(time, 4)
                : String.format(Locale.ROOT, "%." + decimals + "f", time);
    }

    private void showTime() {
        Timing timing = session.scenario().getValue().time();
        clock.setText(
                timeText(playback.time(), timing) + " / " + Unit.time(timing).format(timing.end(), 6));
    }
}
