package lamella.ui.toolbar;

import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import lamella.ui.control.Layouts;
import lamella.ui.pane.ShapeEditor;
import lamella.ui.session.Session;

/** The tools for shapes, on show while they can be used: before a run. */
public final class EditBar {
    @FXML
    private HBox root;

    @FXML
    private Button deleteShape;

    @FXML
    private Button undo;

    @FXML
    private Button redo;

    @FXML
    private Button addDrop;

    public EditBar(Session session, ShapeEditor editor) {
        Layouts.load("edit-bar", this);
        addDrop.setOnAction(event -> editor.addDrop());
        deleteShape.setOnAction(event -> editor.deleteSelected());
        undo.setOnAction(event -> session.undo());
        redo.setOnAction(event -> session.redo());
        deleteShape.disableProperty().bind(editor.nothingSelected());
        undo.disableProperty().bind(session.undoStack().nothingToUndo());
        redo.disableProperty().bind(session.undoStack().nothingToRedo());
        session.beforeRun().subscribe(before -> Layouts.show(root, before));
    }

    public Node root() {
        return root;
    }
}
