package lamella.io.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import lamella.io.file.WholeFile;
import lamella.scenario.Version;
import lamella.simulation.Frame;

/** Fields for ParaView: {@code fields/frame-000120.vti} for each frame, and {@code fields.pvd}, which lists them. */
public final class VtkSeries {
    public static final String INDEX = "fields.pvd";
    public static final String FOLDER = "fields";

    private final Path folder;
    private final SortedMap<Integer, Double> times = new TreeMap<>();

    /** An empty series. Its files replace any of the same names in the folder. */
    public VtkSeries(Path folder) {
        this.folder = folder;
    }

    public static void write(Path folder, List<Frame> frames) {
        VtkSeries series = new VtkSeries(folder);
        frames.forEach(series::writeImage);
        series.writeIndex();
    }

    /** Writes a frame and then the index, which therefore never lists a file that is not there. */
    public void add(Frame frame) {
        writeImage(frame);
        writeIndex();
    }

    /** Lists a frame that an earlier part of the run wrote, if its file is still there. */
    public void keep(int number, double time) {
        if (Files.exists(folder.resolve(imageName(number)))) {
            times.put(number, time);
        }
    }

    public static boolean isImage(Path file) {
        return String.valueOf(file.getFileName()).matches("frame-\\d+\\.vti");
    }

    private void writeImage(Frame frame) {
        int number = frame.progress().frame();
        WholeFile.write(folder.resolve(imageName(number)), out -> VtkImage.write(frame, out));
        times.put(number, frame.time());
    }

    private void writeIndex() {
        StringBuilder index = new StringBuilder("""
                <?xml version="1.0"?>
                <VTKFile type="Collection" version="1.0" byte_order="LittleEndian">
                <Collection>
                """);
        times.forEach((number, time) ->
                index.append("<DataSet timestep=\"" + time + "\" part=\"0\" file=\"" + imageName(number) + "\"/>\n"));
        WholeFile.write(
                folder.resolve(INDEX), index + "</Collection>\n<!-- Lamella " + Version.NUMBER + " -->\n</VTKFile>\n");
    }

    private static String imageName(int number) {
        String digits = Integer.toString(number);
        return FOLDER + "/frame-" + "0".repeat(Math.max(0, 6 - digits.length())) + digits + ".vti";
    }
}
