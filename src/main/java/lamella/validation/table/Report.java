package lamella.validation.table;

import java.util.List;
import java.util.Locale;

/** The validation table in words. */
public final class Report {
    private Report() {}

    /** One benchmark's rows, aligned for a terminal. */
    public static String text(Outcome outcome) {
        StringBuilder text = new StringBuilder(outcome.title()).append('\n');
        for (Check check : outcome.checks()) {
            text.append(String.format(
                    Locale.ROOT,
                    "  %-4s  %-56s %-24s expected %s\n",
                    mark(check),
                    check.quantity(),
                    check.measured(),
                    check.expected()));
        }
        return text.toString();
    }

    public static String markdown(List<Outcome> outcomes) {
        StringBuilder table = new StringBuilder("| Case | Quantity | Measured | Expected | |\n|---|---|---|---|---|\n");
        for (Outcome outcome : outcomes) {
            String title = outcome.title();
            for (Check check : outcome.checks()) {
                String row =
                        String.join(" | ", title, check.quantity(), check.measured(), check.expected(), mark(check));
                table.append("| ").append(row).append(" |\n");
                title = "";
            }
        }
        return table.toString();
    }

    public static String verdict(List<Outcome> outcomes) {
        List<Check> checks = outcomes.stream()
                .flatMap(outcome -> outcome.checks().stream())
                .filter(Check::judged)
                .toList();
        long met = checks.stream().filter(Check::passed).count();
        return met + " of " + checks.size() + " checks met.";
    }

    private static String mark(Check check) {
        return !check.judged() ? "" : check.passed() ? "ok" : "MISS";
    }
}
