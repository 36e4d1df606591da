package lamella.ui.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import lamella.io.Variant;
import lamella.io.format.Checkpoint;
import lamella.scenario.ExplainedFailure;
import lamella.scenario.Scenario;
import lamella.simulation.Comparison;
import lamella.simulation.Simulation;
import lamella.simulation.SimulationState;
import org.jspecify.annotations.Nullable;

/**
 * Carries out a run's commands, a frame at a time, on the thread that calls {@link #serve}.
 *
 * <p>Each variant is in step with the others, catching up with them, or paused because its pane is switched off.
 */
final class RunLoop implements AutoCloseable {
    /** While both have work, catching up gets this many times the others' share, or it would never reach them. */
    private static final double CATCH_UP_SHARE = 2;

    private final Run run;
    private final History history;
    private final int threads;

    /** In the order of the comparison's cases. */
    private final List<Variant> inStep;

    private final Map<Variant, Simulation> behind = new LinkedHashMap<>();
    private final Map<Variant, SimulationState> paused = new HashMap<>();
    private Scenario scenario;
    private Comparison comparison;
    private double wallSeconds;

    /** The seconds that catching up may take before the others get their next frame. */
    private double credit;

    private RunLoop(Run run, int threads) {
        this.run = run;
        this.threads = threads;
        history = run.history();
        scenario = run.scenario();
        inStep = new ArrayList<>(run.firstVariants());
        comparison = run.origin().isEmpty()
                ? Comparison.start(
                        inStep.stream()
                                .map(variant -> variant.applyTo(scenario))
                                .toList(),
                        threads)
                : resume(run.origin().stream().map(Checkpoint::state).toList());
    }

    /** Works on the run until the thread is interrupted or the run fails. */
    static void serve(Run run, int threads) {
        try (RunLoop loop = new RunLoop(run, threads)) {
            loop.recordStart();
            while (!Thread.currentThread().isInterrupted()) {
                if (!loop.work()) {
                    run.awaitCommand();
                }
            }
        } catch (InterruptedException | CancellationException replaced) {
            Thread.currentThread().interrupt();
        } catch (ExplainedFailure failure) {
            fail(run, failure.getMessage());
        } catch (OutOfMemoryError full) {
            fail(run, "The memory ran out. Take a coarser grid or fewer panes.");
        } catch (RuntimeException | Error fault) {
            fail(run, "The solver met a fault of its own (" + fault + "). Try another grid or scheme.");
        } finally {
            run.end();
        }
    }

    private static void fail(Run run, @Nullable String message) {
        Status last = run.status();
        run.publish(new Status(last.newest(), Map.of(), last.wallSeconds(), message));
    }

    private void recordStart() {
        for (int k = 0; k < run.origin().size(); k++) {
            Checkpoint checkpoint = run.origin().get(k);
            history.backfill(
                    inStep.get(k),
                    checkpoint.history().stream()
                            .filter(row -> row.time() < comparison.time())
                            .toList());
            wallSeconds = checkpoint.wallSeconds();
        }
        history.add(inStep, comparison.frames());
        publish();
    }

    /** Does the most urgent piece of work, and tells whether there was any. */
    private boolean work() {
        answerRequests();
        List<Variant> wanted = run.variants();
        boolean worked = extend() || pauseUnwanted(wanted) || admit(wanted) || join() || compute(wanted);
        if (worked) {
            publish();
        }
        return worked;
    }

    /** A request leaves the queue only once answered, so that the run's end cancels it if answering fails. */
    private void answerRequests() {
        while (!run.requests().isEmpty()) {
            run.requests().element().complete(checkpoints());
            run.requests().remove();
        }
    }

    private boolean extend() {
        Scenario longer = run.scenario();
        if (longer.equals(scenario)) {
            return false;
        }
        scenario = longer;
        List.copyOf(behind.keySet()).forEach(this::pauseBehind);
        Comparison shorter = comparison;
        comparison = resume(
                IntStream.range(0, inStep.size()).mapToObj(shorter::state).toList());
        shorter.close();
        return true;
    }

    private boolean pauseUnwanted(List<Variant> wanted) {
        for (Variant variant : behind.keySet()) {
            if (!wanted.contains(variant)) {
                pauseBehind(variant);
                return true;
            }
        }
        // The last one stays until another has caught up with it.
        for (int place = 0; inStep.size() > 1 && place < inStep.size(); place++) {
            if (!wanted.contains(inStep.get(place))) {
                paused.put(inStep.remove(place), comparison.state(place));
                comparison.remove(place);
                return true;
            }
        }
        return false;
    }

    private void pauseBehind(Variant variant) {
        try (Simulation simulation = Objects.requireNonNull(behind.remove(variant))) {
            paused.put(variant, simulation.state());
        }
    }

    private boolean admit(List<Variant> wanted) {
        for (Variant variant : wanted) {
            if (inStep.contains(variant) || behind.containsKey(variant)) {
                continue;
            }
            SimulationState state = paused.remove(variant);
            Scenario varied = variant.applyTo(scenario);
            Simulation simulation =
                    state == null ? Simulation.start(varied, threads) : Simulation.resume(varied, state, threads);
            behind.put(variant, simulation);
            if (state == null) {
                history.backfill(variant, simulation.frame());
            }
            return true;
        }
        return false;
    }

    private boolean join() {
        for (Map.Entry<Variant, Simulation> entry : behind.entrySet()) {
            if (entry.getValue().progress().frame() == comparison.frameNumber()) {
                comparison.add(entry.getValue());
                inStep.add(entry.getKey());
                behind.remove(entry.getKey());
                return true;
            }
        }
        return false;
    }

    private boolean compute(List<Variant> wanted) {
        boolean due = !comparison.isFinished()
                && comparison.frameNumber() < run.target()
                && !Collections.disjoint(inStep, wanted);
        long began = System.nanoTime();
        if (due && (behind.isEmpty() || credit <= 0)) {
            comparison.advance();
            history.add(inStep, comparison.frames());
            double seconds = (System.nanoTime() - began) / 1e9;
            wallSeconds += seconds;
            credit = Math.min(0, credit) + CATCH_UP_SHARE * seconds;
        } else if (!behind.isEmpty()) {
            catchUp();
            credit = due ? credit - (System.nanoTime() - began) / 1e9 : 0;
        } else {
            return false;
        }
        return true;
    }

    /** The one that is furthest behind goes first, so that panes added together arrive together. */
    private void catchUp() {
        Map.Entry<Variant, Simulation> last = Collections.min(
                behind.entrySet(),
                Comparator.comparingDouble(entry -> entry.getValue().time()));
        last.getValue().advance();
        history.backfill(last.getKey(), last.getValue().frame());
    }

    private void publish() {
        Map<Variant, Double> catchingUp = new HashMap<>();
        double frames = Math.max(1, comparison.frameNumber());
        behind.forEach((variant, simulation) ->
                catchingUp.put(variant, simulation.progress().frame() / frames));
        run.publish(new Status(history.at(comparison.frameNumber()).orElseThrow(), catchingUp, wallSeconds, null));
    }

    private Map<Variant, Checkpoint> checkpoints() {
        Map<Variant, Checkpoint> taken = new LinkedHashMap<>();
        for (int place = 0; place < inStep.size(); place++) {
            Variant variant = inStep.get(place);
            taken.put(
                    variant,
                    new Checkpoint(
                            comparison.scenarios().get(place),
                            comparison.state(place),
                            history.measurements(variant),
                            wallSeconds,
                            0));
        }
        return taken;
    }

    /** From a state for each variant that is in step. */
    private Comparison resume(List<SimulationState> states) {
        Comparison resumed = Comparison.resume(inStep.get(0).applyTo(scenario), states.get(0), threads);
        for (int place = 1; place < states.size(); place++) {
            resumed.add(Simulation.resume(inStep.get(place).applyTo(scenario), states.get(place), threads));
        }
        return resumed;
    }

    @Override
    public void close() {
        behind.values().forEach(Simulation::close);
        comparison.close();
    }
}
