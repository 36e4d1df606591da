package lamella.ui.run;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import lamella.curvature.Scheme;
import lamella.io.format.Checkpoint;
import lamella.scenario.Scenario;
import lamella.simulation.Comparison;
import lamella.simulation.Measurements;
import lamella.simulation.Simulation;
import lamella.simulation.SimulationFailure;
import org.jspecify.annotations.Nullable;

/** Carries out the commands left in a run, a frame at a time, on the thread that calls {@link #serve}. */
final class RunLoop implements AutoCloseable {
    private final Run run;
    private final History history;
    private final int threads;
    private final Map<Scheme, Simulation> newcomers = new EnumMap<>(Scheme.class);
    private Scenario scenario;
    private Comparison comparison;
    private double wallSeconds;

    private RunLoop(Run run, int threads) {
        this.run = run;
        this.threads = threads;
        history = run.history();
        scenario = run.scenario();
        comparison = run.origin().isEmpty() ? Comparison.start(scenario, run.schemes(), threads) : resume(run.origin());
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
        } catch (SimulationFailure failure) {
            fail(run, failure.getMessage());
        } catch (OutOfMemoryError full) {
            fail(run, "The memory ran out. Take a coarser grid or fewer schemes.");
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
        for (Checkpoint checkpoint : run.origin()) {
            List<Measurements> earlier = checkpoint.history().stream()
                    .filter(row -> row.time() < comparison.time())
                    .toList();
            history.backfill(checkpoint.scenario().scheme(), earlier);
            wallSeconds = checkpoint.wallSeconds();
        }
        history.add(comparison.frames());
        publish();
    }

    /** Does the most urgent piece of work, and tells whether there was any. */
    private boolean work() {
        answerRequests();
        boolean worked = dropUnwanted() || admitWanted() || catchUp() || extend() || advance();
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

    private boolean dropUnwanted() {
        List<Scheme> wanted = run.schemes();
        for (Scheme scheme : Scheme.values()) {
            if (wanted.contains(scheme)) {
                continue;
            }
            Simulation newcomer = newcomers.remove(scheme);
            if (newcomer != null) {
                newcomer.close();
            } else if (comparison.schemes().contains(scheme)
                    && comparison.schemes().size() > 1) {
                // The last one stays until a newcomer has caught up with it.
                comparison.remove(comparison.schemes().indexOf(scheme));
            } else {
                continue;
            }
            history.forget(scheme);
            return true;
        }
        return false;
    }

    private boolean admitWanted() {
        for (Scheme scheme : run.schemes()) {
            if (!comparison.schemes().contains(scheme) && !newcomers.containsKey(scheme)) {
                Simulation newcomer = Simulation.start(scenario.withScheme(scheme), threads);
                newcomers.put(scheme, newcomer);
                history.backfill(newcomer.frame());
                return true;
            }
        }
        return false;
    }

    /** The others wait meanwhile: on a busy machine a newcomer would never reach them. */
    private boolean catchUp() {
        if (newcomers.isEmpty()) {
            return false;
        }
        Simulation newcomer = newcomers.values().iterator().next();
        if (newcomer.progress().frame() < comparison.frameNumber()) {
            newcomer.advance();
            history.backfill(newcomer.frame());
        } else {
            comparison.add(newcomer);
            newcomers.remove(newcomer.scenario().scheme());
        }
        return true;
    }

    private boolean extend() {
        Scenario longer = run.scenario();
        if (longer.equals(scenario)) {
            return false;
        }
        scenario = longer;
        Comparison shorter = comparison;
        comparison = resume(checkpoints());
        shorter.close();
        return true;
    }

    private boolean advance() {
        if (comparison.isFinished() || comparison.frameNumber() >= run.target()) {
            return false;
        }
        long began = System.nanoTime();
        comparison.advance();
        wallSeconds += (System.nanoTime() - began) / 1e9;
        history.add(comparison.frames());
        return true;
    }

    private void publish() {
        Map<Scheme, Double> catchingUp = new EnumMap<>(Scheme.class);
        double frames = Math.max(1, comparison.frameNumber());
        newcomers.forEach(
                (scheme, newcomer) -> catchingUp.put(scheme, newcomer.progress().frame() / frames));
        run.publish(new Status(history.at(comparison.frameNumber()).orElseThrow(), catchingUp, wallSeconds, null));
    }

    private List<Checkpoint> checkpoints() {
        return comparison.schemes().stream()
                .map(scheme -> new Checkpoint(
                        scenario.withScheme(scheme),
                        comparison.state(comparison.schemes().indexOf(scheme)),
                        history.measurements(scheme),
                        wallSeconds,
                        0))
                .toList();
    }

    private Comparison resume(List<Checkpoint> checkpoints) {
        Checkpoint first = checkpoints.get(0);
        Comparison resumed = Comparison.resume(scenarioOf(first), first.state(), threads);
        for (Checkpoint other : checkpoints.subList(1, checkpoints.size())) {
            resumed.add(Simulation.resume(scenarioOf(other), other.state(), threads));
        }
        return resumed;
    }

    private Scenario scenarioOf(Checkpoint checkpoint) {
        return scenario.withScheme(checkpoint.scenario().scheme());
    }

    @Override
    public void close() {
        newcomers.values().forEach(Simulation::close);
        comparison.close();
    }
}
