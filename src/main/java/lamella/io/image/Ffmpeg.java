package lamella.io.image;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.File;
import java.io.IOException;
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

/** MP4, by piping raw pictures to the ffmpeg on the PATH. */
public final class Ffmpeg {
    /** Players want 4:2:0 colour, which needs even sides; the last row or column is margin. */
    private static final String OUTPUT = "-vf crop=trunc(iw/2)*2:trunc(ih/2)*2:0:0,scale=out_color_matrix=bt709"
            + " -colorspace bt709 -pix_fmt yuv420p -q:v 2 -movflags +faststart -f mp4";

    private Ffmpeg() {}

    public static Optional<File> find() {
        return Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                .filter(folder -> !folder.isEmpty())
                .flatMap(folder -> Stream.of(new File(folder, "ffmpeg"), new File(folder, "ffmpeg.exe")))
                .filter(program -> program.isFile() && program.canExecute())
                .findFirst();
    }

    public static void write(Path file, Pictures<BufferedImage> source, long width, long height, int fps) {
        File program = find().orElseThrow(() -> new BadInput(
                "--out",
                "MP4 needs ffmpeg, which is not on the PATH. Install it, or write a .gif or numbered .png files."));

        String input = "-y -nostats -loglevel fatal -f rawvideo -pix_fmt 0rgb -s " + width + "x" + height + " -r " + fps
                + " -i pipe:0";
        WholeFile.produce(file, draft -> {
            draft.toFile().deleteOnExit();
            List<String> command = new ArrayList<>(List.of(program.getPath()));
            command.addAll(List.of((input + " " + OUTPUT).split(" ", -1)));
            command.add("file:" + draft);
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            try {
                encode(process, source);
            } finally {
                process.destroyForcibly().onExit().join();
            }
        });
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
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        try {
            int status = process.waitFor();
            if (status != 0 || !delivered) {
                throw new IOException(
                        "ffmpeg stopped with status " + status + (said.isEmpty() ? "" : " (" + said + ")"));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
