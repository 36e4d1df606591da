package lamella.ui.form;

import lamella.render.style.Unit;
import lamella.scenario.Scenario;

/** The units in which forms show a case's lengths and times. */
public record DisplayUnits(Unit length, Unit time) {
    /** Those of the panes' axes and the clock. */
    public static DisplayUnits of(Scenario scenario) {
        return new DisplayUnits(Unit.length(scenario.grid()), Unit.time(scenario.time()));
    }

    /** The unit to show in place of an SI unit. */
    public Unit unitFor(String si) {
        return switch (si) {
            case "m" -> length;
            case "s" -> time;
            default -> new Unit(si, 0);
        };
    }
}
