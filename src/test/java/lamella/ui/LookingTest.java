package lamella.ui;

import static lamella.curvature.Scheme.CD2;
import static lamella.curvature.Scheme.LM;
import static lamella.ui.Driver.act;
import static lamella.ui.Driver.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import lamella.curvature.Scheme;
import lamella.grid.Grid;
import lamella.grid.Point;
import lamella.io.CaseFile;
import lamella.io.Presets;
import lamella.io.Variant;
import lamella.render.Layer;
import lamella.render.chart.Chart;
import lamella.render.style.ColourScale;
import lamella.render.style.NumberLabels;
import lamella.render.style.Palette;
import lamella.simulation.Quantity;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.data.Range;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;

/** Fields, layers, framing, read-outs and charts, through the window's controls. */
class LookingTest extends WindowFixture {
    @Test
    void everyFieldAndLayerReachesEveryPane() throws Exception {
        openAt(COLLISION, 0.5);
        for (Quantity field : Quantity.values()) {
            window.choose("field-" + field.key());
            assertThat(window.view().field()).isEqualTo(field);
            pane(LM).awaitPicture();
        }
        window.choose("field-pressure");
        for (Layer layer : Layer.values()) {
            boolean before = window.view().shows(layer);
            window.choose("layer-" + layer.key());
            assertThat(window.view().shows(layer)).isNotEqualTo(before);
            pane(CD2).awaitPicture();
        }

        window.click("#range");
        window.type("#highest", "2,5");
        window.type("#lowest", "3");
        assertThat(window.text("#rangeProblem")).isEqualTo("The lowest value must be below the highest.");
        window.type("#lowest", "-1");
        window.await(() -> window.session().view().paintedScale().get().equals(ColourScale.linear(-1, 2.5)));
        assertThat(window.text("#range")).isEqualTo("Fixed range");
        window.click("#automatic");
        assertThat(window.view().scale()).isNull();

        window.click("#overlay");
        new PaneDriver(window, "#pane-overlay").awaitPictureOf(window.frames());
        assertThat(window.shows("#pane-lm")).isFalse();
        assertThat(window.text("#outcome-lm")).contains("cells");
    }

    @Test
    void panesShareZoomPanAndCursor() throws Exception {
        openAt(COLLISION, 0.5);
        pane(CD2).scroll(new Point(0, 0), 200);
        pane(LM).awaitPicture();
        lamella.render.Region zoomed = pane(LM).viewport().region();
        assertThat(zoomed.width()).isLessThan(4);

        pane(LM).drag(new Point(0.5, 0), new Point(0, 0));
        assertThat(window.view().region().centre().x() - zoomed.centre().x()).isCloseTo(0.5, within(1e-6));
        pane(CD2).awaitPicture();

        window.choose("field-pressure");
        Grid grid = COLLISION.grid();
        pane(LM).hover(new Point(grid.x(35), grid.y(17)));
        for (Scheme scheme : List.of(CD2, LM)) {
            String value = NumberLabels.format(
                    window.frame(scheme).field(Quantity.PRESSURE).at(35, 17), 3);
            window.await(
                    () -> window.text("#pane-" + scheme.key() + " .readout").equals("p = " + value + " Pa"));
            assertThat(window.shows("#pane-" + scheme.key() + " .crosshair")).isTrue();
        }
        assertThat(window.text("#values")).startsWith("LM at (0.55, −0.25) m").contains("κ = ", "|u| = ", "φ = ");

        window.click("#wholeDomain");
        assertThat(window.view().region()).isNull();
    }

    @Test
    void followsTheFilmWhereverItIs() throws Exception {
        open(CaseFile.with(COLLISION, Map.of("shape.2.centre", "[0.7, 0.1]")));
        window.click("#followFilm");
        for (double time : new double[] {0.1, 0.4}) {
            window.seek(time);
            Point film = window.frames().stream()
                    .map(frame -> frame.measurements().film())
                    .min(Comparator.comparingDouble(each -> each.gap()))
                    .orElseThrow()
                    .middle();
            assertThat(film.length()).isGreaterThan(0.1);
            assertThat(window.view().region().centre().x()).isCloseTo(film.x(), within(1e-9));
            assertThat(window.view().region().centre().y()).isCloseTo(film.y(), within(1e-9));
            assertThat(window.view().region().width()).isLessThan(2);
        }
        pane(LM).awaitPicture();
        Point middle = window.view().region().centre();
        pane(LM).drag(middle, new Point(middle.x() + 0.2, middle.y()));
        assertThat(get(() -> window.session().view().followsFilm().get())).isFalse();
    }

    @Test
    void aClickNearAnInterfaceShowsWhatEachSchemeDidThere() throws Exception {
        open(Presets.load("disc-above-rectangle"));
        Grid grid = window.scenario().grid();
        pane(LM).click(new Point(0.1, 1.4), 1);
        assertThat(get(() -> window.session().view().inspected().get())).isEmpty();

        pane(LM).click(new Point(grid.x(52), grid.y(52)), 1);
        for (Scheme scheme : Scheme.values()) {
            String method =
                    window.frame(scheme).inspect(scheme, 52, 52).orElseThrow().method();
            window.await(() -> window.text("#card-" + scheme.key() + " .label").equals(method));
            assertThat(window.shows("#card-" + scheme.key() + " .image-view")).isTrue();
        }
        assertThat(window.text("#card-cd2 .label")).isNotEqualTo(window.text("#card-mlm .label"));
        assertThat(window.text("#card-cd2 .diagnosis")).contains("kink");
        window.click("#zoomToNode");
        assertThat(window.view().region().centre().x()).isCloseTo(grid.x(52), within(1e-9));

        window.press(KeyCode.ESCAPE);
        window.await(() -> !window.shows("#inspector") && window.shows("#chart"));
    }

    @Test
    void chartsHaveALineASchemeACursorAndTheLastRunsFaintLines() throws Exception {
        openAt(COLLISION, 0.5);
        for (Chart chart : List.of(Chart.INTERFACE_CURVATURE, Chart.AREA_DRIFT, Chart.FILM_PRESSURE, Chart.FILM_GAP)) {
            window.choose("chart-" + chart.key());
            List<Point> expected = chart.curve(window.run().history().measurements(Variant.of(LM)), window.frame(LM))
                    .points();
            window.await(() -> seriesNames().equals(List.of("CD-2", "LM"))
                    && data().getItemCount(1) == expected.size()
                    && data().getYValue(1, 5) == expected.get(5).y());
        }

        Rectangle2D area = get(() -> canvas().getRenderingInfo().getPlotInfo().getDataArea());
        Node cursor = window.find("#chart .time-cursor", Node.class);
        window.await(() -> Math.abs(cursor.getTranslateX() - area.getX() - area.getWidth() * 0.5 / 2) <= 1);
        Region holder = window.find("#chart #holder", Region.class);
        act(() -> Event.fireEvent(
                holder,
                PaneDriver.mouse(
                        MouseEvent.MOUSE_PRESSED,
                        holder,
                        holder.localToScene(area.getX() + area.getWidth() / 10, 20),
                        1)));
        window.awaitTime(0.2);

        window.type("#reynolds", "20");
        window.await(() -> seriesNames().size() == 4);
        assertThat(get(this::seriesNames).subList(0, 2)).allMatch(name -> name.contains("earlier run"));
        assertThat(get(() -> data().getItemCount(0))).isEqualTo(11);
    }

    @Test
    void aChartZoomsAndTakesALogScale() throws Exception {
        openAt(COLLISION, 0.5);
        window.await(() -> seriesNames().size() == 2);
        window.click("#chart #zoomChart");
        window.await(
                () -> canvas().getChart().getXYPlot().getDomainAxis().getRange().equals(new Range(0.25, 1.25)));
        window.click("#chart #log");
        window.await(() -> canvas().getChart().getXYPlot().getRangeAxis().getLowerBound() > 0);
        window.click("#chart #whole");
        window.await(
                () -> canvas().getChart().getXYPlot().getDomainAxis().getRange().equals(new Range(0, 2)));
    }

    @Test
    void aSchemeHasOneColourInEachTheme() throws Exception {
        openAt(COLLISION, 0.1);
        for (Palette palette : Palette.values()) {
            Color colour = Color.web(Palette.hex(palette.of(LM)));
            window.await(() -> colour.equals(((Circle) window.scene().lookup("#scheme-lm .scheme-dot")).getFill())
                    && seriesNames().size() == 2
                    && palette.of(LM)
                            .equals(canvas().getChart()
                                    .getXYPlot()
                                    .getRenderer()
                                    .getSeriesPaint(1)));
            pane(LM).awaitPicture();
            window.shortcut(KeyCode.D);
        }
    }

    @Test
    void helpSaysThatTheMergeTimeDependsOnTheGridAndEveryButtonHasATooltip() throws Exception {
        openAt(COLLISION, 0.1);
        List<String> bare = get(() -> Stream.of(".button", ".toggle-button")
                .flatMap(kind -> window.scene().getRoot().lookupAll(kind).stream())
                .map(Labeled.class::cast)
                .filter(button -> button.getTooltip() == null)
                .map(Labeled::getText)
                .toList());
        assertThat(bare).containsExactly("Dismiss");

        window.press(KeyCode.F1);
        window.await(() -> window.scene().getRoot().lookupAll("#helpSheet .label").stream()
                .anyMatch(label ->
                        ((Labeled) label).getText().contains("On 480 × 320 and finer the paper's drops do not merge")));
        window.click("#closeSheet");
        window.await(() -> !window.shows("#helpSheet"));
    }

    private ChartCanvas canvas() {
        return (ChartCanvas) window.scene().lookup("#chart ChartCanvas");
    }

    private XYDataset data() {
        return canvas().getChart().getXYPlot().getDataset();
    }

    private List<String> seriesNames() {
        return canvas() == null
                ? List.of()
                : IntStream.range(0, data().getSeriesCount())
                        .mapToObj(k -> data().getSeriesKey(k).toString())
                        .toList();
    }
}
