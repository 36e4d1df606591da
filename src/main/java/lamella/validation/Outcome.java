package lamella.validation;

import java.util.List;
import lamella.render.chart.LinePlot;

/** What one benchmark found: rows of the table, and plots of measured beside expected. */
public record Outcome(String title, List<Check> checks, List<LinePlot> plots) {
    public boolean passed() {
        return checks.stream().allMatch(Check::passed);
    }
}
