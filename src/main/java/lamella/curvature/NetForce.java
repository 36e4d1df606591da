package lamella.curvature;

import java.util.BitSet;
import lamella.grid.CutLinks;
import lamella.levelset.Crossings;

/**
 * Surface tension has no net force on a closed interface, ∮κn ds = 0, but its sum over the cut links has one of the
 * size of the truncation error. That is enough to set a heavy drop in a thin gas wandering.
 *
 * <p>This takes it out, as the linear part ax + by of κ. A contour that passes near a kink is left as its scheme has
 * it, since what the schemes do there is the subject of the comparison.
 */
final class NetForce {
    private final Crossings crossings;
    private final CutLinks links;
    private final BitSet done = new BitSet();
    private double meanX;
    private double meanY;
    private double slopeX;
    private double slopeY;

    NetForce(Crossings crossings) {
        this.crossings = crossings;
        links = crossings.links();
    }

    void cancel(BitSet nearKinks) {
        done.clear();
        for (int first = 0; first < links.count(); first = done.nextClearBit(first)) {
            if (measure(first, nearKinks)) {
                subtract(first);
            }
        }
    }

    /** Finds a and b, with x and y from the first crossing. False if the contour is open or passes near a kink. */
    private boolean measure(int first, BitSet nearKinks) {
        double x = 0;
        double y = 0;
        double sumX = 0;
        double sumY = 0;
        double forceX = 0;
        double forceY = 0;
        double areaX = 0;
        double areaY = 0;
        int count = 0;
        int turnsX = 0;
        int turnsY = 0;
        boolean smooth = true;
        int link = first;
        for (; !done.get(link) && crossings.next(link) != Crossings.NONE; link = crossings.next(link)) {
            done.set(link);
            smooth &= !nearKinks.get(link);
            int outwardX = links.leavesBody(link) ? links.stepX(link) : -links.stepX(link);
            int outwardY = links.leavesBody(link) ? links.stepY(link) : -links.stepY(link);
            forceX += outwardX * links.curvature(link);
            forceY += outwardY * links.curvature(link);
            areaX += outwardX * x;
            areaY += outwardY * y;
            turnsX += outwardY;
            turnsY += outwardX;
            sumX += x;
            sumY += y;
            count++;
            x += crossings.offsetX(link, crossings.next(link));
            y += crossings.offsetY(link, crossings.next(link));
        }
        boolean closed = link == first && count > 0 && turnsX == 0 && turnsY == 0;
        done.set(link);
        meanX = sumX / count;
        meanY = sumY / count;
        slopeX = forceX / areaX;
        slopeY = forceY / areaY;
        return closed && smooth && areaX != 0 && areaY != 0;
    }

    private void subtract(int first) {
        double x = -meanX;
        double y = -meanY;
        int link = first;
        do {
            links.setCurvature(link, links.curvature(link) - slopeX * x - slopeY * y);
            x += crossings.offsetX(link, crossings.next(link));
            y += crossings.offsetY(link, crossings.next(link));
            link = crossings.next(link);
        } while (link != first);
    }
}
