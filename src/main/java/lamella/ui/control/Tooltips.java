package lamella.ui.control;

import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Tooltip;

/** Tooltips for nodes that no layout names. */
public final class Tooltips {
    private static final double WIDEST = 420;

    private Tooltips() {}

    public static void add(Node node, String text) {
        Tooltip tip = new Tooltip(text);
        tip.setWrapText(true);
        tip.setMaxWidth(WIDEST);
        if (node instanceof Control control) {
            control.setTooltip(tip);
        } else {
            Tooltip.install(node, tip);
        }
        node.setAccessibleHelp(text);
    }
}
