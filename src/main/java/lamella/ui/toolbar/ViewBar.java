package lamella.ui.toolbar;

import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import lamella.render.Layer;
import lamella.render.View;
import lamella.simulation.Quantity;
import lamella.ui.control.Layouts;
import lamella.ui.control.Tooltips;
import lamella.ui.session.Session;
import lamella.ui.session.ViewState;

/** What the panes show: the field, the layers over it, the colour range and the framing. */
public final class ViewBar {
    private static final PseudoClass NARROW = PseudoClass.getPseudoClass("narrow");
    private static final double WIDTH_FOR_WORDS = 860;

    @FXML
    private HBox root;

    @FXML
    private MenuButton field;

    @FXML
    private MenuButton layers;

    @FXML
    private ToggleButton range;

    @FXML
    private ToggleButton overlay;

    @FXML
    private ToggleButton followFilm;

    @FXML
    private Button wholeDomain;

    private final ViewState state;
    private final Runnable exportFigure;
    private final RangeBar rangeBar;

    public ViewBar(Session session, Runnable exportFigure) {
        this.exportFigure = exportFigure;
        state = session.view();
        Layouts.load("view-bar", this);
        rangeBar = new RangeBar(state);
        range.selectedProperty().subscribe(open -> Layouts.show(rangeBar.root(), open));
        ToggleGroup fields = new ToggleGroup();
        for (Quantity quantity : Quantity.values()) {
            field.getItems().add(itemFor(quantity, fields));
        }
        for (Layer layer : Layer.values()) {
            layers.getItems().add(itemFor(layer));
        }
        followFilm.selectedProperty().bindBidirectional(state.followsFilm());
        state.view().subscribe(this::show);
        root.widthProperty()
                .subscribe(width -> root.pseudoClassStateChanged(NARROW, width.doubleValue() < WIDTH_FOR_WORDS));
    }

    public Node root() {
        return root;
    }

    /** The row that the range button opens. */
    public Node rangeBar() {
        return rangeBar.root();
    }

    @FXML
    void toggleOverlay() {
        state.change(view -> view.withOverlay(overlay.isSelected()));
    }

    @FXML
    void showWholeDomain() {
        state.showWholeDomain();
    }

    @FXML
    void exportFigure() {
        exportFigure.run();
    }

    private RadioMenuItem itemFor(Quantity quantity, ToggleGroup group) {
        RadioMenuItem item = new RadioMenuItem(nameOf(quantity));
        item.setId("field-" + quantity.key());
        item.setToggleGroup(group);
        item.setOnAction(event -> state.change(view -> view.withField(quantity)));
        state.view().subscribe(view -> item.setSelected(view.field() == quantity));
        return item;
    }

    /** The menu stays open, since layers are tried in combinations. */
    private CustomMenuItem itemFor(Layer layer) {
        CheckBox box = new CheckBox(layer.label());
        box.setId("layer-" + layer.key());
        Tooltips.add(box, layer.summary());
        CustomMenuItem item = new CustomMenuItem(box, false);
        item.getStyleClass().add("layer-item");
        box.getStyleClass().add("layer-box");
        // The item hears both the keyboard and the click, so the box itself must not toggle too.
        box.addEventFilter(MouseEvent.MOUSE_PRESSED, MouseEvent::consume);
        item.setOnAction(event -> state.change(view -> view.withLayer(layer, !view.shows(layer))));
        state.view().subscribe(view -> box.setSelected(view.shows(layer)));
        return item;
    }

    private void show(View view) {
        field.setText(nameOf(view.field()));
        field.setDisable(view.overlay());
        range.setText(view.scale() == null ? "Auto range" : "Fixed range");
        range.setDisable(view.overlay());
        range.setSelected(range.isSelected() && !view.overlay());
        overlay.setSelected(view.overlay());
        wholeDomain.setDisable(view.region() == null);
    }

    private static String nameOf(Quantity quantity) {
        return quantity.label() + " " + quantity.symbol();
    }
}
