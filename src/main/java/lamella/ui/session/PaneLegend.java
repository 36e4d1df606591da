package lamella.ui.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamella.io.Variant;
import lamella.render.style.Palette;
import lamella.render.style.Series;
import lamella.scenario.Scenario;

/** The name and colour of each pane, as its caption, the timeline and the side panel show them. */
public record PaneLegend(Map<Variant, Entry> entries) {
    /** The colour is as CSS writes it. */
    public record Entry(String label, String colour) {}

    static PaneLegend of(Scenario base, List<Variant> panes, Palette palette) {
        List<Series> series =
                Series.of(panes.stream().map(pane -> pane.applyTo(base)).toList());
        Map<Variant, Entry> entries = new HashMap<>();
        for (int k = 0; k < panes.size(); k++) {
            entries.put(
                    panes.get(k),
                    new Entry(series.get(k).label(), Palette.hex(series.get(k).colour(palette))));
        }
        return new PaneLegend(entries);
    }

    /** In characters. */
    public int longestLabel() {
        return entries.values().stream()
                .mapToInt(entry -> entry.label().length())
                .max()
                .orElse(0);
    }

    /** A pane that is switched off has its own label, and is grey. */
    public Entry of(Variant pane) {
        return entries.getOrDefault(pane, new Entry(pane.label(), "-color-fg-muted"));
    }
}
