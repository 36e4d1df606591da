package lamella.ui.dialog;

import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lamella.curvature.Scheme;
import lamella.ui.control.Layouts;
import lamella.ui.control.SchemeDot;

/** One sheet on what the window shows and how to work it. */
public final class Help {
    @FXML
    private VBox root;

    @FXML
    private GridPane schemeList;

    @FXML
    private Button closeSheet;

    public Help(Runnable close) {
        Layouts.load("help", this);
        closeSheet.setOnAction(event -> close.run());
        for (Scheme scheme : Scheme.values()) {
            Label name = new Label(scheme.label(), SchemeDot.of(scheme));
            name.setMinWidth(Region.USE_PREF_SIZE);
            schemeList.addRow(schemeList.getRowCount(), name, new Label(scheme.summary()));
        }
    }

    public Node root() {
        return root;
    }
}
