package lamella.ui.pane;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import lamella.grid.Point;
import lamella.io.Variant;
import lamella.render.Viewport;
import lamella.simulation.Frame;
import lamella.ui.control.Layouts;
import org.jspecify.annotations.Nullable;

/** One pane on the screen: its picture, and over it the shared cursor, a shape's handles or its progress. */
final class PaneView {
    private static final double INSET = 6;

    @FXML
    private Pane root;

    @FXML
    private ImageView image;

    @FXML
    private Group crosshair;

    @FXML
    private Label readout;

    @FXML
    private Circle inspected;

    @FXML
    private Line spoke;

    @FXML
    private Circle hub;

    @FXML
    private Circle grip;

    @FXML
    private Circle mirrorGrip;

    @FXML
    private VBox waiting;

    @FXML
    private Label waitingText;

    @FXML
    private ProgressBar progress;

    private PaneRenderer.@Nullable Picture picture;

    PaneView(String id) {
        Layouts.load("pane", this);
        root.setId(id);
    }

    Pane root() {
        return root;
    }

    /** The frames in the picture on show. */
    List<Frame> frames() {
        return picture == null ? List.of() : picture.frames();
    }

    /** Whose picture is on show; in an overlay, the first one's. */
    Optional<Variant> variant() {
        return Optional.ofNullable(picture).map(PaneRenderer.Picture::pane);
    }

    Optional<Viewport> viewport() {
        return Optional.ofNullable(picture).map(PaneRenderer.Picture::viewport);
    }

    /** Where the domain will stand in the pane, for the box that holds its place meanwhile. */
    void place(double x, double y, Tiling tiling, Rectangle2D plot) {
        root.resizeRelocate(x, y, tiling.width(), tiling.height());
        waiting.resizeRelocate(plot.getX(), plot.getY(), plot.getWidth(), plot.getHeight());
    }

    void show(PaneRenderer.Picture next) {
        picture = next;
        next.surface().showIn(image);
        waiting.setVisible(false);
    }

    /** Shows no picture, but these words; and a bar, if there is progress to show. */
    void showWaiting(String text, @Nullable Double fraction) {
        picture = null;
        image.setImage(null);
        waiting.setVisible(true);
        waitingText.setText(text);
        progress.setVisible(fraction != null);
        progress.setProgress(fraction == null ? 0 : fraction);
    }

    void showCursor(@Nullable Point at, String text) {
        Point pixel = at == null ? null : pixelOf(at).orElse(null);
        crosshair.setVisible(pixel != null);
        readout.setVisible(pixel != null && !text.isEmpty());
        if (pixel != null && picture != null) {
            crosshair.setTranslateX(Math.floor(pixel.x()) + 0.5);
            crosshair.setTranslateY(Math.floor(pixel.y()) + 0.5);
            Rectangle2D area = picture.viewport().area();
            readout.setText(text);
            readout.autosize();
            readout.relocate(area.getX() + INSET, area.getY() + INSET);
        }
    }

    /** Rings the inspected node, where the picture is too small to show what the scheme did there. */
    void showInspected(Optional<Point> node) {
        Optional<Point> pixel = node.filter(unused -> picture != null && !picture.explainsNode())
                .flatMap(this::pixelOf);
        inspected.setVisible(pixel.isPresent());
        pixel.ifPresent(at -> moveTo(inspected, at));
    }

    void showHandles(Optional<Handles> selected) {
        Optional<Point> centre = selected.flatMap(shape -> pixelOf(shape.centre()));
        Optional<Point> edge = selected.flatMap(shape -> pixelOf(shape.grip()));
        hub.setVisible(centre.isPresent());
        grip.setVisible(edge.isPresent());
        spoke.setVisible(centre.isPresent() && edge.isPresent());
        centre.ifPresent(pixel -> moveTo(hub, pixel));
        edge.ifPresent(pixel -> moveTo(grip, pixel));
        Optional<Point> image = selected.flatMap(shape -> mirrorPixelOf(shape.grip()));
        mirrorGrip.setVisible(image.isPresent());
        image.ifPresent(pixel -> moveTo(mirrorGrip, pixel));
    }

    /** Where a point's image across the axis stands, if the picture has one. */
    Optional<Point> mirrorPixelOf(Point point) {
        return viewport().filter(shown -> shown.grid().axisymmetric()).flatMap(shown -> pixelOf(Nodes.mirrored(point)));
    }

    /** Where a point, or its periodic image, stands in the picture; empty if it is out of view. */
    Optional<Point> pixelOf(Point point) {
        if (picture == null) {
            return Optional.empty();
        }
        Viewport viewport = picture.viewport();
        Point image = viewport.nearestImage(point);
        double x = viewport.pixelX(image.x());
        double y = viewport.pixelY(image.y());
        return viewport.area().intersects(x - 1, y - 1, 2, 2) ? Optional.of(new Point(x, y)) : Optional.empty();
    }

    private static void moveTo(Circle circle, Point pixel) {
        circle.setCenterX(pixel.x());
        circle.setCenterY(pixel.y());
    }
}
