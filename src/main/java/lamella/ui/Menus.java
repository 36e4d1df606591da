package lamella.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import lamella.curvature.Scheme;
import lamella.io.Variant;
import lamella.ui.control.Layouts;
import lamella.ui.session.Session;
import lamella.ui.session.TextSize;

/** The menu bar. Its layout names the items and their shortcuts, and the main window gives each an action by id. */
final class Menus {
    @FXML
    private MenuBar root;

    @FXML
    private Menu recent;

    @FXML
    private Menu schemes;

    private final Keyboard keyboard;
    private final BooleanSupplier blocked;

    /** While {@code blocked}, as by an open form, only Quit acts. */
    Menus(Keyboard keyboard, BooleanSupplier blocked) {
        this.keyboard = keyboard;
        this.blocked = blocked;
        Layouts.load("menus", this);
        items().forEach(item -> item.setAccelerator(keyboard.accelerator(item.getAccelerator())));
    }

    /** Fires the item of a shortcut that the system keeps from the menu bar. */
    void passOn(KeyEvent key) {
        items().filter(item -> keyboard.missesMenu(key, item.getAccelerator()))
                .findFirst()
                .ifPresent(item -> {
                    item.fire();
                    key.consume();
                });
    }

    Node root() {
        return root;
    }

    void on(String id, Runnable action) {
        act(item(id), action);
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

    void listTextSizes(ObjectProperty<TextSize> size) {
        for (TextSize each : TextSize.values()) {
            CheckMenuItem item = new CheckMenuItem(each.label());
            item.setId("text-" + each.name().toLowerCase(Locale.ROOT));
            link(item, size.map(each::equals), wanted -> size.set(each));
            ((Menu) item("text-size")).getItems().add(item);
        }
    }

    void listRecent(ObservableValue<List<Path>> paths, Consumer<Path> open) {
        paths.subscribe(list -> {
            recent.getItems().clear();
            for (Path path : list) {
                MenuItem item = new MenuItem(path.toString());
                item.setMnemonicParsing(false);
                act(item, () -> open.accept(path));
                recent.getItems().add(item);
            }
            recent.setDisable(list.isEmpty());
        });
    }

    private void link(CheckMenuItem item, ObservableValue<Boolean> checked, Consumer<Boolean> action) {
        checked.subscribe(item::setSelected);
        item.setOnAction(event -> {
            if (mayAct(item)) {
                action.accept(item.isSelected());
            }
            item.setSelected(checked.getValue());
        });
    }

    private void act(MenuItem item, Runnable action) {
        item.setOnAction(event -> {
            if (mayAct(item)) {
                action.run();
            }
        });
    }

    private boolean mayAct(MenuItem item) {
        return (!blocked.getAsBoolean() || item.equals(item("quit")))
                && !keyboard.belongsToText(
                        item.getAccelerator(), root.getScene().getFocusOwner());
    }

    private Stream<MenuItem> items() {
        return root.getMenus().stream().flatMap(menu -> menu.getItems().stream());
    }

    private MenuItem item(String id) {
        return items().filter(item -> ("menu-" + id).equals(item.getId()))
                .findFirst()
                .orElseThrow();
    }
}
