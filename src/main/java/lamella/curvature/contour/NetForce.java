package lamella.curvature.contour;

import java.util.BitSet;
import lamella.grid.CutLinks;
import lamella.grid.Grid;
import lamella.grid.Weights;
import lamella.levelset.Crossings;

/**
 * Surface tension has no net force on a closed interface, ∮κn ds = 0, nor along a wall that it meets at a right angle.
 * Its sum over the cut links has one of the size of the truncation error, which sets a heavy drop in a thin gas
 * wandering.
 *
 * <p>This takes it out, as the linear part ax + by of κ. A contour that passes near a kink is left as its scheme has
 * it, since what the schemes do there is the subject of the comparison.
 */
public final class NetForce {
    private final Grid grid;
    private final int speckLinks;
    private final Crossings crossings;
    private final CutLinks links;
    private final BitSet done = new BitSet();
    private int count;
    private double meanX;
    private double meanY;
    private double slopeX;
    private double slopeY;

    /** A contour of no more than {@code speckLinks} crossings is all kink, and is treated in any case. */
    public NetForce(Grid grid, Crossings crossings, int speckLinks) {
        this.grid = grid;
        this.speckLinks = speckLinks;
        this.crossings = crossings;
        links = crossings.links();
    }

    public void cancel(BitSet nearKinks) {
        done.clear();
        for (int link = 0; link < links.count(); link = done.nextClearBit(link)) {
            int first = crossings.firstOfContour(link);
            if (measure(first, nearKinks)) {
                subtract(first);
            }
        }
    }

    /** Finds a and b, with x and y from the first crossing. False if the contour is to be left as it is. */
    private boolean measure(int first, BitSet nearKinks) {
        double x = 0;
        double y = 0;
        double sumX = 0;
        double sumY = 0;
        double forceX = 0;
        double forceY = 0;
        double areaX = 0;
        double areaY = 0;
        int turnsX = 0;
        int turnsY = 0;
        boolean smooth = true;
        int last = first;
        count = 0;
        for (int link = first; link != Crossings.NONE && !done.get(link); link = crossings.next(link)) {
            x += crossings.offsetX(last, link);
            y += crossings.offsetY(last, link);
            last = link;
            done.set(link);
            smooth &= !nearKinks.get(link);
            int outwardX = links.leavesBody(link) ? links.stepX(link) : -links.stepX(link);
            int outwardY = links.leavesBody(link) ? links.stepY(link) : -links.stepY(link);
            forceX += outwardX * links.curvature(link);
            double weight = Weights.of(grid, links.cellX(link));
            forceY += outwardY * weight * links.curvature(link);
            areaX += outwardX * x;
            areaY += outwardY * weight * y;
            turnsX += outwardY;
            turnsY += outwardX;
            sumX += x;
            sumY += y;
            count++;
        }

        // A contour meets the bottom or top on a link along x, and that wall bears its force along y.
        boolean open = crossings.next(last) == Crossings.NONE;
        boolean heldInY = open && (links.isAlongX(first) || links.isAlongX(last));
        boolean heldInX = open && !(links.isAlongX(first) && links.isAlongX(last));
        boolean spans = open ? (heldInX ? turnsX : turnsY) != 0 : turnsX != 0 || turnsY != 0;
        meanX = sumX / count;
        meanY = sumY / count;
        slopeX = heldInX || grid.axisymmetric() || areaX == 0 ? 0 : forceX / areaX;
        slopeY = heldInY || areaY == 0 ? 0 : forceY / areaY;
        return (smooth || count <= speckLinks) && !spans;
    }

    private void subtract(int first) {
        double x = -meanX;
        double y = -meanY;
        for (int k = 0, last = first, link = first; k < count; k++, last = link, link = crossings.next(link)) {
            x += crossings.offsetX(last, link);
            y += crossings.offsetY(last, link);
            links.setCurvature(link, links.curvature(link) - slopeX * x - slopeY * y);
        }
    }
}
