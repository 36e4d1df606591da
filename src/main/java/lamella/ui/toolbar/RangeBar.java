package lamella.ui.toolbar;

import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import lamella.render.View;
import lamella.render.style.ColourScale;
import lamella.render.style.Unit;
import lamella.ui.control.Layouts;
import lamella.ui.control.NumberField;
import lamella.ui.session.ViewState;

/** Chooses between the automatic colour range and a fixed one. Typing a limit fixes the range. */
final class RangeBar {
    private static final double LARGEST = 1e12;

    @FXML
    private HBox root;

    @FXML
    private CheckBox automatic;

    @FXML
    private NumberField lowest;

    @FXML
    private NumberField highest;

    @FXML
    private Label rangeProblem;

    @FXML
    private Label rangeUnit;

    private final ViewState state;
    private Unit unit = new Unit("", 0);

    RangeBar(ViewState state) {
        this.state = state;
        Layouts.load("range-bar", this);
        lowest.allow("The lowest value", -LARGEST, LARGEST);
        highest.allow("The highest value", -LARGEST, LARGEST);
        for (NumberField limit : List.of(lowest, highest)) {
            limit.setOnCommit(value -> fix());
            limit.problemProperty().subscribe(rangeProblem::setText);
        }
        state.view().map(View::scale).subscribe(fixed -> automatic.setSelected(fixed == null));
        state.paintedScale().subscribe(this::show);
        state.view()
                .map(View::field)
                .subscribe((before, field) -> show(state.paintedScale().get()));
    }

    Node root() {
        return root;
    }

    @FXML
    void toggleAutomatic() {
        ColourScale held = automatic.isSelected() ? null : state.paintedScale().get();
        state.change(view -> view.withScale(held));
        show(state.paintedScale().get());
    }

    private void fix() {
        if (lowest.getValue() < highest.getValue()) {
            rangeProblem.setText("");
            state.change(view ->
                    view.withScale(ColourScale.linear(unit.toSi(lowest.getValue()), unit.toSi(highest.getValue()))));
        } else {
            rangeProblem.setText("The lowest value must be below the highest.");
        }
    }

    private void show(ColourScale scale) {
        unit = Unit.of(state.view().getValue().field().unit(), scale.reach());
        rangeUnit.setText(unit.symbol());
        lowest.setValue(unit.fromSi(scale.min()));
        highest.setValue(unit.fromSi(scale.max()));
        rangeProblem.setText("");
    }
}
