package lamella.sweep;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.io.file.FileProblem;
import lamella.io.run.ResultFolder;
import lamella.scenario.BadInput;

/** Where a sweep keeps its plan, its runs and its results. Processes that share a sweep share only this folder. */
public record SweepFolder(Path path, Sweep sweep) {
    static final String TABLE = "sweep.csv";
    static final String MAP = "regimes.png";
    static final String SCRIPT = "sweep.sbatch";

    private static final String PLAN = "sweep.toml";
    private static final String RUNS = "runs";

    public static boolean isAt(Path path) {
        return Files.exists(path.resolve(PLAN));
    }

    public static SweepFolder open(Path path) {
        return new SweepFolder(path, SweepFile.read(path.resolve(PLAN)));
    }

    /** Starts a sweep in the folder, or takes it up if the folder holds this very sweep. */
    public static SweepFolder create(Path path, Sweep sweep, boolean overwrite) {
        if (overwrite) {
            clear(path);
        } else if (isAt(path) ? !open(path).sweep().equals(sweep) : holdsResults(path)) {
            throw new BadInput(
                    "--out",
                    path + " already holds the results of another sweep. Choose another folder, or add --overwrite"
                            + " to replace them.");
        }
        if (!isAt(path)) {
            SweepFile.write(path.resolve(PLAN), sweep);
        }
        return new SweepFolder(path, sweep);
    }

    /** Folders and the table count runs from 1. */
    Path runFolder(int run) {
        String digits = Integer.toString(run + 1);
        return path.resolve(RUNS).resolve("0".repeat(Math.max(0, 4 - digits.length())) + digits);
    }

    List<RunRecord> records() {
        return IntStream.range(0, sweep.size())
                .mapToObj(run -> RunRecord.read(runFolder(run)))
                .toList();
    }

    private static boolean holdsResults(Path path) {
        return Stream.of(TABLE, MAP, SCRIPT, RUNS).anyMatch(name -> Files.exists(path.resolve(name)));
    }

    /** Deletes what a sweep wrote, and nothing else. The plan goes last, lest old runs pass for a new plan's. */
    private static void clear(Path path) {
        try {
            if (Files.isDirectory(path.resolve(RUNS))) {
                clearRuns(path.resolve(RUNS));
            }
            for (String name : List.of(TABLE, MAP, SCRIPT, PLAN)) {
                Files.deleteIfExists(path.resolve(name));
            }
        } catch (IOException failure) {
            throw new FileProblem(path, failure);
        }
    }

    private static void clearRuns(Path runs) throws IOException {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(runs, "[0-9][0-9][0-9][0-9]*")) {
            for (Path each : folders) {
                try (ResultFolder run = ResultFolder.claim(each)) {
                    Files.deleteIfExists(each.resolve(RunRecord.FILE_NAME));
                    run.clear();
                }
                ResultFolder.removeIfEmpty(each);
            }
        }
    }
}
