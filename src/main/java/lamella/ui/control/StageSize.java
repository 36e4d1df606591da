package lamella.ui.control;

import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/**
 * Gives a stage its first size, and makes it stick. Under some Linux window managers, Openbox among them, JavaFX 21
 * lets a stage collapse to GTK's default size, or to its own least size, just after it has been shown.
 */
public final class StageSize {
    private static final double GTK_DEFAULT = 200;
    private static final double FRAME = 8;
    private static final Duration BETWEEN_CHECKS = Duration.millis(120);
    private static final int CHECKS = 15;

    private StageSize() {}

    /** For a stage that is not yet shown. The size includes the window's frame. */
    public static void set(Stage stage, double width, double height) {
        stage.setWidth(width);
        stage.setHeight(height);
        Timeline watch = new Timeline(new KeyFrame(BETWEEN_CHECKS, event -> {
            if (stage.getWidth() <= Math.max(GTK_DEFAULT, stage.getMinWidth()) + FRAME) {
                stage.setWidth(width);
                stage.setHeight(height);
            }
        }));
        watch.setCycleCount(CHECKS);
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> watch.play());
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> watch.stop());
    }
}
