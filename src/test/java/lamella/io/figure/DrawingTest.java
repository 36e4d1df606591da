package lamella.io.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import lamella.curvature.Scheme;
import lamella.io.image.Page;
import lamella.render.Region;
import lamella.render.View;
import lamella.render.chart.Chart;
import lamella.scenario.BadInput;
import lamella.simulation.Frame;
import lamella.simulation.Measurements;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class DrawingTest {
    private static final String TITLE = "=a<b & \"c\" 'd' </text>";

    @TempDir
    Path folder;

    @Test
    void anSvgHasItsSizeInMillimetresAndKeepsTextAsText() throws Exception {
        Element svg = svg(Samples.figure(TITLE));
        assertThat(svg.getAttribute("width")).isEqualTo("127mm");
        assertThat(texts(svg))
                .contains(TITLE, "κ", "(1/m)", "(a) CD-2", "(b) LM", "(c) CD-2", "(d) LM", "= 0.00 s", "= 0.02 s");
        assertThat(svg.getElementsByTagName("image").getLength())
                .as("four panels and one bar")
                .isEqualTo(5);
    }

    @ParameterizedTest
    @EnumSource(Chart.class)
    void aChartNamesItsSchemes(Chart chart) throws Exception {
        Figure panels = Samples.figure("");
        Figure figure = new Figure(
                panels.scenario(), panels.schemes(), panels.times(), panels.view(), panels.page(), chart, null);
        assertThat(texts(svg(figure))).contains("CD-2", "LM");
    }

    @Test
    void aPdfIsThePngsPictureAtItsPrintSizeWithRealText() throws IOException {
        Drawing drawing = Samples.draw(Samples.figure(TITLE));
        Path file = folder.resolve("figure.pdf");
        drawing.write(file);
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(360, within(0.01f));
            assertThat(new PDFTextStripper().getText(pdf)).contains(TITLE, "κ", "(b) LM");
            BufferedImage printed = new PDFRenderer(pdf).renderImageWithDPI(0, 100);
            BufferedImage png = drawing.image();
            int width = Math.min(printed.getWidth(), png.getWidth());
            int height = Math.min(printed.getHeight(), png.getHeight());
            int[] a = printed.getRGB(0, 0, width, height, null, 0, width);
            int[] b = png.getRGB(0, 0, width, height, null, 0, width);
            long unlike = IntStream.range(0, a.length)
                    .filter(k -> Math.abs((a[k] >> 16 & 255) - (b[k] >> 16 & 255)) > 90)
                    .count();
            long inked = IntStream.range(0, a.length)
                    .filter(k -> (b[k] >> 16 & 255) < 165)
                    .count();
            assertThat(unlike).isLessThan(inked / 2);
        }
    }

    @Test
    void aTitleInAnyScriptCanBeWritten() throws Exception {
        Figure figure = Samples.figure("液滴 💧\u0001");
        Samples.draw(figure).write(folder.resolve("figure.pdf"));
        assertThat(folder.resolve("figure.pdf")).isNotEmptyFile();
        assertThat(texts(svg(figure))).contains("液滴 💧");
    }

    @Test
    void allThatIsWrongIsReportedBeforeAnythingIsComputed() {
        Figure figure = new Figure(
                Samples.COLLISION,
                List.of(),
                List.of(9.0),
                View.DEFAULT.withRegion(new Region(0, 5, 1, 6)),
                Page.DEFAULT.withDpi(0));
        assertThatThrownBy(() -> FigureCheck.require(figure))
                .hasMessageContainingAll(
                        "at least one scheme", "0.2 s, but one is 9", "from 30 to 2400", "must overlap the domain");
    }

    @Test
    void tooManyPixelsAreRefused() {
        Figure huge = Samples.figure("").withPage(Page.DEFAULT.withWidth(2000).withDpi(2400));
        assertThatThrownBy(() -> Samples.draw(huge))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("188976 by", "Lower the DPI");
    }

    @Test
    void footageComputesOnlyWhatItLacks() {
        List<Frame> recorded;
        try (FrameSource source = Samples.source()) {
            recorded = source.frames(Samples.SCHEMES, List.of(0.05), Samples.SILENT)
                    .get(0);
        }
        RecordedFrames recording = new RecordedFrames() {
            @Override
            public Optional<Frame> frame(Scheme scheme, double time) {
                return recorded.stream()
                        .filter(frame -> frame.scheme() == scheme && frame.time() == time)
                        .findFirst();
            }

            @Override
            public List<Measurements> measurements(Scheme scheme) {
                return List.of();
            }
        };
        List<String> computed = new ArrayList<>();
        ProgressListener monitor = (fraction, detail) -> computed.add(detail);
        try (FrameSource source = new FrameSource(Samples.COLLISION, recording, 1)) {
            assertThat(source.frames(Samples.SCHEMES, List.of(0.05), monitor)).containsExactly(recorded);
            assertThat(computed).isEmpty();
            source.frames(Samples.SCHEMES, List.of(0.02), monitor);
            source.frames(Samples.SCHEMES, List.of(0.02, 0.035), monitor);
            assertThat(source.measurements(Samples.SCHEMES, 0.05, monitor).get(1))
                    .hasSize(6)
                    .endsWith(recorded.get(1).measurements());
            assertThat(computed).hasSize(5).doesNotHaveDuplicates();
            assertThat(source.frames(Samples.SCHEMES, List.of(0.015), monitor)
                            .get(0)
                            .get(0)
                            .time())
                    .isEqualTo(0.015);
        }
    }

    @Test
    void footageRecoversFromACancel() {
        try (FrameSource source = Samples.source()) {
            assertThatThrownBy(() -> source.frames(
                            Samples.SCHEMES,
                            List.of(0.1),
                            (fraction, detail) -> Thread.currentThread().interrupt()))
                    .isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
            assertThat(source.frames(Samples.SCHEMES, List.of(0.1), Samples.SILENT)
                            .get(0))
                    .extracting(Frame::time)
                    .containsOnly(0.1);
        }
    }

    private Element svg(Figure figure) throws Exception {
        Path file = folder.resolve("figure.svg");
        Samples.draw(figure).write(file);
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
    }

    private static List<String> texts(Element svg) {
        NodeList texts = svg.getElementsByTagNameNS("http://www.w3.org/2000/svg", "text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(k -> texts.item(k).getTextContent())
                .toList();
    }
}
