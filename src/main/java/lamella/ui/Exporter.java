package lamella.ui;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.stage.Stage;
import lamella.render.View;
import lamella.render.chart.Chart;
import lamella.simulation.Frame;
import lamella.ui.export.ExportSource;
import lamella.ui.export.Exports;
import lamella.ui.run.Run;
import lamella.ui.session.Session;

/** Hands what is on show to the export dialog. */
final class Exporter {
    private final Stage stage;
    private final Session session;
    private final Supplier<View> shownView;

    Exporter(Stage stage, Session session, Supplier<View> shownView) {
        this.stage = stage;
        this.session = session;
        this.shownView = shownView;
    }

    void figure() {
        export(source -> Exports.figure(stage, source));
    }

    void chart(Chart chart) {
        export(source -> Exports.chart(stage, source, chart));
    }

    void animation() {
        export(source -> Exports.animation(stage, source));
    }

    private void export(Consumer<ExportSource> dialog) {
        List<Frame> frames = session.frames();
        if (frames.isEmpty() || session.playback().status().getValue().isStarting()) {
            session.notices().tell("There is nothing to export yet. Wait until a pane shows its picture.");
        } else {
            Run run = session.playback().run();
            dialog.accept(new ExportSource(run.scenario(), frames, shownView.get(), run.recorded()));
        }
    }
}
