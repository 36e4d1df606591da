package lamella.cli;

import java.io.PrintWriter;
import lamella.io.Presets;
import lamella.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "presets",
        description = "List the built-in cases, or print one as a case file.",
        footerHeading = "%nExamples:%n",
        footer = {"  lamella presets", "  lamella presets rising-bubble-1 > my-bubble.toml"})
final class PresetsCommand implements Runnable {
    @Parameters(arity = "0..1", paramLabel = "NAME", description = "The preset to print.")
    private @Nullable String name;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        if (name != null) {
            out.print(Presets.text(name));
        } else {
            int width = Presets.names().stream().mapToInt(String::length).max().orElse(0) + 2;
            for (String each : Presets.names()) {
                Scenario preset = Presets.load(each);
                out.println(each + " ".repeat(width - each.length()) + preset.title() + ". " + preset.description());
            }
        }
        out.flush();
    }
}
