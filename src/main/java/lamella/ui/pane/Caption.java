package lamella.ui.pane;

import javafx.fxml.FXML;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import lamella.curvature.Scheme;
import lamella.io.Variant;
import lamella.simulation.Frame;
import lamella.ui.control.Layouts;
import lamella.ui.control.SchemeDot;
import lamella.ui.session.PaneLegend;

/** A pane's name and what has happened in it. */
final class Caption {
    private static final double WIDTH_FOR_DETAIL = 300;

    @FXML
    private StackPane root;

    @FXML
    private HBox words;

    @FXML
    private Label name;

    @FXML
    private Label detail;

    @FXML
    private Label outcome;

    Caption(Variant pane) {
        Layouts.load("caption", this);
        name.setGraphic(SchemeDot.blank());
        name.setTooltip(new Tooltip(pane.plainScheme().map(Scheme::summary).orElse(pane.label())));
        name.setId("name-" + pane.key());
        outcome.setId("outcome-" + pane.key());
    }

    void name(PaneLegend.Entry entry) {
        name.setText(entry.label());
        root.setStyle(SchemeDot.styleOf(entry.colour()));
    }

    StackPane root() {
        return root;
    }

    void place(double x, double y, double width, int height) {
        boolean oneLine = height == Tiling.ONE_LINE;
        StackPane.setAlignment(name, oneLine ? Pos.CENTER_LEFT : Pos.TOP_LEFT);
        StackPane.setAlignment(words, oneLine ? Pos.CENTER_RIGHT : Pos.BOTTOM_LEFT);
        Layouts.show(detail, width >= WIDTH_FOR_DETAIL);
        root.resizeRelocate(x, y, width, height);
    }

    void show(Frame frame) {
        CaptionText said = CaptionText.of(frame);
        outcome.setText(said.headline());
        detail.setText(said.detail().isEmpty() ? "" : said.detail() + " ·");
    }

    void showWaiting(String why) {
        outcome.setText(why);
        detail.setText("");
    }
}
