package lamella.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import lamella.curvature.Scheme;
import lamella.grid.Workers;
import lamella.scenario.Scenario;

/**
 * Several schemes on one case, in lockstep. Use it from one thread at a time.
 *
 * <p>The schemes do the same until a kink nears an interface, so one run stands for all until then. After that each has
 * its own, and they share the threads. Every scheme's results are the same to the bit as those of a lone run.
 */
public final class Comparison implements AutoCloseable {
    private final Workers workers;
    private final List<Scheme> schemes;
    /** One run for each scheme, or a single one that stands for all. */
    private final List<Simulation> runs = new ArrayList<>();

    private Comparison(List<Scheme> schemes, int threads) {
        this.schemes = new ArrayList<>(schemes);
        workers = new Workers(threads);
    }

    public static Comparison start(Scenario scenario, List<Scheme> schemes, int threads) {
        Comparison comparison = new Comparison(schemes, threads);
        for (Scheme scheme : schemes) {
            if (comparison.runs.isEmpty() || comparison.leader().hasSightedKink()) {
                comparison.adopt(Solver.start(scenario.withScheme(scheme), comparison.workers));
            }
        }
        return comparison;
    }

    /** The scenario's one scheme, from a saved state. */
    public static Comparison resume(Scenario scenario, SimulationState state, int threads) {
        Comparison comparison = new Comparison(List.of(scenario.scheme()), threads);
        comparison.adopt(Solver.resume(scenario, state, comparison.workers));
        return comparison;
    }

    public List<Scheme> schemes() {
        return List.copyOf(schemes);
    }

    public double time() {
        return leader().time();
    }

    public int frameNumber() {
        return leader().progress().frame();
    }

    public boolean isFinished() {
        return leader().isFinished();
    }

    /** Steps all schemes to the next frame. It throws as {@link Simulation#advance} does. */
    public void advance() {
        if (isShared()) {
            SimulationState before = leader().state();
            leader().advance();
            if (leader().hasSightedKink()) {
                separate(before);
                runs.subList(1, runs.size()).forEach(Simulation::advance);
            }
        } else {
            onEach(run -> {
                run.advance();
                return run;
            });
        }
    }

    /** The present frames, in the order of {@link #schemes}. */
    public List<Frame> frames() {
        if (isShared()) {
            Frame frame = leader().frame();
            if (!leader().hasSightedKink()) {
                return schemes.stream().map(frame::as).toList();
            }
            separate(leader().state());
        }
        return onEach(Simulation::frame);
    }

    /** As {@link Simulation#frameAt}, for every scheme. */
    public List<Frame> framesAt(double time) {
        leader().requireAhead(time);
        Scenario scenario = leader().scenario();
        while (frameNumber() < scenario.time().frameAt(time)) {
            advance();
        }
        if (isFinished() || scenario.time().isSame(time, time())) {
            return frames();
        }
        if (isShared()) {
            separate(leader().state());
        }
        return onEach(run -> run.frameAt(time));
    }

    public SimulationState state(Scheme scheme) {
        return (isShared() ? leader() : runs.get(schemes.indexOf(scheme))).state();
    }

    /** Takes over a run of the same case under another scheme, which has reached {@link #frameNumber}, and closes it. */
    public void add(Simulation caughtUp) {
        try (caughtUp) {
            Scheme scheme = caughtUp.scenario().scheme();
            if (caughtUp.time() != time() || schemes.contains(scheme)) {
                throw new IllegalArgumentException(scheme.label() + " is here already, or is at another time.");
            }
            if (isShared()) {
                separate(leader().state());
            }
            schemes.add(scheme);
            adopt(Solver.resume(caughtUp.scenario(), caughtUp.state(), workers));
        }
    }

    /** Drops a scheme other than the last one. */
    public void remove(Scheme scheme) {
        int place = schemes.indexOf(scheme);
        if (place < 0 || schemes.size() == 1) {
            throw new IllegalArgumentException(scheme.label() + " is not here, or is the last scheme.");
        }
        if (isShared() && place == 0) {
            separate(leader().state());
        }
        if (!isShared()) {
            runs.remove(place);
        }
        schemes.remove(place);
    }

    @Override
    public void close() {
        workers.close();
    }

    private Simulation leader() {
        return runs.get(0);
    }

    private boolean isShared() {
        return runs.size() < schemes.size();
    }

    private void adopt(Solver solver) {
        runs.add(new Simulation(solver, workers));
    }

    /** Gives each scheme after the first its own run, from a state that they all share. */
    private void separate(SimulationState state) {
        for (Scheme scheme : schemes.subList(1, schemes.size())) {
            adopt(Solver.resume(leader().scenario().withScheme(scheme), state, workers));
        }
    }

    /** Whole runs go to the threads as long as they share out evenly; any that are left over share their rows. */
    private <T> List<T> onEach(Function<Simulation, T> action) {
        int sideBySide = runs.size() - runs.size() % workers.threads();
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(runs.size());
        Workers.Task task = (from, to, thread) -> {
            for (int run = from; run < to; run++) {
                results.set(run, action.apply(runs.get(run)));
            }
        };
        workers.run(sideBySide, task);
        task.run(sideBySide, runs.size(), 0);
        return IntStream.range(0, runs.size()).mapToObj(results::get).toList();
    }
}
