package lamella.ui.dialog;

import java.util.Arrays;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import lamella.grid.Grid;
import lamella.scenario.Scenario;

/** A case's shapes in its domain, small. It is translucent, so it suits both themes. */
public final class Thumbnail {
    static final int SIDE = 76;

    private static final int PIXELS = 2 * SIDE;
    private static final int BLUE = 0x2f81d6;
    private static final int OUTER_ALPHA = 36;

    private final int width;
    private final int height;
    private final int[] pixels;

    private Thumbnail(int width, int height) {
        this.width = width;
        this.height = height;
        pixels = new int[width * height];
    }

    static Thumbnail of(Scenario scenario) {
        Grid grid = scenario.grid();
        double pixel = Math.max(grid.width(), grid.height()) / PIXELS;
        Thumbnail small = new Thumbnail((int) Math.ceil(grid.width() / pixel), (int) Math.ceil(grid.height() / pixel));
        Arrays.setAll(small.pixels, k -> {
            double x = grid.x0() + (k % small.width + 0.5) * pixel;
            double y = grid.y0() + grid.height() - (Math.floorDiv(k, small.width) + 0.5) * pixel;
            double distance = scenario.shapes().stream()
                    .mapToDouble(shape -> shape.distance(grid, x, y))
                    .min()
                    .orElse(pixel);
            double cover = Math.max(0, Math.min(1, 0.5 - distance / pixel));
            return ((int) (OUTER_ALPHA + cover * (255 - OUTER_ALPHA)) << 24) | BLUE;
        });
        return small;
    }

    ImageView view() {
        WritableImage image = new WritableImage(width, height);
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        ImageView view = new ImageView(image);
        view.setFitWidth(SIDE);
        view.setFitHeight(SIDE);
        view.setPreserveRatio(true);
        return view;
    }
}
