package lamella.ui.export;

import java.util.Map;
import javafx.stage.Window;
import lamella.render.chart.Chart;

/** Opens the export dialogs, on the FX thread. They leave the window usable, and stop their work when closed. */
public final class Exports {
    private Exports() {}

    public static void figure(Window owner, ExportSource source) {
        new ExportDialog(source, Kind.FIGURE, Chart.FILM_GAP).show(owner);
    }

    public static void chart(Window owner, ExportSource source, Chart chart) {
        new ExportDialog(source, Kind.CHART, chart).show(owner);
    }

    public static void animation(Window owner, ExportSource source) {
        new ExportDialog(source, Kind.ANIMATION, Chart.FILM_GAP).show(owner);
    }

    public static void paperFigures(Window owner) {
        new PaperDialog(Map.of()).show(owner);
    }
}
