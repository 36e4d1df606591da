package lamella.ui.export;

import static lamella.ui.export.NumberFields.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import lamella.curvature.Scheme;
import lamella.io.figure.Animation;
import lamella.io.figure.Figure;
import lamella.io.figure.FigureCheck;
import lamella.io.image.Page;
import lamella.render.chart.Chart;
import lamella.render.style.Palette;
import lamella.scenario.BadInput;
import lamella.scenario.Timing;
import lamella.scenario.value.Numbers;
import lamella.ui.control.Layouts;
import lamella.ui.control.NumberField;

/** The export dialog's controls, and the figure or animation that they describe. */
final class ExportForm {
    @FXML
    private Pane schemeBox, timesRow, chartRows, animationRows, viewBox;
    @FXML
    private TextField exportTimes, exportTitle;

    @FXML
    private ComboBox<Chart> exportChart;

    @FXML
    private NumberField exportUntil, exportFrom, exportTo, exportStep, exportFps, exportWidth, exportDpi;

    @FXML
    private CheckBox exportDark;

    private final Parent root = Layouts.load("export-form", this);
    private final ExportSource source;
    private final ViewForm viewForm;
    private final List<Scheme> schemes;
    private Kind kind = Kind.FIGURE;

    ExportForm(ExportSource source, Chart chart, Runnable changed) {
        this.source = source;
        schemes = new ArrayList<>(source.schemes());
        viewForm = new ViewForm(source, changed);
        viewBox.getChildren().add(viewForm.root());
        Stream.of(Scheme.values()).forEach(scheme -> schemeBox.getChildren().add(schemeBox(scheme, changed)));
        exportChart.getItems().setAll(Chart.values());
        Dialogs.label(exportChart, Chart::label);
        exportChart.setValue(source.scenario().time().end() > 0 ? chart : Chart.INTERFACE_CURVATURE);
        setUpTimes();
        exportWidth.allow("The width", Page.LEAST_WIDTH, Page.MOST_WIDTH);
        exportWidth.setValue(
                new Figure(source.scenario(), schemes, List.of(), source.view(), Page.DEFAULT).usualWidth());
        exportDpi.allowWhole("The DPI", Page.LEAST_DPI, Page.MOST_DPI);
        exportDpi.setValue(Page.DEFAULT.dpi());

        Stream.of(
                        exportTimes.textProperty(),
                        exportTitle.textProperty(),
                        exportChart.valueProperty(),
                        exportDark.selectedProperty())
                .forEach(property -> property.subscribe((before, now) -> changed.run()));
        NumberFields.watch(changed, exportUntil, exportFrom, exportTo, exportStep, exportFps, exportWidth, exportDpi);
    }

    Parent root() {
        return root;
    }

    /** Shows the controls that suit a kind of export. A DPI that the user has not changed follows it. */
    void setKind(Kind other) {
        if (exportDpi.getValue() == usualDpi(kind)) {
            exportDpi.setValue(usualDpi(other));
        }
        kind = other;
        Dialogs.show(kind == Kind.FIGURE, timesRow);
        Dialogs.show(kind == Kind.CHART, chartRows);
        Dialogs.show(kind == Kind.ANIMATION, animationRows);
        Dialogs.show(kind != Kind.CHART, viewBox);
    }

    /** The checked figure; of an animation, its last picture. Throws {@link BadInput} if there is none. */
    Figure figure() {
        return switch (kind) {
            case FIGURE -> FigureCheck.require(panels(TimeList.parse(exportTimes.getText())));
            case CHART ->
                FigureCheck.require(new Figure(
                        source.scenario(),
                        schemes,
                        List.of(read(exportUntil)),
                        source.view(),
                        page(),
                        exportChart.getValue(),
                        null));
            case ANIMATION -> animation().figure();
        };
    }

    Animation animation() {
        return new Animation(
                panels(List.of()), read(exportFrom), read(exportTo), read(exportStep), (int) read(exportFps));
    }

    private Figure panels(List<Double> times) {
        return new Figure(source.scenario(), schemes, times, viewForm.view(), page());
    }

    private Page page() {
        Palette palette = exportDark.isSelected() ? Palette.DARK : Palette.LIGHT;
        return new Page(read(exportWidth), (int) read(exportDpi), palette, exportTitle.getText());
    }

    /** Columns stand in the order in which their schemes were ticked. */
    private CheckBox schemeBox(Scheme scheme, Runnable changed) {
        CheckBox box = new CheckBox(scheme.label());
        box.setId("export-" + scheme.key());
        box.setTooltip(new Tooltip(scheme.summary()));
        box.setSelected(schemes.contains(scheme));
        box.setOnAction(event -> {
            schemes.remove(scheme);
            if (box.isSelected()) {
                schemes.add(scheme);
            }
            changed.run();
        });
        return box;
    }

    private void setUpTimes() {
        Timing timing = source.scenario().time();
        double until = source.time() > 0 ? source.time() : timing.end();
        exportTimes.setText(Numbers.exact(source.time()));
        exportUntil.allow("The time", 0, timing.end());
        exportUntil.setValue(until);
        exportFrom.allow("The start", 0, timing.end());
        exportTo.allow("The end", 0, timing.end());
        exportTo.setValue(until);
        exportStep.allow("The step", "a number above 0", step -> step > 0);
        exportStep.setValue(Animation.usualStep(timing, 0, until));
        exportFps.allowWhole("Pictures a second", 1, Animation.MOST_FPS);
        exportFps.setValue(Animation.DEFAULT_FPS);
    }

    private static int usualDpi(Kind kind) {
        return kind == Kind.ANIMATION ? Animation.DEFAULT_DPI : Page.DEFAULT.dpi();
    }
}
