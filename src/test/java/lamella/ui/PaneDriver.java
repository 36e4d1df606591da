package lamella.ui;

import static lamella.ui.Driver.act;
import static lamella.ui.Driver.get;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import lamella.grid.Point;
import lamella.render.Pane;
import lamella.render.Viewport;
import lamella.render.pane.PanePainter;
import lamella.simulation.Frame;

/** Works the pointer in one pane, at points of the domain, and reads the pane's pixels. */
record PaneDriver(Driver window, String selector) {
    void hover(Point at) {
        send(MouseEvent.MOUSE_MOVED, scenePoint(at), 0);
    }

    void click(Point at, int count) {
        Point2D where = scenePoint(at);
        send(MouseEvent.MOUSE_PRESSED, where, count);
        send(MouseEvent.MOUSE_RELEASED, where, count);
    }

    void drag(Point from, Point to) {
        drag(from, to, () -> {});
    }

    /** In three moves; the button is still down while {@code beforeRelease} runs. */
    void drag(Point from, Point to, Runnable beforeRelease) {
        Point2D start = scenePoint(from);
        Point2D end = scenePoint(to);
        send(MouseEvent.MOUSE_PRESSED, start, 1);
        for (int move = 1; move <= 3; move++) {
            send(MouseEvent.MOUSE_DRAGGED, start.interpolate(end, move / 3.0), 1);
        }
        beforeRelease.run();
        send(MouseEvent.MOUSE_RELEASED, end, 1);
    }

    void scroll(Point at, double pixels) {
        Point2D where = scenePoint(at);
        act(() -> Event.fireEvent(
                node(),
                new ScrollEvent(
                        ScrollEvent.SCROLL,
                        where.getX(),
                        where.getY(),
                        0,
                        0,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        0,
                        pixels,
                        0,
                        pixels,
                        ScrollEvent.HorizontalTextScrollUnits.NONE,
                        0,
                        ScrollEvent.VerticalTextScrollUnits.NONE,
                        0,
                        0,
                        new PickResult(node(), where.getX(), where.getY()))));
    }

    /** Until the pane shows, pixel for pixel, what the renderer makes of these frames under the window's view. */
    void awaitPictureOf(List<Frame> frames) {
        window.await(() -> window.shows(selector) && matches(frames));
    }

    /** Until the pane has caught up with the session. */
    void awaitPicture() {
        window.await(() -> {
            List<Frame> own = window.frames().stream()
                    .filter(frame -> window.view().overlay()
                            || selector.equals("#pane-" + frame.scheme().key()))
                    .toList();
            return !own.isEmpty() && window.shows(selector) && matches(own);
        });
    }

    Point2D scenePoint(Point at) {
        awaitPlace();
        return get(
                () -> node().localToScene(viewport().pixelX(at.x()), viewport().pixelY(at.y())));
    }

    Viewport viewport() {
        return get(() -> Viewport.ofPane(
                window.scenario().grid(), window.view().region(), node().getWidth(), node().getHeight()));
    }

    /** A change of layout takes a few pulses to reach the pane, and its picture follows. */
    private void awaitPlace() {
        window.awaitPulses(4);
        window.await(() -> window.shows(selector) && fits(image()));
    }

    private boolean matches(List<Frame> frames) {
        Image shown = image();
        if (!fits(shown)) {
            return false;
        }
        BufferedImage expected =
                new BufferedImage((int) shown.getWidth(), (int) shown.getHeight(), BufferedImage.TYPE_INT_ARGB_PRE);
        var state = window.session().view();
        Pane pane = new Pane(frames, window.view(), state.paintedScale().get(), null, window.frames());
        Rectangle2D plot =
                new PanePainter(state.palette().get()).paint(expected, 1, pane).area();
        for (int y = (int) plot.getMinY() + 2; y < plot.getMaxY() - 2; y++) {
            for (int x = (int) plot.getMinX() + 2; x < plot.getMaxX() - 2; x++) {
                if (shown.getPixelReader().getArgb(x, y) != expected.getRGB(x, y)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean fits(Image image) {
        return image != null && image.getWidth() == node().getWidth() && image.getHeight() == node().getHeight();
    }

    private Image image() {
        return ((ImageView) node().lookup("#image")).getImage();
    }

    private Region node() {
        return (Region) window.scene().lookup(selector);
    }

    private void send(EventType<MouseEvent> type, Point2D where, int count) {
        act(() -> Event.fireEvent(node(), mouse(type, node(), where, count)));
    }

    static MouseEvent mouse(EventType<MouseEvent> type, Node target, Point2D inScene, int count) {
        return new MouseEvent(
                type,
                inScene.getX(),
                inScene.getY(),
                0,
                0,
                MouseButton.PRIMARY,
                count,
                false,
                false,
                false,
                false,
                type != MouseEvent.MOUSE_MOVED,
                false,
                false,
                false,
                false,
                true,
                new PickResult(target, inScene.getX(), inScene.getY()));
    }
}
