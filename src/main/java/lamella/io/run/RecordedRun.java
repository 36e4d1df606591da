package lamella.io.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import lamella.io.CaseFile;
import lamella.io.file.FileProblem;
import lamella.io.file.WholeFile;
import lamella.io.format.Checkpoint;
import lamella.io.format.Tables;
import lamella.io.format.Tables.Status;
import lamella.io.format.VtkSeries;
import lamella.scenario.BadInput;
import lamella.scenario.Scenario;
import lamella.scenario.Timing;
import lamella.simulation.Measurements;
import lamella.simulation.Simulation;
import lamella.simulation.SimulationFailure;
import lamella.simulation.SimulationState;
import org.jspecify.annotations.Nullable;

/**
 * Runs a case to its end and keeps its folder up to date. Interrupting the thread stops the run, which then saves.
 *
 * <p>A failure to write never ends a run that has started: it is reported, and the next save tries again.
 */
public final class RecordedRun {
    /** The state is copied this often, not at every frame. After a stop, the frames since the copy are redone. */
    private static final double COPY_SECONDS = 0.25;

    /** How many threads compute, and the wall time between saves. */
    public record Options(int threads, double checkpointSeconds) {}

    /** Is told how a run goes, on the run's thread. */
    public interface Listener {
        void reached(Measurements now);

        void warn(String message);
    }

    /**
     * How a run ended.
     *
     * @param trouble for users: why the solver failed, or what could not be written; empty if all went well
     * @param saved whether every file is in the run's folder
     */
    public record Result(Status status, List<Measurements> history, long steps, String trouble, boolean saved) {
        public Measurements last() {
            return history.get(history.size() - 1);
        }
    }

    private record Copy(SimulationState state, int frames, double takenAt) {}

    private final Path folder;
    private final Options options;
    private final Listener listener;
    private final List<Measurements> history = new ArrayList<>();
    private final List<String> troubles = new ArrayList<>();
    private final VtkSeries fields;
    private final long started = System.nanoTime();
    private @Nullable Copy latest;
    private double earlierSeconds;
    private int vtkEvery;
    private int missedFields;

    public RecordedRun(ResultFolder folder, Options options, Listener listener) {
        this.folder = folder.path();
        this.options = options;
        this.listener = listener;
        this.fields = new VtkSeries(this.folder);
    }

    /** Runs from the start, and writes the fields at every {@code vtkEvery} frames, or never if that is zero. */
    public Result start(Scenario scenario, int vtkEvery) {
        this.vtkEvery = vtkEvery;
        return run(scenario, () -> Simulation.start(scenario, options.threads()));
    }

    public Result resume(Checkpoint checkpoint) {
        vtkEvery = checkpoint.vtkEvery();
        earlierSeconds = checkpoint.wallSeconds();
        history.addAll(checkpoint.history());
        for (int frame = 0; vtkEvery > 0 && frame < history.size(); frame += vtkEvery) {
            fields.keep(frame, history.get(frame).time());
        }
        return run(checkpoint.scenario(), () -> restore(checkpoint.scenario(), checkpoint.state()));
    }

    /** The broken-off simulation is let go before its last frames are redone, as two may not fit in memory. */
    private Result run(Scenario scenario, Supplier<Simulation> source) {
        try {
            return runToEnd(source);
        } catch (CancellationException stop) {
            return endAtLastFrame(scenario, Status.STOPPED, stop);
        } catch (SimulationFailure failure) {
            troubles.add(String.valueOf(failure.getMessage()));
            return endAtLastFrame(scenario, Status.FAILED, failure);
        }
    }

    private Result runToEnd(Supplier<Simulation> source) {
        try (Simulation simulation = source.get()) {
            Timing time = simulation.scenario().time();
            Copy copy = history.isEmpty() ? begin(simulation) : copy(simulation);
            double savedAt = seconds();
            report(simulation);
            while (!simulation.isFinished()) {
                if (seconds() - savedAt >= options.checkpointSeconds()) {
                    copy = copy(simulation);
                    saveOrWarn(simulation, copy);
                    savedAt = seconds();
                } else if (seconds() - copy.takenAt() >= COPY_SECONDS || nextFrameIsShort(simulation)) {
                    copy = copy(simulation);
                }
                simulation.advance();
                history.add(simulation.measure());
                report(simulation);
            }
            return end(simulation, time.endsOnAFrame() ? copy(simulation) : copy, Status.FINISHED);
        }
    }

    /** Saves before the first step, so that a folder which takes no files costs no computing. */
    private Copy begin(Simulation simulation) {
        history.add(simulation.measure());
        Copy first = copy(simulation);
        checkpoint(simulation.scenario(), first).write(folder);
        WholeFile.write(folder.resolve(Tables.CASE), CaseFile.write(simulation.scenario()));
        return first;
    }

    /** A longer run would not have landed on such an end, so the checkpoint stays at the frame before it. */
    private static boolean nextFrameIsShort(Simulation simulation) {
        Timing time = simulation.scenario().time();
        return simulation.progress().frame() + 1 == time.lastFrame() && !time.endsOnAFrame();
    }

    private Result endAtLastFrame(Scenario scenario, Status status, RuntimeException cause) {
        Thread.interrupted();
        if (latest == null) {
            throw cause;
        }
        try (Simulation redone = restore(scenario, latest.state())) {
            while (redone.time() < lastRow().time()) {
                redone.advance();
            }
            return end(redone, copy(redone), status);
        }
    }

    private Result end(Simulation simulation, Copy copy, Status status) {
        boolean saved = missedFields == 0;
        if (!saved) {
            troubles.add("The fields of " + missedFields + " frames could not be written.");
        }
        try {
            save(folder, simulation, copy, status);
        } catch (FileProblem problem) {
            saved = false;
            troubles.add(problem.getMessage() + "\n" + rescue(simulation, copy, status));
        }
        return new Result(status, history, simulation.progress().steps(), String.join("\n", troubles), saved);
    }

    private String rescue(Simulation simulation, Copy copy, Status status) {
        try {
            Path elsewhere = Files.createTempDirectory("lamella-rescued-");
            save(elsewhere, simulation, copy, status);
            return "The results and a checkpoint were saved to " + elsewhere + " instead.";
        } catch (IOException | FileProblem again) {
            return "The last checkpoint that could be written is still usable with 'lamella resume'.";
        }
    }

    private void report(Simulation simulation) {
        int frame = simulation.progress().frame();
        if (vtkEvery > 0 && (frame % vtkEvery == 0 || simulation.isFinished())) {
            try {
                fields.add(simulation.frame());
            } catch (FileProblem problem) {
                if (missedFields++ == 0) {
                    listener.warn(problem.getMessage() + " The run goes on.");
                }
            }
        }
        listener.reached(lastRow());
    }

    /** The rows are not always one a frame: the window thins those of a very long run. */
    private Measurements lastRow() {
        return history.get(history.size() - 1);
    }

    private void saveOrWarn(Simulation simulation, Copy copy) {
        try {
            save(folder, simulation, copy, Status.RUNNING);
        } catch (FileProblem problem) {
            listener.warn(problem.getMessage() + " The run goes on, and will try again.");
        }
    }

    private void save(Path target, Simulation simulation, Copy copy, Status status) {
        checkpoint(simulation.scenario(), copy).write(target);
        Tables.write(target, simulation.frame(), history, seconds(), status);
    }

    private Checkpoint checkpoint(Scenario scenario, Copy copy) {
        return new Checkpoint(scenario, copy.state(), history.subList(0, copy.frames()), seconds(), vtkEvery);
    }

    private Copy copy(Simulation simulation) {
        latest = new Copy(simulation.state(), history.size(), seconds());
        return latest;
    }

    private Simulation restore(Scenario scenario, SimulationState state) {
        try {
            return Simulation.resume(scenario, state, options.threads());
        } catch (IllegalArgumentException mismatch) {
            throw new BadInput("", "The checkpoint in " + folder + " cannot be resumed: " + mismatch.getMessage());
        }
    }

    private double seconds() {
        return earlierSeconds + (System.nanoTime() - started) * 1e-9;
    }
}
