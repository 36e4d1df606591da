package lamella.converge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lamella.io.format.Checkpoint;
import lamella.scenario.BadInput;
import lamella.scenario.Scenario;
import lamella.scenario.value.Numbers;
import lamella.simulation.Simulation;
import lamella.simulation.SimulationFailure;
import lamella.sweep.Outcome;
import lamella.sweep.Sweep;
import lamella.sweep.SweepFolder;
import lamella.sweep.SweepReport;

/**
 * What one grid of a study is expected to take, from timing its first steps. It is a rough guide: the step may shorten
 * as the flow speeds up, and Java is still compiling while the first grids are timed.
 */
public record Cost(String grid, double steps, double seconds) {
    private static final double TRIAL_SECONDS = 0.8;
    private static final int FEWEST_STEPS = 4;
    private static final int MOST_STEPS = 2000;

    /** For each grid that is not done yet, from coarse to fine. It takes about a second a grid. */
    public static List<Cost> of(SweepFolder folder, int threads) {
        SweepReport report = SweepReport.collect(folder);
        List<Cost> costs = new ArrayList<>();
        for (int run = 0; run < folder.sweep().size(); run++) {
            if (report.records().get(run).outcome() == Outcome.PENDING) {
                costs.add(of(folder.sweep().scenario(run), timeReached(folder, run), threads));
            }
        }
        return steadied(costs);
    }

    /** For a study that has not begun. */
    public static List<Cost> of(Sweep plan, int threads) {
        return steadied(IntStream.range(0, plan.size())
                .mapToObj(run -> of(plan.scenario(run), 0, threads))
                .toList());
    }

    /** A step that seems slower than one on a finer grid was timed while Java was compiling. */
    static List<Cost> steadied(List<Cost> timed) {
        List<Cost> costs = new ArrayList<>(timed);
        for (int n = costs.size() - 2; n >= 0; n--) {
            Cost coarse = costs.get(n);
            Cost fine = costs.get(n + 1);
            if (fine.seconds > 0 && coarse.seconds * fine.steps > fine.seconds * coarse.steps) {
                costs.set(n, new Cost(coarse.grid, coarse.steps, coarse.steps * fine.seconds / fine.steps));
            }
        }
        return costs;
    }

    private static Cost of(Scenario scenario, double reached, int threads) {
        List<Double> clock = new ArrayList<>();
        try (Simulation trial = Simulation.start(scenario, threads)) {
            while (!trial.isFinished() && trial.advanceWhile(() -> goesOn(clock))) {
                trial.measure();
            }
            if (clock.size() < 2) {
                return new Cost(Refinement.name(scenario), clock.size(), 0);
            }
            // Use the later half of the steps, after Java has compiled most of the code.
            int middle = (clock.size() - 1) / 2;
            double pace = (clock.get(clock.size() - 1) - clock.get(middle)) / (clock.size() - 1 - middle);
            double steps = (scenario.time().end() - reached) / trial.progress().stepSize();
            return new Cost(Refinement.name(scenario), steps, steps * pace);
        } catch (SimulationFailure hopeless) {
            // The run itself will fail as soon, and say why.
            return new Cost(Refinement.name(scenario), clock.size(), 0);
        }
    }

    /** Such as "about 4 min in all". */
    public static String total(List<Cost> costs) {
        return duration(costs.stream().mapToDouble(Cost::seconds).sum()) + " in all";
    }

    /** Such as "480 × 320: 5200 steps, about 40 s". */
    public String describe() {
        return grid + ": " + Numbers.rounded(Math.rint(steps), 2) + " steps, " + duration(seconds);
    }

    private static boolean goesOn(List<Double> clock) {
        clock.add(System.nanoTime() * 1e-9);
        return clock.size() <= FEWEST_STEPS
                || (clock.size() <= MOST_STEPS && clock.get(clock.size() - 1) - clock.get(0) < TRIAL_SECONDS);
    }

    private static double timeReached(SweepFolder folder, int run) {
        try {
            return Checkpoint.read(folder.runFolder(run)).time();
        } catch (BadInput missingOrDamaged) {
            return 0;
        }
    }

    private static String duration(double seconds) {
        if (seconds < 1) {
            return "under a second";
        }
        double amount = seconds < 100 ? seconds : seconds < 6000 ? seconds / 60 : seconds / 3600;
        return "about " + Numbers.rounded(Math.rint(amount), 2)
                + (seconds < 100 ? " s" : seconds < 6000 ? " min" : " h");
    }
}
