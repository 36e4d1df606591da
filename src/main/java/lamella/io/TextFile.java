package lamella.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import lamella.scenario.BadInput;
import lamella.scenario.Limits;

/** Reads a case file's text in whichever encoding an editor saved it. */
final class TextFile {
    private TextFile() {}

    static String read(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInput("", file + " is a folder, not a case file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
            if (bytes.length > Limits.FILE_BYTES) {
                throw new BadInput(
                        "", file + " is too large for a case file: the limit is " + (Limits.FILE_BYTES >> 20) + " MB.");
            }
            return decode(bytes);
        } catch (IOException failure) {
            throw new BadInput("", "Cannot read " + file + ": " + FileProblem.reason(failure) + ".");
        }
    }

    private static String decode(byte[] bytes) {
        Charset wide = wideCharset(bytes);
        if (!wide.equals(StandardCharsets.UTF_8)) {
            return new String(bytes, wide);
        }
        try {
            return wide.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            // Only titles and comments can hold such bytes, so this guess never changes a result.
            int start = bytes.length >= 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB ? 3 : 0;
            return new String(bytes, start, bytes.length - start, Charset.forName("windows-1252"));
        }
    }

    /** A case starts with a byte-order mark or an ASCII character; either shows the width and order of the units. */
    private static Charset wideCharset(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        }
        if (bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
