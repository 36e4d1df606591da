package lamella.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A measured quantity by name. {@link Measurements} declares them; tables, checkpoints and charts follow from that.
 *
 * @param <R> what it is measured of: a whole frame's {@link Measurements}, or one body
 * @param name its heading in a table, and its name in a checkpoint
 * @param unit SI; empty for a pure number
 * @param whole whether its values are whole numbers
 */
public record Column<R>(String name, String label, String unit, String help, boolean whole, ToDoubleFunction<R> meter) {
    static <R> Column<R> of(String name, String label, String unit, String help, ToDoubleFunction<R> meter) {
        return new Column<>(name, label, unit, help, false, meter);
    }

    static <R> Column<R> whole(String name, String label, String help, ToDoubleFunction<R> meter) {
        return new Column<>(name, label, "", help, true, meter);
    }

    public static <R> Optional<Column<R>> named(String name, List<Column<R>> columns) {
        return columns.stream().filter(column -> column.name.equals(name)).findFirst();
    }

    /** NaN where it does not exist, as a film's gap with one body. */
    public double valueOf(R row) {
        return meter.applyAsDouble(row);
    }
}
