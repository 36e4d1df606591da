package lamella.io.image;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import lamella.io.file.WholeFile;

/** A looping GIF. All pictures share one set of colours, so none flickers, and each stores only what changed. */
public final class Gif {
    private static final String METADATA = "javax_imageio_gif_image_1.0";
    private static final int TICKS_A_SECOND = 100;
    private static final int TRANSPARENT = 255;
    private static final int CACHE_BITS = 16;
    private static final Pattern ATTRIBUTE = Pattern.compile("(\\w+)=(\\S+)");

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final IndexColorModel model;
    private final int[] cachedPixels = new int[1 << CACHE_BITS];
    private final byte[] cachedIndices = new byte[1 << CACHE_BITS];
    private final int fps;
    private final int count;
    private byte[] shown = new byte[0];
    private int written;

    private Gif(int[] colours, int fps, int count) {
        model = new IndexColorModel(8, 256, Arrays.copyOf(colours, 256), 0, false, TRANSPARENT, DataBuffer.TYPE_BYTE);
        this.fps = fps;
        this.count = count;
    }

    public static void write(Path file, Pictures<BufferedImage> source, int[] colours, int fps, int count) {
        WholeFile.writeSlowly(file, out -> new Gif(colours, fps, count).write(out, source));
    }

    private void write(OutputStream out, Pictures<BufferedImage> source) throws IOException {
        // ImageIO would hide why a write failed, so it writes to memory, which is emptied after each picture.
        ByteArrayOutputStream pending = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(pending)) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            source.playInto(picture -> {
                add(picture);
                stream.flush();
                pending.writeTo(out);
                pending.reset();
            });
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
        pending.writeTo(out);
    }

    private void add(BufferedImage picture) throws IOException {
        int width = picture.getWidth();
        byte[] indices = indices(((DataBufferInt) picture.getRaster().getDataBuffer()).getData());
        byte[] changes = indices.clone();
        Rectangle changed = new Rectangle(0, 0, -1, -1);
        for (int k = 0; k < indices.length; k++) {
            if (written > 0 && shown[k] == indices[k]) {
                changes[k] = (byte) TRANSPARENT;
            } else {
                changed.add(k % width, k / width);
            }
        }
        changed.setSize(Math.max(1, changed.width + 1), Math.max(1, changed.height + 1));
        BufferedImage patch = new BufferedImage(changed.width, changed.height, BufferedImage.TYPE_BYTE_INDEXED, model);
        byte[] row = new byte[changed.width];
        for (int y = 0; y < changed.height; y++) {
            System.arraycopy(changes, (changed.y + y) * width + changed.x, row, 0, row.length);
            patch.getRaster().setDataElements(0, y, row.length, 1, row);
        }
        writer.writeToSequence(new IIOImage(patch, null, metadata(patch, changed)), null);
        shown = indices;
        written++;
    }

    /** Each pixel takes the nearest colour, undithered, which keeps files small. */
    private byte[] indices(int[] pixels) {
        byte[] indices = new byte[pixels.length];
        for (int k = 0; k < pixels.length; k++) {
            int pixel = pixels[k] | 0xff000000;
            int slot = (pixel * 0x9e3779b9) >>> (Integer.SIZE - CACHE_BITS);
            if (cachedPixels[slot] != pixel) {
                cachedPixels[slot] = pixel;
                cachedIndices[slot] = ((byte[]) model.getDataElements(pixel, null))[0];
            }
            indices[k] = cachedIndices[slot];
        }
        return indices;
    }

    private IIOMetadata metadata(BufferedImage patch, Rectangle place) throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(patch), null);
        IIOMetadataNode root = new IIOMetadataNode(METADATA);
        child(
                root,
                "ImageDescriptor",
                "imageLeftPosition=" + place.x + " imageTopPosition=" + place.y + " imageWidth=" + place.width
                        + " imageHeight=" + place.height + " interlaceFlag=FALSE");
        // Delays alternate so as to keep the rate on average. The last picture stays a second longer.
        int delay = TICKS_A_SECOND * (written + 1) / fps
                - TICKS_A_SECOND * written / fps
                + (written == count - 1 ? TICKS_A_SECOND : 0);
        child(
                root,
                "GraphicControlExtension",
                "disposalMethod=doNotDispose userInputFlag=FALSE transparentColorFlag=TRUE" + " transparentColorIndex="
                        + TRANSPARENT + " delayTime=" + delay);
        if (written == 0) {
            IIOMetadataNode extensions = child(root, "ApplicationExtensions", "");
            child(extensions, "ApplicationExtension", "applicationID=NETSCAPE authenticationCode=2.0")
                    .setUserObject(new byte[] {1, 0, 0});
            child(child(root, "CommentExtensions", ""), "CommentExtension", "").setAttribute("value", Format.SOFTWARE);
        }
        metadata.mergeTree(METADATA, root);
        return metadata;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name, String attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        ATTRIBUTE.matcher(attributes).results().forEach(pair -> node.setAttribute(pair.group(1), pair.group(2)));
        parent.appendChild(node);
        return node;
    }
}
