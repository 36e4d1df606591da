package lamella.ui.control;

import java.io.IOException;
import java.io.UncheckedIOException;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;

/** Loads the layouts in fxml/. */
public final class Layouts {
    private Layouts() {}

    /** Fills the controller's {@code @FXML} fields, and gives the layout's root. */
    public static Parent load(String name, Object controller) {
        FXMLLoader loader = new FXMLLoader(Layouts.class.getResource("/fxml/" + name + ".fxml"));
        loader.setController(controller);
        try {
            return loader.load();
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    public static void hideWhileEmpty(Label label) {
        label.textProperty().subscribe(text -> show(label, !text.isEmpty()));
    }

    /** A hidden node takes no room. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }
}
