package lamella.ui;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import lamella.ui.control.NumberField;
import lamella.ui.session.Session;

/** The keys that act wherever the focus is: Space and Escape. */
final class WindowKeys {
    private final Stage stage;
    private final Session session;
    private final Modals modals;

    private WindowKeys(Stage stage, Session session, Modals modals) {
        this.stage = stage;
        this.session = session;
        this.modals = modals;
    }

    static void attach(Stage stage, Session session, Modals modals) {
        WindowKeys keys = new WindowKeys(stage, session, modals);
        stage.getScene().addEventFilter(KeyEvent.KEY_PRESSED, keys::playOnSpace);
        stage.getScene().setOnKeyPressed(keys::leaveOnEscape);
        // JavaFX would leave full screen on every Escape, even one that closes a sheet.
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreenExitHint("Press Esc to leave full screen.");
    }

    /** A number has no spaces, but text does, and a control that was reached with Tab needs Space to be pressed. */
    private void playOnSpace(KeyEvent key) {
        Node focused = stage.getScene().getFocusOwner();
        boolean wanted = !(focused instanceof NumberField)
                && (focused instanceof TextInputControl || (focused != null && focused.isFocusVisible()));
        if (key.getCode() == KeyCode.SPACE && !wanted && !modals.isShowing()) {
            session.playback().playOrPause();
            key.consume();
        }
    }

    /** One thing at a time. A sheet or a field has consumed the key if it had a use for it. */
    private void leaveOnEscape(KeyEvent key) {
        if (key.getCode() != KeyCode.ESCAPE || modals.isShowing()) {
            return;
        }
        if (session.view().inspected().get().isPresent()) {
            session.view().inspected().set(Optional.empty());
        } else {
            stage.setFullScreen(false);
        }
    }
}
