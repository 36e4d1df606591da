package lamella.sweep;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import lamella.scenario.Keys;
import org.jspecify.annotations.Nullable;

/**
 * Where each run stands on the regime map. The first two varied keys run across and up a panel, a tile a run; the
 * others make further panels. Numeric keys come before a choice such as the scheme.
 */
final class MapLayout {
    private static final double HEADER = 62;
    static final double FOOTER = 40;
    private static final double LEFT = 70;
    private static final double ABOVE = 28;
    private static final double BELOW = 50;

    private static final double RIGHT = 24;
    private static final double NARROWEST = 620;

    private final Sweep sweep;
    private final Axis across;
    private final @Nullable Axis up;
    private final List<Axis> others;
    private final int panels;
    private final int panelColumns;
    private final double tileWidth;
    private final double tileHeight;

    MapLayout(Sweep sweep) {
        this.sweep = sweep;
        List<Axis> axes = new ArrayList<>(sweep.axes());
        axes.sort(Comparator.comparing((Axis axis) -> axis.values().size() == 1).thenComparing(Axis::isChoice));
        across = axes.remove(0);
        up = axes.isEmpty() ? null : axes.remove(0);
        others = List.copyOf(axes);
        panels = sweep.size() / (columns() * rows());
        panelColumns = panels <= 3 ? panels : (int) Math.ceil(Math.sqrt(panels));
        tileWidth = Math.min(84, (panels == 1 ? 520.0 : 300.0) / columns());
        tileHeight = Math.min(52, (panels == 1 ? 380.0 : 260.0) / rows());
    }

    Axis across() {
        return across;
    }

    @Nullable
    Axis up() {
        return up;
    }

    double width() {
        return Math.max(NARROWEST, panelColumns * panelPitch());
    }

    double height() {
        return HEADER + ((panels - 1) / panelColumns + 1) * rowPitch() + FOOTER;
    }

    int column(int run) {
        return sweep.index(run, across);
    }

    int row(int run) {
        return up == null ? 0 : sweep.index(run, up);
    }

    /** The frame round all the tiles of a run's panel. */
    Rectangle2D panel(int run) {
        int panel = 0;
        for (Axis axis : others) {
            panel = panel * axis.values().size() + sweep.index(run, axis);
        }
        int panelRow = panel / panelColumns;
        double indent = (width() - panelColumns * panelPitch()) / 2;
        return new Rectangle2D.Double(
                indent + panel % panelColumns * panelPitch() + left(),
                HEADER + panelRow * rowPitch() + ABOVE,
                columns() * tileWidth,
                rows() * tileHeight);
    }

    Rectangle2D tile(int run) {
        Rectangle2D panel = panel(run);
        return new Rectangle2D.Double(
                panel.getX() + column(run) * tileWidth,
                panel.getMaxY() - (row(run) + 1) * tileHeight,
                tileWidth,
                tileHeight);
    }

    /** What sets a run's panel apart from the others. */
    String caption(int run) {
        return others.stream()
                .map(axis -> (axis.key().equals(Keys.SCHEME.name()) ? "" : axis.label() + " = ")
                        + axis.label(sweep.index(run, axis)))
                .collect(Collectors.joining(", "));
    }

    private int columns() {
        return across.values().size();
    }

    private int rows() {
        return up == null ? 1 : up.values().size();
    }

    private double panelPitch() {
        return left() + columns() * tileWidth + RIGHT;
    }

    private double left() {
        return up == null ? RIGHT : LEFT;
    }

    private double rowPitch() {
        return ABOVE + rows() * tileHeight + BELOW;
    }
}
