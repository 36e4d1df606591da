package lamella.io.file;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import lamella.scenario.BadInput;

/**
 * Writes a file whole or not at all: into a hidden draft beside it, which is synced and then renamed.
 *
 * <p>Missing folders are made. Every failure is a {@link FileProblem}, and leaves an earlier file as it was.
 */
public final class WholeFile {
    private static final String DRAFT = ".lamella-draft-";

    /** Writes a file's bytes. It may close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Fills a file, for writers that want a path and not a stream. */
    @FunctionalInterface
    public interface Producer {
        /** The draft exists, is empty and has the final file's extension. */
        void fill(Path draft) throws IOException;
    }

    private WholeFile() {}

    /** Writes text as UTF-8. */
    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path file, Content content) {
        produce(file, draft -> fill(draft, content));
    }

    /** For content that takes long to make. If the user quits meanwhile, the draft is deleted. */
    public static void writeSlowly(Path file, Content content) {
        produce(file, draft -> {
            draft.toFile().deleteOnExit();
            fill(draft, content);
        });
    }

    public static void produce(Path file, Producer producer) {
        produce(file, producer, HeldFiles.SYSTEM);
    }

    /** Tries every write, and then throws the first failure. One locked file does not block the others. */
    public static void writeEach(List<Runnable> writes) {
        List<FileProblem> problems = new ArrayList<>();
        for (Runnable write : writes) {
            try {
                write.run();
            } catch (FileProblem problem) {
                problems.add(problem);
            }
        }
        if (!problems.isEmpty()) {
            throw problems.get(0);
        }
    }

    static void produce(Path file, Producer producer, HeldFiles held) {
        try {
            Path target = target(file);
            Path draft = newDraft(target);
            try {
                producer.fill(draft);
                sync(draft);
                held.replace(target, draft);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw new FileProblem(file, failure);
        }
    }

    /** Fails now, before a long computation, if the file could not be written after it. */
    public static void requireWritable(Path file) {
        try {
            Files.delete(newDraft(target(file)));
        } catch (IOException failure) {
            throw new FileProblem(file, failure);
        }
    }

    /** Throws {@link BadInput}, which points to {@code --overwrite}, if the file exists. */
    public static void requireAbsent(Path file) {
        if (Files.exists(file)) {
            throw new BadInput(
                    "--out", file + " already exists. Choose another name, or add --overwrite to replace it.");
        }
    }

    /** Deletes the drafts that a killed process left in a folder, in which nothing else may be writing. */
    public static void removeDrafts(Path folder) throws IOException {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, WholeFile::isDraft)) {
            for (Path draft : drafts) {
                Files.deleteIfExists(draft);
            }
        }
    }

    private static void fill(Path draft, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
            content.writeTo(out);
        }
    }

    private static boolean isDraft(Path file) {
        return String.valueOf(file.getFileName()).startsWith(DRAFT);
    }

    /** A link is written through, and a folder or a device is never replaced. */
    private static Path target(Path file) throws IOException {
        if (!Files.exists(file)) {
            return file.toAbsolutePath();
        }
        if (!Files.isRegularFile(file)) {
            throw new IOException(Files.isDirectory(file) ? "it is a folder" : "it is not an ordinary file");
        }
        return file.toRealPath();
    }

    private static Path newDraft(Path target) throws IOException {
        Path folder = target.resolveSibling("");
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        // Files.createTempFile would leave the result readable by its owner alone.
        return Files.createFile(draftName(target));
    }

    /** A hidden name beside a file, with its extension. */
    static Path draftName(Path target) {
        String name = String.valueOf(target.getFileName());
        String extension = name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        return target.resolveSibling(DRAFT + unique + extension);
    }

    /** Avoids FileChannel, which an interrupt closes: an interrupted run must still be able to save. */
    private static void sync(Path draft) throws IOException {
        try (FileOutputStream file = new FileOutputStream(draft.toFile(), true)) {
            file.getFD().sync();
        }
    }
}
