package lamella.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import lamella.curvature.Scheme;
import lamella.io.Variant;
import lamella.ui.control.Layouts;
import lamella.ui.session.Session;

/** The menu bar. Its layout names the items and their shortcuts, and the main window gives each an action by id. */
final class Menus {
    @FXML
    private MenuBar root;

    @FXML
    private Menu recent;

    @FXML
    private Menu schemes;

    Menus() {
        Layouts.load("menus", this);
    }

    Node root() {
        return root;
    }

    void on(String id, Runnable action) {
        item(id).setOnAction(event -> action.run());
    }

    void on(String id, Runnable action, ObservableValue<Boolean> disabled) {
        on(id, action);
        item(id).disableProperty().bind(disabled);
    }

    /** For an item with a check mark. */
    void onToggle(String id, ObservableValue<Boolean> checked, Consumer<Boolean> action) {
        link((CheckMenuItem) item(id), checked, action);
    }

    void listSchemes(Session session) {
        for (Scheme scheme : Scheme.values()) {
            CheckMenuItem item = new CheckMenuItem(scheme.label());
            int number = schemes.getItems().size() + 1;
            if (number <= 9) {
                item.setAccelerator(KeyCombination.keyCombination("Shortcut+" + number));
            }
            link(
                    item,
                    session.variants().shown().map(shown -> shown.contains(Variant.of(scheme))),
                    wanted -> session.toggle(Variant.of(scheme)));
            schemes.getItems().add(item);
        }
    }

    void listRecent(ObservableValue<List<Path>> paths, Consumer<Path> open) {
        paths.subscribe(list -> {
            recent.getItems().clear();
            for (Path path : list) {
                MenuItem item = new MenuItem(path.toString());
                item.setMnemonicParsing(false);
                item.setOnAction(event -> open.accept(path));
                recent.getItems().add(item);
            }
            recent.setDisable(list.isEmpty());
        });
    }

    private static void link(CheckMenuItem item, ObservableValue<Boolean> checked, Consumer<Boolean> action) {
        checked.subscribe(item::setSelected);
        item.setOnAction(event -> {
            action.accept(item.isSelected());
            item.setSelected(checked.getValue());
        });
    }

    private MenuItem item(String id) {
        return root.getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> ("menu-" + id).equals(item.getId()))
                .findFirst()
                .orElseThrow();
    }
}
