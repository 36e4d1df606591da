package lamella.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import lamella.io.Tables.Status;
import lamella.scenario.BadInput;
import lamella.scenario.Scenario;
import lamella.scenario.Timing;
import lamella.simulation.Measurements;
import lamella.simulation.Simulation;
import lamella.simulation.SimulationFailure;
import lamella.simulation.SimulationState;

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
        try (Simulation simulation = Simulation.start(scenario, options.threads())) {
            history.add(simulation.measure());
            Copy first = copy(simulation);
            checkpoint(scenario, first).write(folder);
            WholeFile.write(folder.resolve(Tables.CASE), CaseFile.write(scenario));
            return run(simulation, first);
        }
    }

    public Result resume(Checkpoint checkpoint) {
        vtkEvery = checkpoint.vtkEvery();
        earlierSeconds = checkpoint.wallSeconds();
        history.addAll(checkpoint.history());
        for (int frame = 0; vtkEvery > 0 && frame < history.size(); frame += vtkEvery) {
            fields.keep(frame, history.get(frame).time());
        }
        try (Simulation simulation = restore(checkpoint.scenario(), checkpoint.state())) {
            return run(simulation, copy(simulation));
        }
    }

    private Result run(Simulation simulation, Copy first) {
        Scenario scenario = simulation.scenario();
        Copy copy = first;
        double savedAt = seconds();
        report(simulation);
        try {
            while (!simulation.isFinished()) {
                if (seconds() - savedAt >= options.checkpointSeconds()) {
                    copy = copy(simulation);
                    saveOrWarn(simulation, copy);
                    savedAt = seconds();
                } else if (seconds() - copy.takenAt() >= COPY_SECONDS || nextFrameIsShort(scenario.time())) {
                    copy = copy(simulation);
                }
                simulation.advance();
                history.add(simulation.measure());
                report(simulation);
            }
        } catch (CancellationException stop) {
            return endAtLastFrame(scenario, copy, Status.STOPPED);
        } catch (SimulationFailure failure) {
            troubles.add(String.valueOf(failure.getMessage()));
            return endAtLastFrame(scenario, copy, Status.FAILED);
        }
        return end(simulation, endsBetweenFrames(scenario.time()) ? copy : copy(simulation), Status.FINISHED);
    }

    /** A longer run would not have landed on such an end, so the checkpoint stays at the frame before it. */
    private static boolean endsBetweenFrames(Timing time) {
        return new Timing(time.end() + 2 * time.frame(), time.frame()).timeOf(time.lastFrame()) != time.end();
    }

    private boolean nextFrameIsShort(Timing time) {
        return history.size() == time.lastFrame() && endsBetweenFrames(time);
    }

    private Result endAtLastFrame(Scenario scenario, Copy copy, Status status) {
        Thread.interrupted();
        try (Simulation redone = restore(scenario, copy.state())) {
            while (redone.progress().frame() < history.size() - 1) {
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
        int frame = history.size() - 1;
        if (vtkEvery > 0 && (frame % vtkEvery == 0 || simulation.isFinished())) {
            try {
                fields.add(simulation.frame());
            } catch (FileProblem problem) {
                if (missedFields++ == 0) {
                    listener.warn(problem.getMessage() + " The run goes on.");
                }
            }
        }
        listener.reached(history.get(frame));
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
        return new Copy(simulation.state(), history.size(), seconds());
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
