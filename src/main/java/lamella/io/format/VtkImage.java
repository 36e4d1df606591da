package lamella.io.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.StringJoiner;
import lamella.grid.Grid;
import lamella.scenario.Version;
import lamella.simulation.Frame;
import lamella.simulation.NodeValues;
import lamella.simulation.Quantity;

/** One frame as VTK XML image data. The nodes are its points, so that ParaView can contour φ as it is. */
final class VtkImage {
    private final OutputStream out;

    private VtkImage(OutputStream out) {
        this.out = out;
    }

    static void write(Frame frame, OutputStream out) throws IOException {
        new VtkImage(out).frame(frame);
    }

    private void frame(Frame frame) throws IOException {
        Grid grid = frame.grid();
        String extent = "0 " + (grid.nx() - 1) + " 0 " + (grid.ny() - 1) + " 0 0";
        line("<?xml version='1.0'?>");
        line("<VTKFile type='ImageData' version='1.0' byte_order='LittleEndian' header_type='UInt64'>");
        line("<ImageData WholeExtent='" + extent + "' Origin='" + grid.x(0) + " " + grid.y(0) + " 0' Spacing='"
                + grid.dx() + " " + grid.dy() + " " + grid.minSpacing() + "'>");
        line("<FieldData>");
        line("<DataArray type='Float64' Name='TimeValue' NumberOfTuples='1' format='ascii'>" + frame.time()
                + "</DataArray>");
        string("title", frame.scenario().title());
        string("scheme", frame.scheme().key());
        string("version", Version.NUMBER);
        line("</FieldData>");
        line("<Piece Extent='" + extent + "'>");
        line("<PointData Scalars='" + Quantity.LEVEL_SET.key() + "' Vectors='velocity'>");
        for (Quantity quantity : Quantity.values()) {
            array(quantity.key(), 1, frame.field(quantity));
        }
        array("velocity", 3, frame.velocityX(), frame.velocityY());
        line("</PointData>\n</Piece>\n</ImageData>\n</VTKFile>");
    }

    /** VTK spells a string as its bytes in decimal, ended by a zero, so no character of it can become markup. */
    private void string(String name, String text) throws IOException {
        StringJoiner codes = new StringJoiner(" ");
        for (byte code : (text.replace('\0', ' ') + '\0').getBytes(StandardCharsets.UTF_8)) {
            codes.add(Byte.toString(code));
        }
        line("<Array type='String' Name='" + name + "' NumberOfTuples='1' format='ascii'>" + codes + "</Array>");
    }

    /** Base 64 of the byte count and then the values. Components beyond those given are zero. */
    private void array(String name, int components, NodeValues... given) throws IOException {
        Grid grid = given[0].grid();
        int bytes = Math.multiplyExact(grid.nx() * grid.ny(), components * Float.BYTES);
        ByteBuffer data = ByteBuffer.allocate(Long.BYTES + bytes).order(ByteOrder.LITTLE_ENDIAN);
        data.putLong(bytes);
        for (int j = 0; j < grid.ny(); j++) {
            for (int i = 0; i < grid.nx(); i++) {
                for (int c = 0; c < components; c++) {
                    data.putFloat(c < given.length ? (float) given[c].at(i, j) : 0);
                }
            }
        }
        line("<DataArray type='Float32' Name='" + name + "' NumberOfComponents='" + components + "' format='binary'>");
        out.write(Base64.getEncoder().encode(data.array()));
        line("\n</DataArray>");
    }

    private void line(String markup) throws IOException {
        out.write((markup.replace('\'', '"') + '\n').getBytes(StandardCharsets.US_ASCII));
    }
}
