package lamella.io.run;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import lamella.io.file.FileProblem;
import lamella.io.file.HeldFiles;
import lamella.io.file.WholeFile;
import lamella.io.format.Checkpoint;
import lamella.io.format.Tables;
import lamella.io.format.VtkSeries;
import lamella.scenario.BadInput;
import org.jspecify.annotations.Nullable;

/** A run's folder, held so that no second process writes there at the same time. */
public final class ResultFolder implements AutoCloseable {
    /** The summary is deleted first, so that it never says "finished" while tables are missing. */
    private static final List<String> FILES = List.of(
            Tables.SUMMARY,
            Checkpoint.FILE_NAME,
            Tables.CASE,
            Tables.SERIES,
            Tables.BODIES,
            Tables.INTERFACE,
            VtkSeries.INDEX,
            VtkSeries.INTERFACE_INDEX);

    private static final String LOCK = ".lamella-lock";

    /** Retries, since a run whose launcher was killed keeps its lock for a moment. */
    private static final int LOCK_ATTEMPTS = 15;

    private static final long LOCK_PAUSE_NANOS = 100_000_000;

    private final Path path;
    private final FileChannel lock;

    private ResultFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** The names of the files that a run would replace in a folder; empty if there are none. */
    public static List<String> earlierResults(Path folder) {
        return FILES.stream().filter(name -> Files.exists(folder.resolve(name))).toList();
    }

    /** Makes the folder if need be. Throws {@link FileProblem} if it is unwritable, {@link BadInput} if in use. */
    public static ResultFolder claim(Path path) {
        WholeFile.requireWritable(path.resolve(Checkpoint.FILE_NAME));
        try {
            FileChannel lock = tryLock(path.resolve(LOCK));
            for (int attempt = 1; lock == null; attempt++) {
                if (attempt == LOCK_ATTEMPTS) {
                    throw new BadInput("--out", "Another run is writing to " + path + ". Wait for it, or stop it.");
                }
                LockSupport.parkNanos(LOCK_PAUSE_NANOS);
                lock = tryLock(path.resolve(LOCK));
            }
            WholeFile.removeDrafts(path);
            if (Files.isDirectory(path.resolve(VtkSeries.FOLDER))) {
                WholeFile.removeDrafts(path.resolve(VtkSeries.FOLDER));
            }
            return new ResultFolder(path, lock);
        } catch (IOException failure) {
            throw new FileProblem(path, failure);
        }
    }

    public Path path() {
        return path;
    }

    /** Deletes the files that an earlier run wrote here, and no others. If one cannot be deleted, none is. */
    public void clear() {
        clear(HeldFiles.SYSTEM);
    }

    void clear(HeldFiles held) {
        try {
            held.deleteAll(files());
            if (Files.isDirectory(path.resolve(VtkSeries.FOLDER))) {
                removeIfEmpty(path.resolve(VtkSeries.FOLDER));
            }
        } catch (IOException failure) {
            throw new FileProblem(path, failure);
        }
    }

    /** Every file that a run may have written here. */
    public List<Path> files() throws IOException {
        List<Path> files = new ArrayList<>(FILES.stream().map(path::resolve).toList());
        Path fields = path.resolve(VtkSeries.FOLDER);
        if (Files.isDirectory(fields)) {
            try (DirectoryStream<Path> images = Files.newDirectoryStream(fields, VtkSeries::isFrame)) {
                images.forEach(files::add);
            }
        }
        return files;
    }

    /** Deletes a folder and tells whether it did; one that still holds something is left. */
    public static boolean removeIfEmpty(Path folder) throws IOException {
        try {
            return Files.deleteIfExists(folder);
        } catch (DirectoryNotEmptyException holdsOtherFiles) {
            return false;
        }
    }

    @Override
    public void close() {
        try (lock) {
            Files.deleteIfExists(path.resolve(LOCK));
        } catch (IOException ignored) {
            // The lock ends with the process, and its file is harmless.
        }
    }

    /** Null if another run has the lock. That run deletes the file when it ends, so check that ours was not replaced. */
    private static @Nullable FileChannel tryLock(Path file) throws IOException {
        try {
            Files.createFile(file);
        } catch (FileAlreadyExistsException heldOrLeftBehind) { // Either way, try to lock it.
        }
        Optional<Object> before = identity(file);
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (before.isPresent() && tryLock(channel) && before.equals(identity(file))) {
            return channel;
        }
        channel.close();
        return null;
    }

    private static Optional<Object> identity(Path file) throws IOException {
        try {
            return Optional.of(Objects.requireNonNullElse(
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file));
        } catch (NoSuchFileException gone) {
            return Optional.empty();
        }
    }

    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        } catch (IOException unsupported) {
            // Some cluster file systems have no locks. That is no reason not to run.
            return true;
        }
    }
}
