package lamella.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import lamella.io.CaseFile;
import lamella.io.format.Checkpoint;
import lamella.io.run.ResultFolder;
import lamella.scenario.BadInput;
import lamella.scenario.Scenario;
import lamella.scenario.value.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "resume",
        description = "Go on from a run's checkpoint, exactly as if it had never stopped.",
        footerHeading = "%nExamples:%n",
        footer = {"  lamella resume result", "  lamella resume result --set time.end=6"})
final class ResumeCommand implements Callable<Integer> {
    private static final String END = "time.end";

    @Parameters(paramLabel = "DIR", description = "The run's folder.")
    private Path path;

    @Option(names = "--set", paramLabel = "time.end=T", description = "Run to another end time.")
    private List<String> assignments = new ArrayList<>();

    @Mixin
    private RunOptions options;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        options.checked();
        Checkpoint checkpoint = withNewEnd(Checkpoint.read(path));
        try (ResultFolder folder = ResultFolder.claim(folder())) {
            double end = checkpoint.scenario().time().end();
            return options.conduct(folder, end, spec.commandLine().getErr(), run -> run.resume(checkpoint));
        }
    }

    /** Where the results go. A renamed checkpoint may lie beside another run's results, which must not be replaced. */
    private Path folder() {
        if (Files.isDirectory(path)) {
            return path;
        }
        Path parent = path.resolveSibling(".");
        List<String> beside = ResultFolder.earlierResults(parent);
        if (!path.endsWith(Checkpoint.FILE_NAME) && !beside.isEmpty()) {
            throw new BadInput(
                    "DIR",
                    "Resuming " + path + " would replace the files beside it (" + String.join(", ", beside)
                            + "). Move it to a folder of its own.");
        }
        return parent;
    }

    private Checkpoint withNewEnd(Checkpoint checkpoint) {
        Map<String, String> settings = Assignments.split("--set", assignments);
        for (String key : settings.keySet()) {
            if (!key.equals(END)) {
                throw new BadInput(
                        key,
                        "A resumed run can change only " + END + ", not " + key
                                + ". For another case, run the folder's case.toml afresh with --set.");
            }
        }
        Scenario scenario = CaseFile.with(checkpoint.scenario(), settings);
        // A checkpoint between two frames needs at least one more step to end on a frame.
        boolean atFrame = checkpoint.time()
                == checkpoint.history().get(checkpoint.history().size() - 1).time();
        if (scenario.time().end() < checkpoint.time() || (scenario.time().end() == checkpoint.time() && !atFrame)) {
            throw new BadInput(
                    END,
                    END + (atFrame ? " must be at least " : " must be later than ") + Numbers.exact(checkpoint.time())
                            + ", the time of the checkpoint, but is "
                            + Numbers.exact(scenario.time().end()) + ".");
        }
        return checkpoint.within(scenario);
    }
}
