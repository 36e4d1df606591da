package lamella.ui.control;

import java.util.Locale;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import lamella.grid.Point;
import lamella.scenario.Keys;
import lamella.scenario.value.Numbers;
import lamella.scenario.value.Range;

/**
 * The cell counts along x and y, which commit together: on Enter, or when the focus leaves both. While the first is
 * typed the second follows it, so that the cells keep their shape, unless the second has been typed too.
 */
public final class CellsField extends HBox {
    private final NumberField alongX = new NumberField();
    private final NumberField alongY = new NumberField();
    private final StringProperty problem = new SimpleStringProperty("");
    private Point cells = new Point(1, 1);
    private String followingText = "";
    private Consumer<Point> onCommit = counts -> {};

    public CellsField() {
        getStyleClass().addAll("row", "cells");
        prepare(alongX, "X");
        prepare(alongY, "Y");
        Label times = new Label("×");
        times.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(alongX, times, alongY);
        alongX.textProperty().subscribe((before, typed) -> keepShape(typed));
        // The focus passes through nowhere on its way from one field to the other.
        focusWithinProperty()
                .subscribe((was, is) -> Platform.runLater(() -> {
                    if (!isFocusWithin() && getScene() != null) {
                        commit();
                    }
                }));
    }

    public void setOnCommit(Consumer<Point> listener) {
        onCommit = listener;
    }

    /** Why the text was refused; empty if it was not. */
    public ObservableValue<String> problem() {
        return problem;
    }

    public void show(Point counts) {
        cells = counts;
        alongX.setValue(counts.x());
        alongY.setValue(counts.y());
        followingText = alongY.getText();
    }

    /** For a form's button: a click on it comes before the delayed commit of a field that has just lost the focus. */
    public static void commitAllIn(Node form) {
        form.lookupAll(".cells").forEach(node -> ((CellsField) node).commit());
    }

    private void commit() {
        if (alongX.commit() && alongY.commit()) {
            Point typed = new Point(alongX.getValue(), alongY.getValue());
            if (!typed.equals(cells)) {
                show(typed);
                onCommit.accept(typed);
            }
        }
    }

    private void prepare(NumberField field, String axis) {
        Range range = Keys.CELLS.type().range();
        String name = "The number of cells along " + axis.toLowerCase(Locale.ROOT);
        field.setId("cells" + axis);
        field.allowWhole(name, (int) range.least(), (int) range.most());
        field.commitOnlyWhenTold();
        field.setOnAction(event -> commit());
        field.problemProperty()
                .subscribe(() -> problem.set((alongX.problemProperty().get() + " "
                                + alongY.problemProperty().get())
                        .strip()));
        Tooltips.add(field, name + ". Enter applies both numbers. The merge time depends on the grid.");
    }

    private void keepShape(String typed) {
        if (alongY.getText().equals(followingText)) {
            double count = NumberText.parse(typed).orElse(cells.x());
            followingText = Numbers.exact(Math.rint(count * cells.y() / cells.x()));
            alongY.setText(followingText);
        }
    }
}
