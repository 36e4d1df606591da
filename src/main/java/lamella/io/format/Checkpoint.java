package lamella.io.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lamella.io.file.FileProblem;
import lamella.io.file.WholeFile;
import lamella.scenario.BadInput;
import lamella.scenario.Scenario;
import lamella.simulation.Measurements;
import lamella.simulation.SimulationState;

/**
 * All that a run needs to go on as if it had never stopped. It is stored as one file in the run's folder.
 *
 * @param history the measurements of every frame that the state has reached. The state may lie between two frames.
 * @param wallSeconds how long the run has taken so far
 * @param vtkEvery the run writes its fields at every so many frames; zero for never
 */
public record Checkpoint(
        Scenario scenario, SimulationState state, List<Measurements> history, double wallSeconds, int vtkEvery) {

    public static final String FILE_NAME = "checkpoint.lamella";

    public Checkpoint {
        history = List.copyOf(history);
        if (history.isEmpty()) {
            throw new IllegalArgumentException("A checkpoint holds at least the measurements of its own frame");
        }
    }

    /** Whether the path is a checkpoint's file, or a folder with one. */
    public static boolean isAt(Path path) {
        return Files.isDirectory(path)
                ? Files.exists(path.resolve(FILE_NAME))
                : path.toString().endsWith(".lamella") && Files.exists(path);
    }

    /** Reads a checkpoint from its folder or its file. Throws {@link BadInput} if it is missing or damaged. */
    public static Checkpoint read(Path path) {
        Path file = Files.isDirectory(path) ? path.resolve(FILE_NAME) : path;
        if (!Files.isRegularFile(file)) {
            throw new BadInput(
                    "", "There is no checkpoint at " + path + ". Give the folder that a run wrote its results to.");
        }
        try {
            return CheckpointFormat.read(file);
        } catch (IOException failure) {
            throw new BadInput("", "Cannot read " + file + ": " + FileProblem.reason(failure) + ".");
        }
    }

    /** Replaces the folder's checkpoint, or leaves it as it was and throws {@link FileProblem}. */
    public void write(Path folder) {
        WholeFile.write(folder.resolve(FILE_NAME), out -> CheckpointFormat.write(this, out));
    }

    /** The simulated time. */
    public double time() {
        return state.time();
    }

    /** The same instant, as part of a case that takes the same steps up to it, such as one with a later end. */
    public Checkpoint within(Scenario other) {
        return new Checkpoint(other, state, history, wallSeconds, vtkEvery);
    }
}
