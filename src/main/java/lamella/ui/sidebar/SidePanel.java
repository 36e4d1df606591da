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
import lamella.scenario.BadInput;
import lamella.scenario.Domain;
import lamella.scenario.Keys;
import lamella.scenario.Physics;
import lamella.scenario.Scenario;
import lamella.scenario.value.Numbers;
import lamella.ui.control.CellsField;
import lamella.ui.control.Layouts;
import lamella.ui.control.NumberField;
import lamella.ui.form.DimensionlessNumber;
import lamella.ui.session.LoadedCase;
import lamella.ui.session.Notices;
import lamella.ui.session.PreviewGrid;
import lamella.ui.session.Session;

/** The case and its main controls: the schemes, η, the numbers that suit its physics, and the grid. */
public final class SidePanel {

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
    private CellsField cells;

    @FXML
    private VBox otherPanes;

    @FXML
    private Label dimensionless;

    @FXML
    private Label changedNote;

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
    private final Runnable editCase;
    private final Runnable compare;
    private final SettingField etaField;
    private final List<SettingField> caseFields = new ArrayList<>();
    private List<Setting> offered = List.of();
    private Domain preview;
    private boolean showing;

    public SidePanel(Session session, Runnable showGallery, Runnable editCase, Runnable compare) {
        this.editCase = editCase;
        this.compare = compare;
        this.session = session;
        this.showGallery = showGallery;
        Layouts.load("side-panel", this);
        preview = scenario().domain();
        etaField = new SettingField(Setting.ETA, eta, etaProblem, session);
        PaneSwitches switches = new PaneSwitches(session);
        switches.addSchemesTo(schemes);
        switches.keepOthersIn(otherPanes);
        cells.setOnCommit(counts -> useGrid((int) counts.x(), (int) counts.y()));
        cells.problem().subscribe(cellsProblem::setText);
        Layouts.hideWhileEmpty(cellsProblem);
        Layouts.hideWhileEmpty(dimensionless);
        session.document().changed().subscribe(changed -> Layouts.show(changedNote, changed));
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
    void editCase() {
        editCase.run();
    }

    @FXML
    void compare() {
        compare.run();
    }

    @FXML
    void usePreviewGrid() {
        useGrid(preview.cellsX(), preview.cellsY());
    }

    @FXML
    void useFullGrid() {
        Domain full = session.loadedCase().getValue().ownDomain();
        useGrid(full.cellsX(), full.cellsY());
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

    private void useGrid(int alongX, int alongY) {
        try {
            Scenario next = scenario().withCells(alongX, alongY);
            session.change(next, "The grid is now " + cellsOf(next.domain()));
            show(scenario());
        } catch (BadInput refused) {
            show(scenario());
            cellsProblem.setText(Notices.describe(refused));
        }
    }

    private void offerGrids(LoadedCase loadedCase) {
        Domain full = loadedCase.ownDomain();
        preview = PreviewGrid.of(loadedCase.scenario().withCells(full.cellsX(), full.cellsY()))
                .domain();
        previewGrid.setText("Preview\n" + cellsOf(preview));
        fullGrid.setText("Full\n" + cellsOf(full));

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
        etaField.show(scenario);
        cells.show(scenario.get(Keys.CELLS));
        cellsProblem.setText("");
        // A shear case's own numbers stand in its fields.
        dimensionless.setText(
                scenario.physics() instanceof Physics.General ? DimensionlessNumber.inOneLine(scenario) : "");
        Domain full = session.loadedCase().getValue().ownDomain();
        Layouts.show(grids, !preview.equals(full) && scenario.domain().size().equals(full.size()));
        caseFields.forEach(field -> field.show(scenario));
        previewGrid.setSelected(cellsOf(scenario.domain()).equals(cellsOf(preview)));
        fullGrid.setSelected(cellsOf(scenario.domain()).equals(cellsOf(full)));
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
