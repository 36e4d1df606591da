package lamella.ui.control;

import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import lamella.scenario.value.Numbers;

/**
 * A strict field for one number, in place of Spinner, whose converter depends on the locale and drops what it cannot
 * read.
 *
 * <p>Enter, or leaving the field, commits the text. Text that is no allowed number stays, marked, with its
 * {@link #problemProperty() problem}, and the value is as before. Escape brings the value back.
 */
public final class NumberField extends TextField {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private final ReadOnlyDoubleWrapper value = new ReadOnlyDoubleWrapper();
    private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
    private String rule = "This must be a number";
    private DoublePredicate allowed = number -> true;
    private DoubleConsumer onCommit = number -> {};

    public NumberField() {
        getStyleClass().add("number-field");
        setPrefColumnCount(5);
        setValue(0);
        setOnAction(event -> commit());
        focusedProperty().subscribe((wasFocused, focused) -> {
            if (!focused) {
                commit();
            }
        });
        problem.subscribe(message -> pseudoClassStateChanged(DANGER, !message.isEmpty()));
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && !getText().equals(Numbers.exact(getValue()))) {
                setValue(getValue());
                event.consume();
            }
        });
    }

    /** Allows what passes the test; {@code range} completes "{@code name} must be …". */
    public void allow(String name, String range, DoublePredicate test) {
        rule = name + " must be " + range;
        allowed = test;
        setAccessibleText(name);
    }

    /** Allows the numbers from {@code min} to {@code max}, both included. */
    public void allow(String name, double min, double max) {
        allow(name, "a number" + span(min, max), number -> number >= min && number <= max);
    }

    /** Allows the whole numbers from {@code min} to {@code max}, both included. */
    public void allowWhole(String name, int min, int max) {
        allow(
                name,
                "a whole number" + span(min, max),
                number -> number >= min && number <= max && number == Math.rint(number));
    }

    /** Hears of each new value that the user enters, but not of {@link #setValue}. */
    public void setOnCommit(DoubleConsumer listener) {
        onCommit = listener;
    }

    public double getValue() {
        return value.get();
    }

    /** Shows this value, whatever was typed. */
    public void setValue(double number) {
        setText(Numbers.exact(number));
        problem.set("");
        value.set(number);
    }

    public ReadOnlyDoubleProperty valueProperty() {
        return value.getReadOnlyProperty();
    }

    /** Why the text was refused, naming the field and its range; empty if it was not. */
    public ReadOnlyStringProperty problemProperty() {
        return problem.getReadOnlyProperty();
    }

    private void commit() {
        OptionalDouble typed = NumberText.parse(getText());
        if (typed.isEmpty() || !allowed.test(typed.getAsDouble())) {
            problem.set(
                    getText().isBlank()
                            ? rule + "."
                            : rule + ", not “" + getText().strip() + "”.");
            return;
        }
        boolean changed = typed.getAsDouble() != getValue();
        setValue(typed.getAsDouble());
        if (changed) {
            onCommit.accept(typed.getAsDouble());
        }
    }

    private static String span(double min, double max) {
        return " from " + Numbers.exact(min) + " to " + Numbers.exact(max);
    }
}
