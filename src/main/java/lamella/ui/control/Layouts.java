package lamella.ui.control;

import java.io.IOException;
import java.io.UncheckedIOException;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;

/** Loads the layouts in fxml/. */
public final class Layouts {
    private Layouts() {}

    /** Fills the controller's {@code @FXML} fields, the layout's root among them. */
    public static void load(String name, Object controller) {
        FXMLLoader loader = new FXMLLoader(Layouts.class.getResource("/fxml/" + name + ".fxml"));
        loader.setController(controller);
        try {
            loader.load();
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    /** A hidden node takes no room. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }
}
