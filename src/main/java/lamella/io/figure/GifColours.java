package lamella.io.figure;

import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;

/** Up to 255 colours and a transparent one. Each pixel takes the nearest, undithered, which keeps files small. */
final class GifColours {
    static final int TRANSPARENT = 255;
    private static final int CACHE_BITS = 16;

    private final int[] colours;
    private final IndexColorModel model;
    private final int[] cachedPixels = new int[1 << CACHE_BITS];
    private final byte[] cachedIndices = new byte[1 << CACHE_BITS];

    GifColours(int[] colours) {
        this.colours = Arrays.copyOf(colours, Math.min(colours.length, TRANSPARENT));
        model = new IndexColorModel(
                8, 256, Arrays.copyOf(this.colours, 256), 0, false, TRANSPARENT, DataBuffer.TYPE_BYTE);
    }

    IndexColorModel model() {
        return model;
    }

    byte[] indices(int[] pixels) {
        byte[] indices = new byte[pixels.length];
        for (int k = 0; k < pixels.length; k++) {
            int pixel = pixels[k] | 0xff000000;
            int slot = (pixel * 0x9e3779b9) >>> (Integer.SIZE - CACHE_BITS);
            if (cachedPixels[slot] != pixel) {
                cachedPixels[slot] = pixel;
                cachedIndices[slot] = (byte) nearest(pixel);
            }
            indices[k] = cachedIndices[slot];
        }
        return indices;
    }

    private int nearest(int pixel) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int index = 0; index < colours.length; index++) {
            int distance = 0;
            for (int shift = 0; shift <= 16; shift += 8) {
                int difference = ((pixel >> shift) & 0xff) - ((colours[index] >> shift) & 0xff);
                distance += difference * difference;
            }
            if (distance < least) {
                least = distance;
                best = index;
            }
        }
        return best;
    }
}
