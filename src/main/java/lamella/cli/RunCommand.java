package lamella.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import lamella.io.file.Quoting;
import lamella.io.format.Checkpoint;
import lamella.io.format.Tables;
import lamella.io.run.ResultFolder;
import lamella.scenario.BadInput;
import lamella.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description = "Run a case without a window, and write its tables and a checkpoint.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lamella run shear-collision --out lm",
            "  lamella run shear-collision --out cd2 --set curvature.scheme=cd2",
            "  lamella run my-case.toml --out coarse --set 'domain.cells=[120,80]' --vtk"
        })
final class RunCommand implements Callable<Integer> {
    private static final int USUAL_VTK_INTERVAL = 10;

    @Mixin
    private CaseOptions input;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path out;

    @Option(names = "--overwrite", description = "Replace the results of an earlier run in DIR.")
    private boolean overwrite;

    @Option(names = "--vtk", description = "Also write the fields for ParaView, at every tenth frame and the last.")
    private boolean vtk;

    @Option(names = "--vtk-every", paramLabel = "N", description = "As --vtk, at every Nth frame.")
    private @Nullable Integer vtkEvery;

    @Mixin
    private RunOptions options;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        Scenario scenario = input.load();
        int interval = vtkInterval();
        options.checked();
        try (ResultFolder folder = ResultFolder.claim(out)) {
            if (overwrite) {
                folder.clear();
            } else {
                refuseEarlierResults();
            }
            return options.conduct(
                    folder, scenario.time().end(), spec.commandLine().getErr(), run -> run.start(scenario, interval));
        }
    }

    private int vtkInterval() {
        if (vtkEvery == null) {
            return vtk ? USUAL_VTK_INTERVAL : 0;
        }
        if (vtkEvery < 1) {
            throw new BadInput("--vtk-every", "--vtk-every must be 1 or more frames, but is " + vtkEvery + ".");
        }
        return vtkEvery;
    }

    private void refuseEarlierResults() {
        List<String> earlier = ResultFolder.earlierResults(out);
        if (earlier.equals(List.of(Tables.CASE))) {
            throw new BadInput(
                    "--out",
                    out + " holds a " + Tables.CASE + ", which the run would replace with its own record of the case."
                            + " Choose another folder, or rename that file.");
        }
        if (!earlier.isEmpty()) {
            String resume = " To go on with that run: lamella resume " + Quoting.argument(out);
            throw new BadInput(
                    "--out",
                    out + " already holds results (" + String.join(", ", earlier)
                            + "). Choose another folder, or add --overwrite to replace them."
                            + (Checkpoint.isAt(out) ? resume : ""));
        }
    }
}
