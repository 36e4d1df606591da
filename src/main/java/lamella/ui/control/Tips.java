package lamella.ui.control;

import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Tooltip;

/** Tooltips for nodes that no layout names. */
public final class Tips {
    private Tips() {}

    public static void add(Node node, String text) {
        if (node instanceof Control control) {
            control.setTooltip(new Tooltip(text));
        } else {
            Tooltip.install(node, new Tooltip(text));
        }
        node.setAccessibleHelp(text);
    }
}
