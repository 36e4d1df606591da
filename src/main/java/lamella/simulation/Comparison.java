package lamella.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamella.curvature.Scheme;
import lamella.grid.Workers;
import lamella.scenario.Domain;
import lamella.scenario.Scenario;
import lamella.scenario.Timing;

/**
 * Several cases in lockstep. They may differ in anything but the end time and the frame interval. Use it from one
 * thread at a time.
 *
 * <p>The schemes do the same until a kink nears an interface, so cases that differ only by their scheme share one run
 * until then. Every case's results are the same to the bit as those of a lone run.
 */
public final class Comparison implements AutoCloseable {
    private final Workers workers;
    private final List<Scenario> scenarios = new ArrayList<>();

    /** The run of each scenario. A shared run stands here more than once, and has the first sharer's scheme. */
    private final List<Simulation> runs = new ArrayList<>();

    private Comparison(int threads) {
        workers = new Workers(threads);
    }

    public static Comparison start(Scenario scenario, List<Scheme> schemes, int threads) {
        return start(schemes.stream().map(scenario::withScheme).toList(), threads);
    }

    public static Comparison start(List<Scenario> scenarios, int threads) {
        Comparison comparison = new Comparison(threads);
        try {
            scenarios.forEach(comparison::begin);
        } catch (RuntimeException | Error failure) {
            comparison.close();
            throw failure;
        }
        return comparison;
    }

    /** One case, from a saved state. */
    public static Comparison resume(Scenario scenario, SimulationState state, int threads) {
        Comparison comparison = new Comparison(threads);
        comparison.append(scenario, comparison.resumed(scenario, state));
        return comparison;
    }

    public List<Scenario> scenarios() {
        return List.copyOf(scenarios);
    }

    public List<Scheme> schemes() {
        return scenarios.stream().map(Scenario::scheme).toList();
    }

    public double time() {
        return runs.get(0).time();
    }

    public int frameNumber() {
        return runs.get(0).progress().frame();
    }

    public boolean isFinished() {
        return runs.get(0).isFinished();
    }

    /** Steps all cases to the next frame. It throws as {@link Simulation#advance} does. */
    public void advance() {
        Map<Simulation, SimulationState> before = new LinkedHashMap<>();
        sharedRuns().forEach(run -> before.put(run, run.state()));
        onEach(runs, Simulation::advance);
        before.forEach((run, state) -> {
            if (run.hasSightedKink()) {
                onEach(separate(run, state), Simulation::advance);
            }
        });
    }

    /** The present frames, in the order of {@link #scenarios}. */
    public List<Frame> frames() {
        List<Frame> frames = collect(Simulation::frame);
        // Taking a frame evaluates the curvature, which may be the first to meet a kink.
        List<Simulation> parting =
                sharedRuns().stream().filter(Simulation::hasSightedKink).toList();
        parting.forEach(run -> separate(run, run.state()));
        return parting.isEmpty() ? frames : collect(Simulation::frame);
    }

    /** As {@link Simulation#frameAt}, for every case. */
    public List<Frame> framesAt(double time) {
        runs.get(0).requireAhead(time);
        Timing timing = scenarios.get(0).time();
        while (frameNumber() < timing.frameAt(time)) {
            advance();
        }
        if (isFinished() || timing.isSame(time, time())) {
            return frames();
        }
        sharedRuns().forEach(run -> separate(run, run.state()));
        return collect(run -> run.frameAt(time));
    }

    /** The state of the case at this place in {@link #scenarios}. */
    public SimulationState state(int place) {
        return runs.get(place).state();
    }

    /** Takes over a run that has reached {@link #frameNumber}, as the last case, and closes it. */
    public void add(Simulation caughtUp) {
        try (caughtUp) {
            if (caughtUp.time() != time()) {
                throw new IllegalArgumentException("A run at t = " + caughtUp.time() + " cannot join at " + time());
            }
            append(caughtUp.scenario(), resumed(caughtUp.scenario(), caughtUp.state()));
        }
    }

    /** Drops the case at this place in {@link #scenarios}. One case must stay. */
    public void remove(int place) {
        if (scenarios.size() == 1) {
            throw new IllegalArgumentException("The last case of a comparison cannot be removed.");
        }
        Simulation run = runs.get(place);
        if (runs.indexOf(run) == place && runs.lastIndexOf(run) > place) {
            separate(run, run.state());
        }
        runs.remove(place);
        scenarios.remove(place);
    }

    @Override
    public void close() {
        workers.close();
    }

    private void begin(Scenario scenario) {
        append(
                scenario,
                runs.stream()
                        .filter(run -> !run.hasSightedKink()
                                && run.scenario().withScheme(scenario.scheme()).equals(scenario))
                        .findFirst()
                        .orElseGet(() -> new Simulation(Solver.start(scenario, workers), workers)));
    }

    private void append(Scenario scenario, Simulation run) {
        if (!scenarios.isEmpty() && !scenario.time().equals(scenarios.get(0).time())) {
            throw new IllegalArgumentException("Cases in lockstep must have one end time and one frame interval.");
        }
        scenarios.add(scenario);
        runs.add(run);
    }

    private Simulation resumed(Scenario scenario, SimulationState state) {
        return new Simulation(Solver.resume(scenario, state, workers), workers);
    }

    private List<Simulation> sharedRuns() {
        return runs.stream()
                .distinct()
                .filter(run -> runs.indexOf(run) < runs.lastIndexOf(run))
                .toList();
    }

    /** Gives each sharer of a run but the first a run of its own, from a state that they all share. */
    private List<Simulation> separate(Simulation shared, SimulationState state) {
        List<Simulation> made = new ArrayList<>();
        for (int place = runs.indexOf(shared) + 1; place < runs.size(); place++) {
            if (runs.get(place).equals(shared)) {
                runs.set(place, resumed(scenarios.get(place), state));
                made.add(runs.get(place));
            }
        }
        return made;
    }

    private List<Frame> collect(Function<Simulation, Frame> take) {
        Map<Simulation, Frame> taken = new ConcurrentHashMap<>();
        onEach(runs, run -> taken.put(run, take.apply(run)));
        return IntStream.range(0, runs.size())
                .mapToObj(place -> Objects.requireNonNull(taken.get(runs.get(place)))
                        .as(scenarios.get(place).scheme()))
                .toList();
    }

    /**
     * Runs on one grid cost about the same, so they go whole to the threads as long as they share out evenly. Any that
     * are left over share their rows.
     */
    private void onEach(List<Simulation> chosen, Consumer<Simulation> action) {
        Map<Domain, List<Simulation>> byGrid = chosen.stream()
                .distinct()
                .collect(
                        Collectors.groupingBy(run -> run.scenario().domain(), LinkedHashMap::new, Collectors.toList()));
        for (List<Simulation> alike : byGrid.values()) {
            int sideBySide = alike.size() - alike.size() % workers.threads();
            Workers.Task task = (from, to, thread) -> alike.subList(from, to).forEach(action);
            workers.runApart(sideBySide, task);
            task.run(sideBySide, alike.size(), 0);
        }
    }
}
