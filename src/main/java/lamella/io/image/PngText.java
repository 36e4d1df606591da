package lamella.io.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.InflaterInputStream;
import lamella.scenario.BadInput;
import lamella.scenario.Limits;

/**
 * The data of an iTXt chunk (PNG specification): a keyword, a compression flag and method, a language, a translated
 * keyword and the text. A zero byte ends each of the three names.
 */
public final class PngText {
    private PngText() {}

    public static byte[] encode(String keyword, String text) {
        return (keyword + "\0\0\0\0\0" + text).getBytes(UTF_8);
    }

    public static String keyword(byte[] data) {
        return new String(data, 0, endOfName(data, 0), ISO_8859_1);
    }

    /** A program that shrinks PNG files may have compressed it. */
    public static String text(byte[] data) {
        int flag = endOfName(data, 0) + 1;
        int start = endOfName(data, endOfName(data, flag + 2) + 1) + 1;
        if (start > data.length) {
            throw damaged();
        }
        InputStream stored = new ByteArrayInputStream(data, start, data.length - start);
        try (InputStream in = data[flag] == 0 ? stored : new InflaterInputStream(stored)) {
            byte[] text = in.readNBytes(Limits.FILE_BYTES + 1);
            if (text.length > Limits.FILE_BYTES) {
                throw damaged();
            }
            return new String(text, UTF_8);
        } catch (IOException notZlib) {
            throw damaged();
        }
    }

    private static int endOfName(byte[] data, int start) {
        int end = start;
        while (end < data.length && data[end] != 0) {
            end++;
        }
        return end;
    }

    private static BadInput damaged() {
        return new BadInput("", "It is damaged: its text cannot be unpacked.");
    }
}
