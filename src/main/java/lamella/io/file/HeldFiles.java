package lamella.io.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/**
 * Replaces and deletes files that another program may have open. Windows then refuses to rename or replace them: for a
 * moment if it is a virus scanner, and until the user closes the file if it is a spreadsheet or a PDF reader.
 *
 * @param renamer the system's rename, or a test's imitation of Windows
 */
public record HeldFiles(Renamer renamer, long pauseMillis) {
    public static final HeldFiles SYSTEM =
            new HeldFiles((from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE), 150);

    private static final int ATTEMPTS = 10;
    private static final String KEPT = ".lamella-new";

    /** Renames a file, replacing any that has the new name. */
    @FunctionalInterface
    public interface Renamer {
        void rename(Path from, Path to) throws IOException;
    }

    /** Puts a finished draft in a file's place. If the file stays held, the draft is kept beside it under a new name. */
    void replace(Path file, Path draft) throws IOException {
        String name = String.valueOf(file.getFileName());
        int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
        Path kept = file.resolveSibling(name.substring(0, dot) + KEPT + name.substring(dot));
        try {
            rename(draft, file);
        } catch (IOException failure) {
            if (!isHeld(file, failure)) {
                throw failure;
            }
            rename(draft, kept);
            throw FileProblem.held(
                    file, "What should replace it is in " + kept.getFileName() + ", beside it.", failure);
        }
        // Remove the copy that an earlier failure left beside the file, if there is one.
        kept.toFile().delete();
    }

    /** Deletes all of these files that exist, or none: each is first renamed, which can be undone. */
    public void deleteAll(List<Path> files) {
        Map<Path, Path> setAside = new LinkedHashMap<>();
        for (Path file : files) {
            try {
                if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
                    throw new IOException("it is a folder");
                }
                if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                    Path aside = WholeFile.draftName(file);
                    rename(file, aside);
                    setAside.put(file, aside);
                }
            } catch (IOException failure) {
                setAside.forEach(this::putBack);
                throw isHeld(file, failure)
                        ? FileProblem.held(file, "Nothing was deleted.", failure)
                        : new FileProblem(file, failure);
            }
        }
        setAside.values().forEach(aside -> aside.toFile().delete());
    }

    private void putBack(Path file, Path aside) {
        try {
            rename(aside, file);
        } catch (IOException failure) {
            throw new FileProblem(file, failure);
        }
    }

    private void rename(Path from, Path to) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                renamer.rename(from, to);
                return;
            } catch (IOException failure) {
                if (attempt == ATTEMPTS || !isRefusal(failure)) {
                    throw failure;
                }
                LockSupport.parkNanos(pauseMillis * 1_000_000);
            }
        }
    }

    private static boolean isHeld(Path file, IOException failure) {
        return isRefusal(failure)
                && Files.isRegularFile(file)
                && Files.isWritable(file.toAbsolutePath().resolveSibling(""));
    }

    /** Windows reports either denied access or a sharing violation, which has no class and is worded in any language. */
    private static boolean isRefusal(IOException failure) {
        return failure instanceof AccessDeniedException
                || (failure.getClass() == FileSystemException.class && !FileProblem.isDiskFull(failure));
    }
}
