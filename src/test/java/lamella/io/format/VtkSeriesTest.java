package lamella.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import lamella.io.CaseFile;
import lamella.io.Samples;
import lamella.scenario.Scenario;
import lamella.simulation.Frame;
import lamella.simulation.Quantity;
import lamella.simulation.Simulation;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VtkSeriesTest {
    private static final String TITLE = "=<Lervåg> & \"κ's\" ]]> --";
    private static final String READER = """
            import sys
            from vtkmodules.vtkIOXML import vtkXMLImageDataReader
            reader = vtkXMLImageDataReader()
            reader.SetFileName(sys.argv[1])
            reader.Update()
            image = reader.GetOutput()
            node = image.ComputePointId([7, 15, 0])
            print(image.GetFieldData().GetAbstractArray('title').GetValue(0).encode().hex())
            print(image.GetFieldData().GetArray('TimeValue').GetValue(0))
            print(*image.GetPoint(node)[:2], sep='\\n')
            print(image.GetPointData().GetArray('pressure').GetValue(node))
            print(image.GetPointData().GetVectors().GetTuple3(node)[1])
            """;

    @TempDir
    static Path folder;

    private static Frame last;

    @BeforeAll
    static void writeTwoFrames() {
        try (Simulation simulation =
                Simulation.start(Samples.collision("title", TITLE).withCells(36, 20), 1)) {
            Frame first = simulation.frame();
            simulation.advance();
            last = simulation.frame();
            VtkSeries.write(folder, List.of(first, last));
        }
    }

    @Test
    void theIndexLeadsToWellFormedImages() throws Exception {
        String image = find(folder.resolve("fields.pvd"), "//DataSet[@timestep='0.05']/@file");
        String base64 = find(folder.resolve(image), "//DataArray[@Name='phi']").strip();
        ByteBuffer phi = ByteBuffer.wrap(Base64.getDecoder().decode(base64)).order(ByteOrder.LITTLE_ENDIAN);

        assertThat(find(folder.resolve("fields.pvd"), "count(//DataSet)")).isEqualTo("2");
        assertThat(phi.getLong()).isEqualTo(36 * 20 * Float.BYTES);
        assertThat(phi.asFloatBuffer().get(15 * 36 + 7))
                .isEqualTo((float) last.field(Quantity.LEVEL_SET).at(7, 15));
    }

    @Test
    void vtkItselfReadsTheSameValuesAndTitle() throws InterruptedException {
        String python = pythonWithVtk();
        List<String> read = output(
                        python,
                        READER,
                        folder.resolve("fields/frame-000001.vti").toString())
                .orElseThrow()
                .lines()
                .toList();

        assertThat(read.get(0)).isEqualTo(HexFormat.of().formatHex(TITLE.getBytes(UTF_8)));
        assertThat(read.stream().skip(1).mapToDouble(Double::parseDouble).toArray())
                .containsExactly(
                        new double[] {
                            0.05,
                            last.grid().x(7),
                            last.grid().y(15),
                            last.field(Quantity.PRESSURE).at(7, 15),
                            last.velocityY().at(7, 15)
                        },
                        within(1e-12));
    }

    @Test
    void vtkReadsEachBodysOutline() throws Exception {
        String file = find(folder.resolve("interface.pvd"), "//DataSet[@timestep='0.05']/@file");
        String script = """
                import sys
                from vtkmodules.vtkIOXML import vtkXMLPolyDataReader
                reader = vtkXMLPolyDataReader()
                reader.SetFileName(sys.argv[1])
                reader.Update()
                lines = reader.GetOutput()
                for n in range(lines.GetNumberOfCells()):
                    points = lines.GetCell(n).GetPoints()
                    path = [points.GetPoint(k) for k in range(points.GetNumberOfPoints())]
                    print(lines.GetCellData().GetArray('body').GetValue(n))
                    print(sum(a[0] * b[1] - a[1] * b[0] for a, b in zip(path, path[1:])) / 2)
                """;
        double[] read = numbers(script, folder.resolve(file));

        assertThat(new double[] {read[0], read[2]}).containsExactlyInAnyOrder(1, 2);
        assertThat(new double[] {read[1], read[3]})
                .containsExactly(new double[] {Math.PI / 4, Math.PI / 4}, within(0.01));
    }

    /** The manual's steps for ParaView, with the VTK filters behind them. */
    @Test
    void aRoundDropRevolvesIntoASphere() throws InterruptedException {
        Scenario sphere = CaseFile.parse("""
                domain = {size = [1, 2], cells = [24, 48], geometry = "axisymmetric"}
                outer = {density = 1, viscosity = 0.1}
                inner = {density = 1, viscosity = 0.1}
                shape = [{kind = "circle", centre = [0, 1], radius = 0.5}]
                time = {end = 0.1}
                """);
        try (Simulation simulation = Simulation.start(sphere, 1)) {
            VtkSeries.write(folder.resolve("round"), List.of(simulation.frame()));
        }
        String script = """
                import sys, vtk
                def run(algorithm, source=None, **settings):
                    if source: algorithm.SetInputData(source)
                    for name, value in settings.items(): getattr(algorithm, 'Set' + name)(value)
                    algorithm.Update()
                    return algorithm
                lines = run(vtk.vtkXMLPolyDataReader(), FileName=sys.argv[1] + '.vtp').GetOutput()
                skin = run(vtk.vtkRotationalExtrusionFilter(), lines, RotationAxis=(0, 1, 0), Resolution=180, Capping=0)
                mass = run(vtk.vtkMassProperties(), run(vtk.vtkTriangleFilter(), skin.GetOutput()).GetOutput())
                print(mass.GetSurfaceArea())
                print(lines.GetBounds()[0])
                image = run(vtk.vtkXMLImageDataReader(), FileName=sys.argv[1] + '.vti').GetOutput()
                half = run(vtk.vtkPointDataToCellData(), run(vtk.vtkDataSetSurfaceFilter(), image).GetOutput()).GetOutput()
                solid = run(vtk.vtkVolumeOfRevolutionFilter(), half, AxisDirection=(0, 1, 0), Resolution=90).GetOutput()
                solid = run(vtk.vtkCellSizeFilter(), solid).GetOutput()
                cells = solid.GetCellData()
                for name in 'fraction', 'body':
                    print(sum(abs(cells.GetArray('Volume').GetValue(n)) * cells.GetArray(name).GetValue(n)
                              for n in range(solid.GetNumberOfCells())))
                """;

        assertThat(numbers(script, folder.resolve("round/fields/frame-000000")))
                .containsExactly(new double[] {Math.PI, 0, Math.PI / 6, Math.PI / 6}, within(0.01));
    }

    private static double[] numbers(String script, Path file) throws InterruptedException {
        return output(pythonWithVtk(), script, file.toString())
                .orElseThrow()
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static String pythonWithVtk() throws InterruptedException {
        String found = "";
        for (String python : List.of("python3", "/usr/bin/python3")) {
            if (found.isEmpty()
                    && output(python, "import vtkmodules.vtkIOXML", "").isPresent()) {
                found = python;
            }
        }
        assumeTrue(!found.isEmpty(), "Python with VTK is not installed");
        return found;
    }

    private static Optional<String> output(String python, String script, String argument) throws InterruptedException {
        try {
            Process process = new ProcessBuilder(python, "-c", script, argument)
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return process.waitFor() == 0 ? Optional.of(output) : Optional.empty();
        } catch (IOException notInstalled) {
            return Optional.empty();
        }
    }

    private static String find(Path file, String path) throws Exception {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(file.toFile()));
    }
}
