package lamella.ui.pane;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/** Pixels that Java2D paints off the FX thread and JavaFX then shows, with no copy between. */
final class Surface {
    private final BufferedImage canvas;
    private final double outputScale;
    private @Nullable PixelBuffer<IntBuffer> buffer;
    private @Nullable WritableImage image;

    /** Of this size in logical pixels. */
    Surface(int width, int height, double outputScale) {
        this.outputScale = outputScale;
        canvas = new BufferedImage(
                pixels(width, outputScale), pixels(height, outputScale), BufferedImage.TYPE_INT_ARGB_PRE);
    }

    boolean fits(int width, int height, double scale) {
        return scale == outputScale
                && canvas.getWidth() == pixels(width, scale)
                && canvas.getHeight() == pixels(height, scale);
    }

    /** For the painter, while the surface is not on show. */
    BufferedImage canvas() {
        return canvas;
    }

    /** For the FX thread, once the painter has finished. */
    void showIn(ImageView view) {
        if (buffer == null) {
            int[] pixels = ((DataBufferInt) canvas.getRaster().getDataBuffer()).getData();
            buffer = new PixelBuffer<>(
                    canvas.getWidth(), canvas.getHeight(), IntBuffer.wrap(pixels), PixelFormat.getIntArgbPreInstance());
            image = new WritableImage(buffer);
        }
        view.setImage(image);
        buffer.updateBuffer(whole -> null);
        view.setFitWidth(canvas.getWidth() / outputScale);
        view.setFitHeight(canvas.getHeight() / outputScale);
    }

    private static int pixels(int length, double outputScale) {
        return Math.max(1, (int) Math.round(length * outputScale));
    }
}
