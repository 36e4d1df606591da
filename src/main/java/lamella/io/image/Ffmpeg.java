package lamella.io.image;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import lamella.io.file.WholeFile;
import lamella.scenario.BadInput;

/** MP4, by piping raw pictures to ffmpeg. */
public final class Ffmpeg {
    /** Players want 4:2:0 colour, which needs even sides; the last row or column is margin. */
    private static final String OUTPUT = "-vf crop=trunc(iw/2)*2:trunc(ih/2)*2:0:0,scale=out_color_matrix=bt709"
            + " -colorspace bt709 -pix_fmt yuv420p -movflags +faststart -f mp4";

    /** Homebrew's and MacPorts' folders. An app that is started from Finder has neither on its PATH. */
    private static final List<String> MAC_FOLDERS = List.of("/opt/homebrew/bin", "/usr/local/bin", "/opt/local/bin");

    private Ffmpeg() {}

    public static Optional<File> find() {
        return folders(System.getProperty("os.name"), Objects.requireNonNullElse(System.getenv("PATH"), "")).stream()
                .flatMap(folder -> Stream.of(new File(folder, "ffmpeg"), new File(folder, "ffmpeg.exe")))
                .filter(program -> program.isFile() && program.canExecute())
                .findFirst();
    }

    /** Where to look, in order. Windows allows quotes round an entry of the PATH. */
    static List<String> folders(String system, String path) {
        boolean windows = system.startsWith("Windows");
        return Stream.concat(
                        Stream.of((windows ? path.replace("\"", "") : path).split(windows ? ";" : ":", -1)),
                        system.startsWith("Mac") ? MAC_FOLDERS.stream() : Stream.empty())
                .filter(folder -> !folder.isEmpty())
                .toList();
    }

    /** H.264 takes its quality from -crf alone. An ffmpeg built without libx264 still has MPEG-4, which takes -q:v. */
    static String codec(String encoders) {
        return encoders.contains(" libx264 ") ? "-c:v libx264 -crf 16" : "-c:v mpeg4 -q:v 2";
    }

    public static void write(Path file, Pictures<BufferedImage> source, long width, long height, int fps) {
        File program = find().orElseThrow(() -> new BadInput(
                "--out",
                "MP4 needs ffmpeg, which is not on the PATH. Install it, or write a .gif or numbered .png files."));
        write(program, file, source, width + "x" + height, fps);
    }

    static void write(File program, Path file, Pictures<BufferedImage> source, String size, int fps) {
        WholeFile.produce(file, draft -> {
            draft.toFile().deleteOnExit();
            String encoders = output(start(program, "-hide_banner -encoders"));
            Process process = start(
                    program,
                    "-y -nostats -loglevel error -xerror -f rawvideo -pix_fmt 0rgb -s " + size + " -r " + fps
                            + " -i pipe:0 " + codec(encoders) + " " + OUTPUT,
                    "-metadata",
                    "comment=" + Format.SOFTWARE,
                    "file:" + draft);
            try {
                encode(process, source);
            } finally {
                process.destroyForcibly().onExit().join();
            }
        });
    }

    private static Process start(File program, String options, String... more) throws IOException {
        List<String> command = new ArrayList<>(List.of(program.getPath()));
        command.addAll(List.of(options.split(" ", -1)));
        command.addAll(List.of(more));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    private static String output(Process process) throws IOException {
        try (InputStream in = process.getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        }
    }

    private static void encode(Process process, Pictures<BufferedImage> source) throws IOException {
        boolean delivered = true;
        try (OutputStream in = process.getOutputStream()) {
            source.playInto(picture -> {
                int[] pixels = ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
                ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * pixels.length);
                bytes.asIntBuffer().put(pixels);
                in.write(bytes.array());
            });
        } catch (IOException brokenPipe) {
            // ffmpeg has stopped, and its own words say why.
            delivered = false;
        }
        String said = output(process);
        try {
            int status = process.waitFor();
            // When the disk fills as the file is closed, some versions report it and still exit with 0.
            if (status != 0 || !delivered || said.contains("Error")) {
                throw new IOException(
                        said.isEmpty()
                                ? "ffmpeg stopped with status " + status
                                : "ffmpeg says: " + said.lines().findFirst().orElseThrow());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
