package lamella.ui.control;

import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;

/** Fills its room with one child, which is laid out smaller and drawn magnified. */
public final class Magnifier extends Region {
    private final Region child;
    private final Scale scale = new Scale();

    public Magnifier(Region child, ObservableValue<Double> factor) {
        this.child = child;
        child.getTransforms().add(scale);
        getChildren().add(child);
        factor.subscribe(now -> {
            scale.setX(now);
            scale.setY(now);
            requestLayout();
        });
    }

    @Override
    protected void layoutChildren() {
        child.resizeRelocate(0, 0, Math.ceil(getWidth() / scale.getX()), Math.ceil(getHeight() / scale.getY()));
    }
}
