package lamella.ui.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamella.io.Variant;
import lamella.render.style.Palette;
import lamella.scenario.Scenario;

/** The name and colour of each pane, as its caption, the timeline and the side panel show them. */
public record PaneLegend(Map<Variant, Entry> entries) {
    /** The colour is as CSS writes it. */
    public record Entry(String label, String colour) {}

    static PaneLegend of(Scenario base, List<Variant> panes, Palette palette) {
        Map<Variant, Entry> entries = new HashMap<>();
        for (Variant pane : panes) {
            entries.put(
                    pane,
                    new Entry(
                            pane.label(),
                            Palette.hex(palette.of(pane.applyTo(base).scheme()))));
        }
        return new PaneLegend(entries);
    }

    /** A pane that is switched off has its own label, and is grey. */
    public Entry of(Variant pane) {
        return entries.getOrDefault(pane, new Entry(pane.label(), "-color-fg-muted"));
    }
}
