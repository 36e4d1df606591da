package lamella.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lamella.io.figure.PaperFigures;
import lamella.io.file.WholeFile;
import lamella.io.image.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "paper",
        description = "Compute the paper's three result figures, as PNG and PDF.",
        footerHeading = "%nExamples:%n",
        footer = {"  lamella paper --out figures", "  lamella paper --out coarse --set 'domain.cells=[120,80]'"})
final class PaperCommand implements Runnable {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the figures.")
    private Path out;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Change a key of the collision. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--dpi", paramLabel = "N", description = "Dots an inch. Default: ${DEFAULT-VALUE}.")
    private int dpi = Page.DEFAULT.dpi();

    @Option(names = "--overwrite", description = "Replace figures that are there.")
    private boolean overwrite;

    @Mixin
    private ThreadOptions threads;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        PaperFigures figures = new PaperFigures(Assignments.split("--set", assignments), dpi);
        if (!overwrite) {
            PaperFigures.files(out).forEach(WholeFile::requireAbsent);
        }
        try (ProgressBar bar = new ProgressBar(spec.commandLine().getErr())) {
            figures.write(out, threads.count(), bar::update);
        }
        PaperFigures.files(out).forEach(file -> spec.commandLine().getOut().println("Wrote " + file));
    }
}
