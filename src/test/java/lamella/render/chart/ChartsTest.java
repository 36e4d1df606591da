package lamella.render.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.curvature.Scheme;
import lamella.grid.Point;
import lamella.io.Presets;
import lamella.render.style.Palette;
import lamella.render.style.Text;
import lamella.render.style.Unit;
import lamella.scenario.Scenario;
import lamella.simulation.Column;
import lamella.simulation.Measurements;
import lamella.simulation.Simulation;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.junit.jupiter.api.Test;

class ChartsTest {
    private static final Scenario COLLISION = Presets.load("shear-collision");

    @Test
    void aFilmsLineEndsWhenTheBodiesMerge() {
        Measurements.Film film = new Measurements.Film(0.1, Point.ZERO, OptionalDouble.of(2));
        List<Measurements> history = List.of(
                new Measurements(1, List.of(), film, 0.001, 0, 0, List.of()),
                new Measurements(2, List.of(), null, -0.002, 0, 0, List.of()));
        assertThat(Chart.FILM_GAP.overTime(COLLISION, history).points())
                .containsExactly(new Point(1, 0.1), new Point(2, Double.NaN));
        assertThat(Chart.FILM_PRESSURE.overTime(COLLISION, history).points()).startsWith(new Point(1, 2));
        assertThat(Chart.AREA_DRIFT.overTime(COLLISION, history).points())
                .containsExactly(new Point(1, 0.1), new Point(2, -0.2));
    }

    @Test
    void curvatureAlongADiscIsConstantOverItsCircumference() {
        Scenario both = Presets.load("disc-above-rectangle");
        try (Simulation disc = Simulation.start(both.withShapes(both.shapes().subList(0, 1)), 1)) {
            List<Point> points =
                    Chart.INTERFACE_CURVATURE.curve(List.of(), disc.frame()).points();
            assertThat(points.get(points.size() - 1).x()).isCloseTo(2 * Math.PI * 0.25, within(0.025));
            assertThat(points.subList(0, points.size() - 1)).allMatch(point -> Math.abs(point.y() + 4) < 0.05);
        }
    }

    @Test
    void thinningKeepsSpikesBreaksAndEnds() {
        List<Point> points = new ArrayList<>(
                IntStream.range(0, 50_000).mapToObj(k -> new Point(k, 0)).toList());
        List<Point> special =
                List.of(new Point(777, 9), new Point(778, -9), new Point(30_001, Double.NaN), new Point(49_999, 0));
        special.forEach(point -> points.set((int) point.x(), point));
        assertThat(CurvePoints.thinned(points)).hasSizeLessThan(1300).containsSubsequence(special);
    }

    @Test
    void bodiesAreNamedClearOfTheLinesTheAxesAndEachOther() {
        Random random = new Random(3);
        Rectangle2D area = new Rectangle2D.Double(40, 10, 280, 200);
        for (int trial = 0; trial < 50; trial++) {
            // Two bodies with one line, as in a head-on collision.
            double slope = random.nextDouble(-1, 1);
            List<Point> points = new ArrayList<>();
            for (int body = 0; body < 2; body++) {
                IntStream.rangeClosed(0, 30).forEach(k -> points.add(new Point(k / 30.0, slope * k * k)));
                points.add(new Point(1, Double.NaN));
            }
            XYPlot plot = Charts.create(
                            named("body-area"),
                            Palette.LIGHT,
                            List.of(new Curve(COLLISION, points, List.of(1, 4), false)),
                            random.nextDouble(1, 3))
                    .getXYPlot();
            Map<Text, Rectangle2D> boxes = ((BodyLabels) plot.getAnnotations().get(0)).boxes(plot, area);
            assertThat(boxes.keySet()).extracting(Text::words).containsExactly("body 1", "body 4");
            List<Rectangle2D> places = List.copyOf(boxes.values());
            assertThat(places.get(0).intersects(places.get(1))).isFalse();
            assertThat(places)
                    .allMatch(area::contains)
                    .noneMatch(box -> points.stream()
                            .anyMatch(point -> box.contains(
                                    plot.getDomainAxis().valueToJava2D(point.x(), area, RectangleEdge.BOTTOM),
                                    plot.getRangeAxis().valueToJava2D(point.y(), area, RectangleEdge.LEFT))));
        }
    }

    @Test
    void bodiesAreCountedInWholeNumbers() {
        for (int most = 1; most < 60; most++) {
            Curve curve = new Curve(COLLISION, List.of(new Point(0, 1), new Point(1, most)), List.of(), false);
            LinearAxis axis = (LinearAxis) Charts.create(named("bodies"), Palette.LIGHT, List.of(curve), 0)
                    .getXYPlot()
                    .getRangeAxis();
            assertThat(axis.refreshTicks(null, null, new Rectangle2D.Double(0, 0, 300, 400), RectangleEdge.LEFT))
                    .hasSizeGreaterThan(1)
                    .allMatch(tick -> tick.getText().matches("\\d+"));
        }
    }

    private static Chart named(String key) {
        return Chart.all().stream()
                .filter(chart -> chart.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void earlierRunsStayOutOfTheLegend() {
        Curve curve = new Curve(COLLISION, List.of(new Point(0, 1), new Point(1, 2)), List.of(), false);
        JFreeChart chart = Charts.create(Chart.FILM_GAP, Palette.DARK, List.of(curve, curve.faded()), 0);
        assertThat(chart.getXYPlot().getSeriesCount()).isEqualTo(2);
        assertThat(chart.getXYPlot().getLegendItems().getItemCount()).isEqualTo(1);
        assertThat(chart.getXYPlot().getLegendItems().get(0).getLinePaint()).isEqualTo(Palette.DARK.of(Scheme.LM));
    }

    @Test
    void aLogarithmicAxisSpacesDecadesEvenly() {
        LogAxis axis = new LogAxis("", new Unit("", 0));
        axis.setRange(0.01, 100);
        Rectangle2D area = new Rectangle2D.Double(0, 0, 400, 400);
        assertThat(axis.valueToJava2D(10, area, RectangleEdge.BOTTOM)).isCloseTo(300, within(1e-9));
        assertThat(axis.refreshTicks(null, null, new Rectangle2D.Double(0, 0, 200, 200), RectangleEdge.LEFT))
                .extracting(tick -> tick.getText())
                .containsExactly("0.01", "0.1", "1", "10", "100");
    }

    @Test
    void aLinePlotDrawsItsSeriesDespiteAZeroOnALogAxis() {
        List<Point> errors = List.of(new Point(16, 1e-2), new Point(32, 2e-3), new Point(64, 0));
        LinePlot plot = new LinePlot("κ", "cells", "error").logX().logY().add(Scheme.SLM, LinePlot.Style.LINE, errors);
        BufferedImage image = LinePlot.image(2, List.of(plot));
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertThat(Arrays.stream(pixels)
                        .filter(pixel -> pixel == Palette.LIGHT.of(Scheme.SLM).getRGB())
                        .count())
                .isGreaterThan(500);
    }

    @Test
    void everyMeasuredColumnHasAChart() {
        Stream<String> columns = Stream.concat(Measurements.COLUMNS.stream(), Measurements.Body.COLUMNS.stream())
                .map(Column::name)
                .filter(name -> !name.equals("time") && !name.equals("body"));
        assertThat(Chart.all()).extracting(chart -> chart.measure().column()).containsAll(columns.toList());
        assertThat(Chart.all()).extracting(Chart::key).doesNotHaveDuplicates();
    }

    @Test
    void zoomingInOnTheTimeFitsTheValuesInView() {
        Curve draining = curve(COLLISION, time -> Math.exp(-5 * time));
        XYPlot plot = Charts.create(
                        Chart.FILM_GAP.withRanges(new Interval(0.8, 1), null), Palette.LIGHT, List.of(draining), 1)
                .getXYPlot();
        assertThat(plot.getDomainAxis().getLowerBound()).isEqualTo(0.8);
        assertThat(plot.getRangeAxis().getUpperBound()).isBetween(Math.exp(-4), 1.2 * Math.exp(-4));
    }

    @Test
    void aLogScaleShowsMagnitudesAndSaysSo() {
        XYPlot plot = Charts.create(
                        Chart.FILM_PRESSURE.withLog(true),
                        Palette.LIGHT,
                        List.of(curve(COLLISION, time -> -1 - time)),
                        1)
                .getXYPlot();
        assertThat(plot.getDataset().getYValue(0, 100)).isEqualTo(2);
        assertThat(plot.getRangeAxis().getLabel()).isEqualTo("|Film pressure| (Pa)");
    }

    @Test
    void aBodyThatCrossesAPeriodicSideDoesNotCrossTheChart() {
        Chart x = Chart.all().stream()
                .filter(chart -> chart.key().equals("body-x"))
                .findFirst()
                .orElseThrow();
        assertThat(CurvePoints.shown(
                        x, new Curve(COLLISION, List.of(new Point(0, 2.9), new Point(1, -2.9)), List.of(), false)))
                .extracting(Point::y)
                .containsExactly(2.9, Double.NaN, -2.9);
    }

    @Test
    void curvesThatCoincideEachShowTheirOwnColourAndMarker() {
        List<Scenario> cases =
                Stream.of(Scheme.values()).map(COLLISION::withScheme).toList();
        JFreeChart chart = Charts.create(
                Chart.FILM_GAP,
                Palette.LIGHT,
                cases.stream().map(each -> curve(each, time -> 1 + time)).toList(),
                1);
        assertThat(IntStream.range(0, cases.size())
                        .mapToObj(k -> chart.getXYPlot().getLegendItems().get(k).getLineStroke()))
                .doesNotHaveDuplicates();
        chart.removeLegend();
        int[] pixels = chart.createBufferedImage(1020, 600, 340, 200, null).getRGB(0, 0, 1020, 600, null, 0, 1020);
        assertThat(Scheme.values())
                .allSatisfy(scheme -> assertThat(Arrays.stream(pixels)
                                .filter(pixel ->
                                        pixel == Palette.LIGHT.of(scheme).getRGB())
                                .count())
                        .isGreaterThan(200));
    }

    @Test
    void everyAxisHasTwoTicksAtAnyRangeAndSize() {
        Random random = new Random(3);
        for (int trial = 0; trial < 300; trial++) {
            double from = Math.pow(10, random.nextDouble(-6, 4));
            Rectangle2D area = new Rectangle2D.Double(0, 0, random.nextInt(20, 600), random.nextInt(20, 600));
            for (LinearAxis axis :
                    List.of(new LinearAxis("", Unit.of("m", from)), new LogAxis("", Unit.of("m", from)))) {
                axis.setRange(from, from * (1 + Math.pow(10, random.nextDouble(-4, 6))));
                assertThat(axis.refreshTicks(
                                null, null, area, trial % 2 == 0 ? RectangleEdge.LEFT : RectangleEdge.BOTTOM))
                        .extracting(tick -> tick.getText())
                        .hasSizeGreaterThan(1)
                        .doesNotHaveDuplicates();
            }
        }
    }

    private static Curve curve(Scenario scenario, DoubleUnaryOperator value) {
        return new Curve(
                scenario,
                IntStream.rangeClosed(0, 100)
                        .mapToObj(k -> new Point(k / 100.0, value.applyAsDouble(k / 100.0)))
                        .toList(),
                List.of(),
                false);
    }
}
