package lamella.ui.export;

import lamella.scenario.BadInput;
import lamella.ui.control.NumberField;

/** A form's use of its number fields. */
final class NumberFields {
    private NumberFields() {}

    /** Throws {@link BadInput} while the field holds text that it has refused. */
    static double read(NumberField field) {
        String problem = field.problemProperty().get();
        if (!problem.isEmpty()) {
            throw new BadInput("", problem);
        }
        return field.getValue();
    }

    /** Hears of each value entered or refused. */
    static void watch(Runnable listener, NumberField... fields) {
        for (NumberField field : fields) {
            field.valueProperty().subscribe((before, now) -> listener.run());
            field.problemProperty().subscribe((before, now) -> listener.run());
        }
    }
}
