package lamella.ui.export;

import java.io.File;
import java.nio.file.Path;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import lamella.io.figure.Animation;
import lamella.io.image.Format;

/** The file name and the format beside it, kept in step with each other. */
final class Destination {
    private final TextField name;
    private final ComboBox<Format> format;
    private final ExportSettings settings;
    private final File folder;
    private Kind kind = Kind.FIGURE;

    Destination(TextField name, ComboBox<Format> format, ExportSettings settings) {
        this.settings = settings;
        folder = settings.folder();
        this.name = name;
        this.format = format;
        Dialogs.label(format, choice -> kind == Kind.ANIMATION && choice == Format.PNG ? "PNG frames" : choice.name());
        name.setText(suggestion(kind) + Format.PNG.extension());
        name.textProperty()
                .subscribe((before, text) -> Format.of(text.strip())
                        .filter(format.getItems()::contains)
                        .ifPresent(format::setValue));
        format.valueProperty().subscribe((before, choice) -> {
            if (choice != null && Format.of(name.getText().strip()).orElse(null) != choice) {
                name.setText(stem() + choice.extension());
            }
        });
    }

    /** A name that the user has not changed follows the kind of export. */
    void setKind(Kind other) {
        String stem = stem().equals(suggestion(kind)) ? suggestion(other) : stem();
        kind = other;
        format.setValue(null);
        format.getItems()
                .setAll(kind.formats().stream()
                        .filter(choice -> choice != Format.MP4 || Animation.canWriteMp4())
                        .toList());
        format.setValue(settings.format(kind)
                .filter(format.getItems()::contains)
                .orElse(kind.formats().get(0)));
        name.setText(stem + format.getValue().extension());
    }

    /** A name without one of our extensions gets the format's. */
    Path file() {
        Path typed = Dialogs.path(name.getText());
        return Format.of(typed.toString()).isPresent()
                ? typed
                : Dialogs.path(typed + format.getValue().extension());
    }

    void browse(Window owner) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle("Export to");
        File current = new File(name.getText().strip()).getAbsoluteFile();
        chooser.setInitialFileName(current.getName());
        File parent = current.getParentFile();
        if (parent != null && parent.isDirectory()) {
            chooser.setInitialDirectory(parent);
        }
        File chosen = chooser.showSaveDialog(owner);
        if (chosen != null) {
            name.setText(chosen.getPath());
        }
    }

    private String stem() {
        String text = name.getText().strip();
        return text.substring(
                0,
                text.length()
                        - Format.of(text)
                                .map(known -> known.extension().length())
                                .orElse(0));
    }

    private String suggestion(Kind kind) {
        return new File(folder, "lamella-" + kind.fileStem()).getPath();
    }
}
