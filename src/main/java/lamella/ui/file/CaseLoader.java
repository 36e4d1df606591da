package lamella.ui.file;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import lamella.curvature.Scheme;
import lamella.io.CaseFile;
import lamella.io.Presets;
import lamella.io.figure.FigurePng;
import lamella.io.format.Checkpoint;
import lamella.scenario.BadInput;
import lamella.scenario.ScenarioCheck;
import lamella.scenario.value.Spelling;
import lamella.simulation.Simulation;
import lamella.ui.session.LoadedCase;

/** Reads whatever the window can open, and checks it whole. Every refusal is a {@link BadInput}. */
public final class CaseLoader {
    private CaseLoader() {}

    /** The path that the command line's CASE means; empty if it names a preset. */
    public static Optional<Path> pathOf(String name) {
        if (Presets.names().contains(name)) {
            return Optional.empty();
        }
        try {
            if (Files.exists(Path.of(name))) {
                return Optional.of(Path.of(name));
            }
        } catch (InvalidPathException noPath) {
            // Then it is no file, as the message below says.
        }
        throw new BadInput(
                "CASE",
                "There is no file, preset or command called " + name + ". The nearest preset is "
                        + Spelling.nearest(name, Presets.names()) + "; see 'lamella --help'.");
    }

    /** A case file, a PNG made by Lamella, or a checkpoint. */
    public static LoadedCase read(Path path) {
        LoadedCase loadedCase;
        if (Files.isDirectory(path) || Checkpoint.isAt(path)) {
            loadedCase = LoadedCase.of(checkpointsAt(path));
        } else if (path.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            loadedCase = LoadedCase.of(FigurePng.read(path));
        } else {
            loadedCase = LoadedCase.asGiven(CaseFile.read(path));
        }
        ScenarioCheck.require(loadedCase.scenario(), loadedCase.schemes().size());
        return loadedCase;
    }

    /** The folders, one a scheme, in which the window has saved checkpoints. */
    static List<Path> schemeFolders(Path path) {
        return Stream.of(Scheme.values())
                .map(scheme -> path.resolve(scheme.key()))
                .filter(Checkpoint::isAt)
                .toList();
    }

    /** The one checkpoint that a run wrote, or those that the window wrote into a folder a scheme. */
    private static List<Checkpoint> checkpointsAt(Path path) {
        List<Path> folders = schemeFolders(path);
        List<Checkpoint> found = (Checkpoint.isAt(path) || folders.isEmpty() ? List.of(path) : folders)
                .stream().map(CaseLoader::usable).toList();
        Checkpoint first = found.get(0);
        boolean together = found.stream()
                .allMatch(other -> other.time() == first.time()
                        && other.scenario()
                                .withScheme(first.scenario().scheme())
                                .equals(first.scenario()));
        if (!together
                || found.stream()
                                .map(each -> each.scenario().scheme())
                                .distinct()
                                .count()
                        < found.size()) {
            throw new BadInput(
                    "", "The checkpoints in " + path + " are not of one case at one time. Open one of its folders.");
        }
        return found;
    }

    /** Tried out here, so that a misfit is found before it has replaced the run on show. */
    private static Checkpoint usable(Path path) {
        Checkpoint checkpoint = Checkpoint.read(path);
        try {
            Simulation.resume(checkpoint.scenario(), checkpoint.state(), 1).close();
        } catch (IllegalArgumentException misfit) {
            throw new BadInput("", "The checkpoint at " + path + " does not fit its case: " + misfit.getMessage());
        }
        return checkpoint;
    }
}
