package lamella.ui.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.fxml.FXML;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Line;
import lamella.render.chart.Chart;
import lamella.render.chart.Charts;
import lamella.render.chart.Curve;
import lamella.render.style.Palette;
import lamella.ui.control.Layouts;
import lamella.ui.session.Session;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;

/**
 * One live chart, a line a scheme. JFreeChart draws on the FX thread, so it is redrawn only a few times a second. The
 * time cursor is a node of its own, which moves with every frame at no cost.
 */
final class ChartView {
    private static final double REDRAW_SECONDS = 0.4;
    private static final double WIDE = 560;

    @FXML
    private VBox root;

    @FXML
    private MenuButton choice;

    @FXML
    private Pane holder;

    @FXML
    private Line cursor;

    private final Session session;
    private final Consumer<Chart> export;
    private Chart chart = Chart.FILM_GAP;
    private @Nullable ChartCanvas canvas;
    private @Nullable Look look;
    private List<Object> drawn = List.of();
    private double sinceRedraw;

    /** What takes a new chart, where other changes only take new curves. */
    private record Look(Chart chart, Palette palette, double width, double height, double end) {}

    ChartView(String id, Session session, Consumer<Chart> export) {
        this.session = session;
        this.export = export;
        Layouts.load("chart", this);
        root.setId(id);
        for (Chart each : Chart.values()) {
            MenuItem item = new MenuItem(each.label());
            item.setId(id + "-" + each.key());
            item.setOnAction(event -> choose(each));
            choice.getItems().add(item);
        }
        holder.setOnMousePressed(this::seek);
        holder.setOnMouseDragged(this::seek);
    }

    Region root() {
        return root;
    }

    Chart chart() {
        return chart;
    }

    void choose(Chart next) {
        chart = next;
        choice.setText(next.label());
        sinceRedraw = REDRAW_SECONDS;
    }

    /** Redraws if it is due and allowed, and tells whether it did. */
    boolean tick(double seconds, boolean mayRedraw) {
        sinceRedraw += seconds;
        boolean running =
                session.playback().playing().getValue() || session.playback().isSeeking();
        boolean due = sinceRedraw >= (running ? REDRAW_SECONDS : REDRAW_SECONDS / 4);
        boolean redrew = mayRedraw && due && holder.getWidth() > 0 && holder.getHeight() > 0 && redraw();
        moveCursor();
        return redrew;
    }

    @FXML
    void export() {
        export.accept(chart);
    }

    private boolean redraw() {
        Look wanted = new Look(
                chart,
                session.view().palette().get(),
                holder.getWidth(),
                holder.getHeight(),
                session.scenario().getValue().time().end());
        List<Object> content = List.of(
                wanted,
                session.playback().status().getValue(),
                session.panes(),
                chart.isOverTime() ? session.frames().size() : session.frames());
        if (content.equals(drawn)) {
            return false;
        }
        drawn = content;
        sinceRedraw = 0;
        List<Curve> curves = new ArrayList<>(session.earlierCurves(chart));
        curves.addAll(session.curves(chart));
        if (canvas != null && wanted.equals(look)) {
            Charts.show(canvas.getChart(), wanted.palette(), curves);
        } else {
            rebuild(wanted, curves);
        }
        return true;
    }

    private void rebuild(Look wanted, List<Curve> curves) {
        JFreeChart fresh = Charts.create(chart, wanted.palette());
        fresh.getXYPlot().getRenderer().setDefaultCreateEntities(false);
        if (chart.isOverTime() && wanted.end() > 0) {
            fresh.getXYPlot().getDomainAxis().setRange(0, wanted.end());
        }
        if (wanted.width() >= WIDE) {
            fresh.getLegend().setPosition(RectangleEdge.RIGHT);
        } else if (!chart.isOverTime()) {
            fresh.getXYPlot().getDomainAxis().setLabel("Arc length (m)");
        }
        Charts.show(fresh, wanted.palette(), curves);

        // A canvas draws at each change of its size, so it gets its chart last.
        ChartCanvas next = new ChartCanvas(null);
        next.setMouseTransparent(true);
        next.setManaged(false);
        next.setWidth(wanted.width());
        next.setHeight(wanted.height());
        next.setChart(fresh);
        holder.getChildren().setAll(next, cursor);
        canvas = next;
        look = wanted;
    }

    private void moveCursor() {
        Rectangle2D area = timeArea();
        cursor.setVisible(area != null);
        if (area != null && look != null) {
            double share = Math.min(1, session.playback().time() / look.end());
            cursor.setTranslateX(Math.floor(area.getX() + share * area.getWidth()) + 0.5);
            cursor.setStartY(area.getMinY());
            cursor.setEndY(area.getMaxY());
        }
    }

    private void seek(MouseEvent event) {
        Rectangle2D area = timeArea();
        if (area != null && look != null) {
            session.playback().seek(look.end() * (event.getX() - area.getX()) / area.getWidth());
        }
    }

    /** Where the plot stands, if its x axis is the time. */
    private @Nullable Rectangle2D timeArea() {
        if (canvas == null || look == null || !look.chart().isOverTime() || look.end() == 0) {
            return null;
        }
        Rectangle2D area = canvas.getRenderingInfo().getPlotInfo().getDataArea();
        return area.isEmpty() ? null : area;
    }
}
