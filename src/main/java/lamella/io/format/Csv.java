package lamella.io.format;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lamella.io.file.Quoting;
import lamella.io.file.WholeFile;
import lamella.scenario.BadInput;

/** Writes a table row by row: UTF-8, commas, and numbers that read back exactly in any locale. */
public final class Csv {
    /** Adds a table's rows. */
    @FunctionalInterface
    public interface Rows {
        void addTo(Csv table) throws IOException;
    }

    private final Writer out;
    private final StringBuilder row = new StringBuilder();

    private Csv(Writer out) {
        this.out = out;
    }

    /** Writes a whole table. The header names the columns, with commas between them. */
    public static void write(Path file, String header, Rows rows) {
        WholeFile.write(file, stream -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            out.append(header).append('\n');
            rows.addTo(new Csv(out));
            out.flush();
        });
    }

    /** The rows of a table over time that Lamella wrote, each by column name. What is missing is NaN. */
    static List<ToDoubleFunction<String>> readNumbers(Path file) {
        try {
            List<String> lines = Files.readAllLines(file);
            List<String> names = List.of(lines.get(0).split(",", -1));
            if (!names.get(0).equals("time")) {
                throw new IOException("a spreadsheet has saved it with another separator");
            }
            List<ToDoubleFunction<String>> rows = new ArrayList<>();
            for (String line : lines.subList(1, lines.size())) {
                String[] cells = line.split(",", -1);
                double[] values = IntStream.range(0, names.size())
                        .mapToDouble(n -> cells[n].isEmpty() ? Double.NaN : Double.parseDouble(cells[n]))
                        .toArray();
                rows.add(name -> names.contains(name) ? values[names.indexOf(name)] : Double.NaN);
            }
            return rows;
        } catch (IOException | NumberFormatException | IndexOutOfBoundsException unreadable) {
            throw new BadInput(
                    "",
                    file
                            + " is missing, or has been changed. Restore it, or delete its folder to have that run made again.");
        }
    }

    public Csv whole(long value) {
        row.append(value).append(',');
        return this;
    }

    /** A value that is not finite does not exist, and leaves its cell empty. */
    public Csv number(double value) {
        if (Double.isFinite(value)) {
            row.append(value);
        }
        row.append(',');
        return this;
    }

    public Csv text(String value) {
        row.append(Quoting.cell(value)).append(',');
        return this;
    }

    public void endRow() throws IOException {
        row.setCharAt(row.length() - 1, '\n');
        out.append(row);
        row.setLength(0);
    }
}
