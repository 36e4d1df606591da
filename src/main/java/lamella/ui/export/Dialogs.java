package lamella.ui.export;

import java.net.URL;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.StringConverter;
import lamella.scenario.BadInput;
import lamella.ui.control.Layouts;
import org.jspecify.annotations.Nullable;

/** What the export dialogs have in common. */
final class Dialogs {
    private Dialogs() {}

    /** A dialog with its owner's styles and icon, not yet shown. It stays open while an export runs. */
    static Stage stage(Window owner, String title, Parent content, JobBar jobs) {
        Scene scene = new Scene(content);
        if (owner.getScene() != null) {
            Bindings.bindContent(scene.getStylesheets(), owner.getScene().getStylesheets());
        }
        URL style = Objects.requireNonNull(Dialogs.class.getResource("/styles/export.css"));
        content.getStylesheets().add(style.toExternalForm());
        Stage stage = new Stage();
        stage.initOwner(owner);
        stage.setTitle(title);
        stage.setScene(scene);
        stage.setUserData(jobs);
        stage.setOnCloseRequest(event -> {
            if (jobs.exportingProperty().get()) {
                event.consume();
                jobs.pointToCancel();
            }
        });
        if (owner instanceof Stage parent) {
            stage.getIcons().setAll(parent.getIcons());
        }
        return stage;
    }

    /** A node that is not shown takes no room. */
    static void show(boolean shown, Node... nodes) {
        for (Node node : nodes) {
            Layouts.show(node, shown);
        }
    }

    static <T> void label(ComboBox<T> box, Function<T, String> label) {
        box.setConverter(new StringConverter<T>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : label.apply(item);
            }

            @Override
            public T fromString(String text) {
                return box.getValue();
            }
        });
    }

    /** A typed path; as in a shell, ~ is the home folder. */
    static Path path(String typed) {
        String text = typed.strip();
        if (text.isEmpty()) {
            throw new BadInput("", "Type or browse to a place to save in.");
        }
        try {
            return Path.of(text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text)
                    .toAbsolutePath();
        } catch (InvalidPathException e) {
            throw new BadInput("", "“" + text + "” is not a name that this system allows for a file.");
        }
    }
}
