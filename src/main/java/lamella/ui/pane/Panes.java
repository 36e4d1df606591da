package lamella.ui.pane;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;
import lamella.curvature.Scheme;
import lamella.render.View;
import lamella.render.Viewport;
import lamella.simulation.Frame;
import lamella.ui.run.Status;
import lamella.ui.session.Session;
import lamella.ui.session.ViewState;
import org.jspecify.annotations.Nullable;

/** Keeps the panes in step with the session: requests pictures from the painter thread, and shows the finished ones. */
public final class Panes {
    private final Session session;
    private final ShapeEditor editor;
    private final PaneGrid grid;
    private final Repainter<PaneRenderer.Job, PaneRenderer.Pictures> repainter;
    private final Readout readout = new Readout();
    private final StringProperty valuesAtCursor = new SimpleStringProperty("");
    private @Nullable Surface shownBar;

    public Panes(Session session, ShapeEditor editor, Executor painter) {
        this.session = session;
        this.editor = editor;
        grid = new PaneGrid(session, editor);
        repainter = new Repainter<>(painter, new PaneRenderer()::paint, this::display, session.notices()::error);
    }

    public Region root() {
        return grid;
    }

    /** Empty while the pointer is over no pane. */
    public ObservableValue<String> valuesAtCursor() {
        return valuesAtCursor;
    }

    /** How large the domain would come out in this much room, in pixels a metre. */
    public double scaleIn(double width, double height) {
        return grid.tiling(width, height).pixelsPerMetre();
    }

    /** Magnifies about the middle of the view. */
    public void zoom(double factor) {
        Tiling tiling = grid.tiling(grid.getWidth(), grid.getHeight());
        Viewport viewport =
                Viewport.ofPane(session.scenario().getValue().grid(), view().region(), tiling.width(), tiling.height());
        session.view()
                .zoomTo(
                        viewport.zoomed(
                                factor,
                                viewport.area().getCenterX(),
                                viewport.area().getCenterY()),
                        session.scenario().getValue().grid());
    }

    /** The view, with the region that the panes really show, which fills them. */
    public View viewAsShown() {
        Optional<Viewport> viewport =
                grid.shown().stream().flatMap(pane -> pane.viewport().stream()).findFirst();
        return view().region() == null || viewport.isEmpty()
                ? view()
                : view().withRegion(viewport.get().region());
    }

    public void tick() {
        grid.arrange();
        repainter.collect();
        List<Frame> frames = session.frames();
        if (!frames.isEmpty() && grid.getWidth() > 0) {
            repainter.offer(job(frames));
        }
        showPanesWithoutFrame(frames);
        showCursor();
        for (PaneView pane : grid.shown()) {
            pane.showHandles(editor.selection());
            pane.showInspected(session.view().inspected().get());
        }
    }

    private PaneRenderer.Job job(List<Frame> frames) {
        ViewState state = session.view();
        return new PaneRenderer.Job(
                session.loadedCase().getValue(),
                session.schemes().getValue(),
                frames,
                view(),
                state.inspected().get(),
                state.palette().get(),
                grid.tiling(grid.getWidth(), grid.getHeight()),
                grid.getScene().getWindow().getOutputScaleX());
    }

    private void display(PaneRenderer.Pictures pictures) {
        List<Scheme> schemes = session.schemes().getValue();
        boolean overlay = pictures.job().view().overlay();
        for (PaneRenderer.Picture picture : pictures.panes()) {
            Scheme first = picture.frames().get(0).scheme();
            if (overlay == view().overlay() && (overlay || schemes.contains(first))) {
                (overlay ? grid.overlay() : grid.pane(first)).show(picture);
            }
        }
        for (Frame frame : pictures.job().frames()) {
            if (schemes.contains(frame.scheme())) {
                grid.caption(frame.scheme()).show(frame);
            }
        }
        if (pictures.colourBar() != shownBar) {
            shownBar = pictures.colourBar();
            shownBar.showIn(grid.colourBar());
        }
        readout.keepOnly(pictures.job().frames());
        session.view().paintedScale().set(pictures.scale());
    }

    /** A scheme with no frame at this time shows why, and never an older picture. */
    private void showPanesWithoutFrame(List<Frame> frames) {
        Status status = session.playback().status().getValue();
        for (Scheme scheme : session.schemes().getValue()) {
            if (frames.stream().anyMatch(frame -> frame.scheme() == scheme)) {
                continue;
            }
            boolean catchingUp = status.failure() == null && !status.isStarting();
            Double fraction = catchingUp ? status.catchingUp().getOrDefault(scheme, 0.0) : null;
            String state = status.failure() == null ? "starting" : "stopped";
            grid.caption(scheme)
                    .showWaiting(fraction == null ? state : "catching up " + Math.round(100 * fraction) + "%");
            if (!view().overlay() || frames.isEmpty()) {
                PaneView pane = view().overlay() ? grid.overlay() : grid.pane(scheme);
                pane.showWaiting(catchingUp ? "Catching up from the start" : "", fraction);
            }
        }
    }

    private void showCursor() {
        ViewState.Cursor cursor = session.view().cursor().get().orElse(null);
        String values = "";
        for (PaneView pane : grid.shown()) {
            if (cursor == null || pane.frames().isEmpty()) {
                pane.showCursor(null, "");
                continue;
            }
            Frame frame = pane.frames().get(0);
            pane.showCursor(cursor.at(), view().overlay() ? "" : readout.of(frame, view().field(), cursor.at()));
            if (frame.scheme() == cursor.scheme()) {
                values = readout.summary(frame, cursor.at());
            }
        }
        valuesAtCursor.set(values);
    }

    private View view() {
        return session.view().view().getValue();
    }
}
