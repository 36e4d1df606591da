package lamella.ui.sidebar;

import java.util.ArrayList;
import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import lamella.curvature.Scheme;
import lamella.io.Variant;
import lamella.scenario.BadInput;
import lamella.scenario.Domain;
import lamella.scenario.Scenario;
import lamella.scenario.value.Numbers;
import lamella.ui.control.Layouts;
import lamella.ui.control.NumberField;
import lamella.ui.control.SchemeDot;
import lamella.ui.control.Tooltips;
import lamella.ui.session.LoadedCase;
import lamella.ui.session.PreviewGrid;
import lamella.ui.session.Session;

/** The case and its main controls: the schemes, η, the numbers that suit its physics, and the grid. */
public final class SidePanel {
    private static final int SCHEME_COLUMNS = 2;

    @FXML
    private ScrollPane root;

    @FXML
    private Label title;

    @FXML
    private Label description;

    @FXML
    private GridPane schemes;

    @FXML
    private NumberField eta;

    @FXML
    private Slider etaSlider;

    @FXML
    private Label etaProblem;

    @FXML
    private VBox mainRows;

    @FXML
    private NumberField cellsX;

    @FXML
    private NumberField cellsY;

    @FXML
    private Label cellsProblem;

    @FXML
    private Node grids;

    @FXML
    private ToggleButton previewGrid;

    @FXML
    private ToggleButton fullGrid;

    @FXML
    private TitledPane more;

    @FXML
    private VBox moreRows;

    @FXML
    private Label restartNote;

    private final Session session;
    private final Runnable showGallery;
    private final List<SettingField> fixedFields;
    private final List<SettingField> caseFields = new ArrayList<>();
    private List<Setting> offered = List.of();
    private Domain preview;
    private boolean showing;

    public SidePanel(Session session, Runnable showGallery) {
        this.session = session;
        this.showGallery = showGallery;
        Layouts.load("side-panel", this);
        preview = scenario().domain();
        fixedFields = List.of(
                new SettingField(Setting.ETA, eta, etaProblem, session),
                new SettingField(Setting.CELLS_X, cellsX, cellsProblem, session),
                new SettingField(Setting.CELLS_Y, cellsY, cellsProblem, session));
        List<Scheme> all = List.of(Scheme.values());
        for (int k = 0; k < all.size(); k++) {
            schemes.add(toggleFor(all.get(k)), k % SCHEME_COLUMNS, k / SCHEME_COLUMNS);
        }
        etaSlider.valueProperty().subscribe(this::slideEta);
        etaSlider.valueChangingProperty().subscribe(this::slideEta);
        session.loadedCase().subscribe(this::offerGrids);
        session.scenario().subscribe(this::show);
        session.view().showsPanel().subscribe(shown -> Layouts.show(root, shown));
    }

    public Node root() {
        return root;
    }

    @FXML
    void showGallery() {
        showGallery.run();
    }

    @FXML
    void usePreviewGrid() {
        useGrid(preview);
    }

    @FXML
    void useFullGrid() {
        useGrid(session.loadedCase().getValue().ownDomain());
    }

    private ToggleButton toggleFor(Scheme scheme) {
        ToggleButton toggle = new ToggleButton(scheme.label(), SchemeDot.of(scheme));
        toggle.setId("scheme-" + scheme.key());
        toggle.getStyleClass().add("scheme-toggle");
        toggle.setStyle(SchemeDot.styleOf(scheme));
        Tooltips.add(toggle, scheme.summary());
        toggle.setOnAction(event -> {
            session.toggle(Variant.of(scheme));
            toggle.setSelected(session.panes().contains(Variant.of(scheme)));
        });
        session.variants().shown().subscribe(shown -> toggle.setSelected(shown.contains(Variant.of(scheme))));
        return toggle;
    }

    /** The slider is logarithmic. Before a run every position counts; during one, only where it is let go. */
    private void slideEta() {
        if (showing) {
            return;
        }
        double value = Double.parseDouble(Numbers.rounded(Math.pow(10, etaSlider.getValue()), 2));
        if (!etaSlider.isValueChanging()) {
            session.endDrag();
            session.change(scenario().withEta(value), "η is now " + Numbers.exact(value));
        } else if (session.beforeRun().getValue()) {
            session.drag(scenario().withEta(value));
        } else {
            eta.setValue(value);
        }
    }

    private void useGrid(Domain domain) {
        try {
            session.change(
                    scenario().withCells(domain.cellsX(), domain.cellsY()), "The grid is now " + cellsOf(domain));
            show(scenario());
        } catch (BadInput refused) {
            show(scenario());
            session.notices().error(refused);
        }
    }

    private void offerGrids(LoadedCase loadedCase) {
        Domain full = loadedCase.ownDomain();
        preview = PreviewGrid.of(loadedCase.scenario().withCells(full.cellsX(), full.cellsY()))
                .domain();
        previewGrid.setText("Preview\n" + cellsOf(preview));
        fullGrid.setText("Full\n" + cellsOf(full));
        Layouts.show(grids, !preview.equals(full));
        show(scenario());
    }

    private void show(Scenario scenario) {
        title.setText(scenario.title().isBlank() ? "Untitled case" : scenario.title());
        description.setText(scenario.description());
        Layouts.show(description, !scenario.description().isBlank());
        if (!offered.equals(Setting.main(scenario))) {
            offer(scenario);
        }
        Layouts.show(mainRows, !offered.isEmpty());
        Layouts.show(more, !offered.isEmpty());
        Layouts.show(restartNote, scenario.time().end() > 0);
        fixedFields.forEach(field -> field.show(scenario));
        caseFields.forEach(field -> field.show(scenario));
        previewGrid.setSelected(scenario.domain().equals(preview));
        fullGrid.setSelected(
                scenario.domain().equals(session.loadedCase().getValue().ownDomain()));
        if (!etaSlider.isValueChanging()) {
            showing = true;
            etaSlider.setValue(Math.log10(scenario.eta()));
            showing = false;
        }
    }

    private void offer(Scenario scenario) {
        offered = Setting.main(scenario);
        caseFields.forEach(SettingField::retire);
        caseFields.clear();
        mainRows.getChildren().clear();
        moreRows.getChildren().clear();
        offered.forEach(setting -> caseFields.add(SettingField.addRow(mainRows, setting, session)));
        Setting.more(scenario).forEach(setting -> caseFields.add(SettingField.addRow(moreRows, setting, session)));
    }

    private Scenario scenario() {
        return session.scenario().getValue();
    }

    private static String cellsOf(Domain domain) {
        return domain.cellsX() + " × " + domain.cellsY();
    }
}
