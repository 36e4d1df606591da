package lamella.ui.study;

import java.awt.image.BufferedImage;
import javafx.geometry.Orientation;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import lamella.grid.Point;

/** An image as large as fits, at the top of its room. */
final class FittedImage extends Region {
    private final ImageView view;

    FittedImage(BufferedImage source) {
        WritableImage image = new WritableImage(source.getWidth(), source.getHeight());
        int[] pixels = source.getRGB(0, 0, source.getWidth(), source.getHeight(), null, 0, source.getWidth());
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        source.getWidth(),
                        source.getHeight(),
                        PixelFormat.getIntArgbInstance(),
                        pixels,
                        0,
                        source.getWidth());
        view = new ImageView(image);
        view.setPreserveRatio(true);
        view.setManaged(false);
        getChildren().add(view);
    }

    ImageView view() {
        return view;
    }

    /** Where the pointer is, in shares of the image's width and height from its top left. */
    Point shareAt(MouseEvent event) {
        return new Point(
                event.getX() / view.getLayoutBounds().getWidth(),
                event.getY() / view.getLayoutBounds().getHeight());
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        return Math.max(0, width)
                * view.getImage().getHeight()
                / view.getImage().getWidth();
    }

    @Override
    protected void layoutChildren() {
        view.setFitWidth(Math.max(1, getWidth()));
        view.setFitHeight(Math.max(1, getHeight()));
        view.relocate(Math.rint((getWidth() - view.getLayoutBounds().getWidth()) / 2), 0);
    }
}
