package lamella.ui.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamella.io.Variant;
import lamella.simulation.Measurements;

/** One row of measurements for each frame of each variant. Only a run of some hundred thousand frames outgrows it, and is thinned. */
final class MeasurementLog {
    private static final int BYTES_PER_ROW = 200;
    private static final int BYTES_PER_BODY = 120;

    private final long budget;
    private final Map<Variant, Track> tracks = new HashMap<>();
    private int stride = 1;

    MeasurementLog(long budget) {
        this.budget = budget;
    }

    void add(Variant variant, Measurements row) {
        tracks.computeIfAbsent(variant, unused -> new Track()).add(row, stride);
        if (bytes() > budget && rows(variant).size() > 2) {
            stride *= 2;
            tracks.values().forEach(Track::halve);
        }
    }

    List<Measurements> rows(Variant variant) {
        Track track = tracks.get(variant);
        return track == null ? List.of() : List.copyOf(track.rows);
    }

    List<Measurements.Event> events(Variant variant) {
        Track track = tracks.get(variant);
        return track == null ? List.of() : track.rows.get(track.rows.size() - 1).events();
    }

    boolean isComplete() {
        return stride == 1;
    }

    long bytes() {
        return tracks.values().stream().mapToLong(track -> track.bytes).sum();
    }

    /** Every stride-th row of one variant, and the newest. */
    private static final class Track {
        private List<Measurements> rows = new ArrayList<>();
        private long seen;
        private long bytes;

        void add(Measurements row, int stride) {
            if (seen > 0 && (seen - 1) % stride != 0) {
                bytes -= bytesOf(rows.remove(rows.size() - 1));
            }
            rows.add(row);
            bytes += bytesOf(row);
            seen++;
        }

        void halve() {
            List<Measurements> kept = new ArrayList<>();
            for (int k = 0; k < rows.size(); k++) {
                if (k % 2 == 0 || k == rows.size() - 1) {
                    kept.add(rows.get(k));
                }
            }
            rows = kept;
            bytes = kept.stream().mapToLong(Track::bytesOf).sum();
        }

        private static long bytesOf(Measurements row) {
            return BYTES_PER_ROW + (long) BYTES_PER_BODY * row.bodies().size();
        }
    }
}
