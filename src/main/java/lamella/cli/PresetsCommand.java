package lamella.cli;

import java.io.PrintWriter;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
            out.print(portable(Presets.text(name), System.getProperties()));
        } else {
            int width = Presets.names().stream().mapToInt(String::length).max().orElse(0) + 2;
            for (String each : Presets.names()) {
                Scenario preset = Presets.load(each);
                out.println(each + " ".repeat(width - each.length()) + preset.title() + ". " + preset.description());
            }
        }
        out.flush();
    }

    /**
     * A case that survives being redirected to a file. Where the system's encoding is not UTF-8, as on Windows, Java or
     * the shell would lose letters such as σ, so they are written as TOML's escapes.
     */
    static String portable(String toml, Properties system) {
        if (Stream.of("native.encoding", "file.encoding", "stdout.encoding", "sun.stdout.encoding")
                .allMatch(name -> system.getProperty(name, "UTF-8").equalsIgnoreCase("UTF-8"))) {
            return toml;
        }
        return toml.codePoints()
                .mapToObj(c -> c < 0x80 ? Character.toString(c) : String.format(c <= 0xFFFF ? "\\u%04X" : "\\U%08X", c))
                .collect(Collectors.joining());
    }
}
