package lamella.ui;

import javafx.beans.property.BooleanProperty;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import lamella.render.Palette;
import lamella.ui.control.StageSize;
import lamella.ui.file.Memory;
import lamella.ui.session.ViewState;

/** Brings the window back as it was left: its place, size, theme and panels. */
final class Placement {
    private static final double LEAST_WIDTH = 1024;
    private static final double LEAST_HEIGHT = 600;
    private static final double USUAL_WIDTH = 1440;
    private static final double USUAL_HEIGHT = 860;

    private Placement() {}

    /** Applies what is remembered, and keeps the memory up to date from then on. */
    static void track(Stage stage, ViewState view, Memory memory) {
        view.palette().set(memory.flag("dark", false) ? Palette.DARK : Palette.LIGHT);
        view.palette().subscribe(palette -> memory.put("dark", palette == Palette.DARK));
        track("charts", view.showsCharts(), memory);
        track("panel", view.showsPanel(), memory);
        place(stage, memory);
        stage.setMaximized(memory.flag("maximized", false));
    }

    /** For a window that is about to close. A maximized one keeps the size that it would return to. */
    static void remember(Stage stage, Memory memory) {
        memory.put("maximized", stage.isMaximized());
        if (!stage.isMaximized() && !stage.isFullScreen() && !stage.isIconified()) {
            memory.put("x", stage.getX());
            memory.put("y", stage.getY());
            memory.put("width", stage.getWidth());
            memory.put("height", stage.getHeight());
        }
    }

    private static void track(String key, BooleanProperty shown, Memory memory) {
        shown.set(memory.flag(key, true));
        shown.subscribe(now -> memory.put(key, now));
    }

    /** Wholly on a screen, also if the one that it was left on has gone. */
    private static void place(Stage stage, Memory memory) {
        double x = memory.number("x").orElse(Double.NaN);
        double y = memory.number("y").orElse(Double.NaN);
        Rectangle2D screen = Screen.getScreens().stream()
                .map(Screen::getVisualBounds)
                .filter(bounds -> bounds.contains(x + LEAST_WIDTH / 2, y + LEAST_HEIGHT / 2))
                .findFirst()
                .orElse(Screen.getPrimary().getVisualBounds());
        double width = Math.min(
                screen.getWidth(), Math.max(LEAST_WIDTH, memory.number("width").orElse(USUAL_WIDTH)));
        double height = Math.min(
                screen.getHeight(),
                Math.max(LEAST_HEIGHT, memory.number("height").orElse(USUAL_HEIGHT)));
        stage.setMinWidth(Math.min(width, LEAST_WIDTH));
        stage.setMinHeight(Math.min(height, LEAST_HEIGHT));
        StageSize.set(stage, width, height);
        stage.setX(within(x, screen.getMinX(), screen.getMaxX() - width));
        stage.setY(within(y, screen.getMinY(), screen.getMaxY() - height));
    }

    private static double within(double wanted, double least, double most) {
        return Double.isNaN(wanted) ? (least + most) / 2 : Math.max(least, Math.min(most, wanted));
    }
}
