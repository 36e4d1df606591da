package lamella.ui.export;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.Pane;
import javafx.stage.DirectoryChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import lamella.io.figure.PaperFigures;
import lamella.io.image.Page;
import lamella.scenario.BadInput;
import lamella.ui.control.Layouts;
import lamella.ui.control.StageSize;

/** Computes the paper's three result figures into a folder. */
final class PaperDialog {
    @FXML
    private Pane fileBox, statusBox;

    @FXML
    private TextField exportFile;

    @FXML
    private Button exportBrowse, exportSave, exportClose;

    private final Parent root = Layouts.load("export-paper", this);
    private final JobBar jobs = new JobBar();
    private final Map<String, String> settings;
    private final ExportSettings remembered;

    /** The settings are as for {@link PaperFigures}. */
    PaperDialog(Map<String, String> settings, ExportSettings remembered) {
        this.remembered = remembered;
        this.settings = settings;
    }

    void show(Window owner) {
        Stage stage = Dialogs.stage(owner, "The paper's figures", root, jobs);
        statusBox.getChildren().add(jobs.root());
        fileBox.disableProperty().bind(jobs.exportingProperty());
        exportClose.disableProperty().bind(jobs.exportingProperty());
        exportFile.setText(new File(remembered.folder(), "lamella-paper").getPath());
        exportFile.textProperty().subscribe((before, now) -> jobs.withdrawQuestion());
        exportFile.setOnAction(event -> save(false));
        exportSave.setOnAction(event -> save(false));
        exportBrowse.setOnAction(event -> {
            DirectoryChooser chooser = new DirectoryChooser();
            chooser.setTitle("Folder for the figures");
            File chosen = chooser.showDialog(stage);
            if (chosen != null) {
                exportFile.setText(chosen.getPath());
            }
        });
        exportClose.setOnAction(event -> stage.close());
        stage.setOnHidden(event -> jobs.close(() -> {}));
        StageSize.set(stage, 700, 260);
        stage.show();
    }

    private void save(boolean replace) {
        try {
            Path folder = Dialogs.path(exportFile.getText());
            if (!replace && PaperFigures.files(folder).stream().anyMatch(Files::exists)) {
                jobs.askToReplace(folder + " already holds these figures.", () -> save(true));
                return;
            }
            remembered.rememberFolder(folder.resolveSibling(""));
            int threads = Runtime.getRuntime().availableProcessors();
            jobs.export(
                    monitor -> {
                        new PaperFigures(settings, Page.DEFAULT.dpi()).write(folder, threads, monitor);
                        return folder;
                    },
                    written -> "Saved the three figures in " + written);
        } catch (BadInput problem) {
            jobs.complain(problem);
        }
    }
}
