package lamella.io.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Objects;
import lamella.scenario.ExplainedFailure;

/** A file could not be written. The message is for users: which file, why, and what to do. */
public final class FileProblem extends ExplainedFailure {
    public FileProblem(Path file, IOException cause) {
        super("Cannot write " + file + ": " + reason(cause) + ". " + remedy(cause), cause);
    }

    private FileProblem(String message, IOException cause) {
        super(message, cause);
    }

    static FileProblem held(Path file, String consequence, IOException cause) {
        return new FileProblem(
                "Cannot replace " + file + ": it seems to be open in another program, such as a spreadsheet or a PDF"
                        + " reader, or else it is read-only. Close it and try again. " + consequence,
                cause);
    }

    /** Why an operation on a file failed, as a clause. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
            return ((FileSystemException) failure).getFile() + " is a file, not a folder";
        }
        if (isDiskFull(failure)) {
            return "the disk is full";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, "the system gave no reason");
    }

    private static String remedy(IOException failure) {
        return isDiskFull(failure)
                ? "Free some space, or choose another disk."
                : "Choose a place that you can write to.";
    }

    /** Java has no exception for a full disk. In another language the system's own words are shown instead. */
    static boolean isDiskFull(IOException failure) {
        String message = String.valueOf(failure.getMessage());
        return message.contains("No space left") || message.contains("not enough space") || message.contains("quota");
    }
}
