package lamella.ui.editor;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import lamella.render.style.Unit;
import lamella.scenario.Physics;
import lamella.scenario.Scenario;
import lamella.scenario.value.Range;
import lamella.ui.control.Layouts;
import lamella.ui.control.NumberField;
import lamella.ui.control.Tooltips;
import lamella.ui.form.DimensionlessNumber;
import lamella.ui.form.DisplayUnits;
import lamella.ui.form.Fields;
import lamella.ui.form.Scales;

/** The size and speed of a draft, either of which can be set for the whole case, and the numbers that follow. */
final class ScaleBox extends VBox {
    private final Draft draft;
    private final NumberField diameter = new NumberField();
    private final NumberField speed = new NumberField();
    private final Label lengthUnit = Fields.word("");
    private final Node diameterRow;
    private final Node speedRow;
    private final HBox numbers = new HBox();
    private final Label basis = Fields.note("note", "");
    private Unit length = new Unit("m", 0);

    /** {@code onProblem} hears when a field's text is refused or mended. */
    ScaleBox(Draft draft, Runnable onProblem) {
        this.draft = draft;
        getStyleClass().add("section");
        numbers.setId("numbers");
        diameter.setId("diameter");
        speed.setId("relativeSpeed");
        Fields.allow(speed, "The speed U", Range.POSITIVE, new Unit("m/s", 0));
        diameter.setOnCommit(typed -> draft.change(now -> Scales.withDiameter(now, length.toSi(typed))));
        speed.setOnCommit(typed -> draft.change(now -> Scales.withSpeed(now, typed)));
        diameter.problemProperty().subscribe(onProblem);
        speed.problemProperty().subscribe(onProblem);
        diameterRow = row(
                "Diameter D",
                diameter,
                lengthUnit,
                "Of the smallest drop. A new one scales every length and time of the case.");
        speedRow = row(
                "Relative speed U",
                speed,
                Fields.word("m/s"),
                "Of one shape against another. A new one scales every shape's velocity.");
        getChildren().addAll(diameterRow, speedRow, numbers, basis);
    }

    void show(DisplayUnits units) {
        Scenario scenario = draft.get();
        length = units.length();
        lengthUnit.setText(length.symbol());
        Fields.allow(diameter, "The diameter D", Range.POSITIVE, length);
        OptionalDouble size = Scales.diameter(scenario);
        diameter.setValue(length.fromSi(size.orElse(1)));
        Layouts.show(diameterRow, size.isPresent());
        double relative = Scales.speed(scenario);
        speed.setValue(relative > 0 ? relative : 1);
        Layouts.show(speedRow, relative > 0 && scenario.physics() instanceof Physics.General);
        numbers.getChildren()
                .setAll(DimensionlessNumber.of(scenario).stream()
                        .map(ScaleBox::tile)
                        .toList());
        basis.setText(
                switch (Draft.Flow.of(scenario)) {
                    case TWO_FLUIDS -> size.isPresent() ? "With ρ and μ of the denser fluid." : "";
                    case SHEAR -> "With the wall speed U, the length r and the outer fluid.";
                    case NONE -> "";
                });
    }

    Stream<String> problems() {
        return Stream.of(diameter, speed)
                .map(field -> field.problemProperty().get())
                .filter(text -> !text.isEmpty());
    }

    private static Node row(String name, NumberField field, Label unit, String help) {
        Label label = new Label(name);
        label.setLabelFor(field);
        label.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(label, Priority.ALWAYS);
        Tooltips.add(label, help);
        Tooltips.add(field, help);
        unit.getStyleClass().addAll("hint", "unit");
        HBox row = new HBox(label, field, unit);
        row.getStyleClass().add("row");
        return row;
    }

    private static Node tile(DimensionlessNumber number) {
        Label value = Fields.word(number.text());
        value.setId("number-" + number.symbol());
        value.getStyleClass().add("name");
        Label definition = Fields.word(number.definition());
        definition.getStyleClass().add("hint");
        VBox tile = new VBox(Fields.word(number.symbol()), value, definition);
        tile.getStyleClass().add("number-tile");
        HBox.setHgrow(tile, Priority.ALWAYS);
        return tile;
    }
}
