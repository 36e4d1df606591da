package lamella.ui;

import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import lamella.render.style.Palette;
import lamella.ui.control.StageSize;
import lamella.ui.file.Preferences;
import lamella.ui.session.TextSize;
import lamella.ui.session.ViewState;

/** Brings the window back as it was left: its place, size, theme and panels. */
final class WindowPlacement {
    private static final double LEAST_WIDTH = 1024;
    private static final double LEAST_HEIGHT = 600;
    private static final double USUAL_WIDTH = 1440;
    private static final double USUAL_HEIGHT = 860;

    private WindowPlacement() {}

    /** Applies the preferences, and keeps them up to date. */
    static void track(Stage stage, ViewState view, Preferences preferences) {
        view.palette().set(preferences.flag("dark", false) ? Palette.DARK : Palette.LIGHT);
        view.palette().subscribe(palette -> preferences.put("dark", palette == Palette.DARK));
        track("charts", view.showsCharts(), preferences);
        track("panel", view.showsPanel(), preferences);
        double factor = preferences.number("text_size").orElse(1);
        Stream.of(TextSize.values()).filter(size -> size.factor() == factor).forEach(view.textSize()::set);
        view.textSize().subscribe(size -> preferences.put("text_size", size.factor()));
        place(stage, preferences);
        stage.setMaximized(preferences.flag("maximized", false));
    }

    /** For a window that is about to close. A maximized one keeps the size that it would return to. */
    static void remember(Stage stage, Preferences preferences) {
        preferences.put("maximized", stage.isMaximized());
        if (!stage.isMaximized() && !stage.isFullScreen() && !stage.isIconified()) {
            preferences.put("x", stage.getX());
            preferences.put("y", stage.getY());
            preferences.put("width", stage.getWidth());
            preferences.put("height", stage.getHeight());
        }
    }

    private static void track(String key, BooleanProperty shown, Preferences preferences) {
        shown.set(preferences.flag(key, true));
        shown.subscribe(now -> preferences.put(key, now));
    }

    /** Wholly on a screen, also if the one that it was left on has gone. */
    private static void place(Stage stage, Preferences preferences) {
        double x = preferences.number("x").orElse(Double.NaN);
        double y = preferences.number("y").orElse(Double.NaN);
        Rectangle2D screen = Screen.getScreens().stream()
                .map(Screen::getVisualBounds)
                .filter(bounds -> bounds.contains(x + LEAST_WIDTH / 2, y + LEAST_HEIGHT / 2))
                .findFirst()
                .orElse(Screen.getPrimary().getVisualBounds());
        double width = Math.min(
                screen.getWidth(),
                Math.max(LEAST_WIDTH, preferences.number("width").orElse(USUAL_WIDTH)));
        double height = Math.min(
                screen.getHeight(),
                Math.max(LEAST_HEIGHT, preferences.number("height").orElse(USUAL_HEIGHT)));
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
