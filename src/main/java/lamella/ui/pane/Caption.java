package lamella.ui.pane;

import java.util.function.Consumer;
import javafx.fxml.FXML;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import lamella.curvature.Scheme;
import lamella.io.Variant;
import lamella.simulation.Frame;
import lamella.ui.control.Layouts;
import lamella.ui.control.SchemeDot;
import lamella.ui.control.Tooltips;
import lamella.ui.session.Notices;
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

    @FXML
    private Button warning;

    /** A click on the warning sign hands the run's warnings to {@code explain}. */
    Caption(Variant pane, Consumer<String> explain) {
        Layouts.load("caption", this);
        name.setGraphic(SchemeDot.blank());
        Tooltips.add(name, "");
        name.getTooltip()
                .textProperty()
                .bind(name.textProperty()
                        .map(label -> pane.plainScheme().map(Scheme::summary).orElse(label)));
        name.setId("name-" + pane.key());
        outcome.setId("outcome-" + pane.key());
        warning.setId("warning-" + pane.key());
        warning.setOnAction(event ->
                explain.accept(name.getText() + ": " + warning.getTooltip().getText()));
        warn("");
    }

    void name(PaneLegend.Entry entry) {
        name.setText(entry.label());
        root.setStyle(SchemeDot.styleOf(entry.colour()));
    }

    StackPane root() {
        return root;
    }

    /** {@code extra} is the room that a long name takes from the words. */
    void place(double x, double y, double width, int height, int extra) {
        boolean oneLine = height == Tiling.ONE_LINE;
        StackPane.setAlignment(name, oneLine ? Pos.CENTER_LEFT : Pos.TOP_LEFT);
        StackPane.setAlignment(words, oneLine ? Pos.CENTER_RIGHT : Pos.BOTTOM_LEFT);
        Layouts.show(detail, width >= WIDTH_FOR_DETAIL + (oneLine ? extra : 0));
        root.resizeRelocate(x, y, width, height);
    }

    void show(Frame frame) {
        CaptionText said = CaptionText.of(frame);
        outcome.setText(said.headline());
        warn(Notices.inWords(
                String.join("\n", frame.warnings()), frame.scenario().time()));
        detail.setText(said.detail().isEmpty() ? "" : said.detail() + " ·");
    }

    void showWaiting(String why) {
        outcome.setText(why);
        warn("");
        detail.setText("");
    }

    private void warn(String warnings) {
        Layouts.show(warning, !warnings.isEmpty());
        warning.getTooltip().setText(warnings);
    }
}
