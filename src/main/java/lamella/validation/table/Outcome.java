package lamella.validation.table;

import java.util.List;
import lamella.render.chart.LinePlot;

/** What one benchmark found: rows of the table, and plots of measured beside expected. */
public record Outcome(String title, List<Check> checks, List<LinePlot> plots) {
    public boolean passed() {
        return checks.stream().allMatch(Check::passed);
    }

    /** The same rows under a title that says how they were run. */
    public Outcome titled(String suffix) {
        return new Outcome(title + ", " + suffix, checks, plots);
    }
}
