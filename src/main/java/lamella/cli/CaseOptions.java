package lamella.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lamella.cli.launch.Utf8Locale;
import lamella.io.CaseFile;
import lamella.io.Presets;
import lamella.scenario.BadInput;
import lamella.scenario.Problem;
import lamella.scenario.Scenario;
import lamella.scenario.ScenarioCheck;
import lamella.scenario.value.Spelling;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** CASE and {@code --set}, for the commands that take a case. */
final class CaseOptions {
    @Parameters(index = "0", paramLabel = "CASE", description = "A preset's name or a case file.")
    private String name;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = {
                "Change a key of the case. May be repeated:",
                "curvature.scheme=mlm",
                "'domain.cells=[120,80]'",
                "shape.1.centre.y=0.3"
            })
    private List<String> assignments = new ArrayList<>();

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    /** CASE as it was typed. */
    String name() {
        return name;
    }

    boolean isPreset() {
        return Presets.names().contains(name);
    }

    Map<String, String> settings() {
        return Assignments.split("--set", assignments);
    }

    /** The checked case. Its warnings go to standard error. */
    Scenario load() {
        Scenario scenario = read();
        warn(ScenarioCheck.warnings(scenario), spec.commandLine().getErr());
        return scenario;
    }

    static void warn(List<Problem> warnings, PrintWriter err) {
        warnings.forEach(warning -> err.println("Warning: " + warning.message()));
    }

    /** The checked case, without its warnings. */
    Scenario read() {
        if (isPreset()) {
            return Presets.load(name, settings());
        }
        Path file = Utf8Locale.path(name);
        if (!Files.exists(file)) {
            throw new BadInput(
                    "CASE",
                    "There is no file or preset called " + name + ". The nearest preset is "
                            + Spelling.nearest(name, Presets.names()) + "; 'lamella presets' lists them all.");
        }
        return CaseFile.read(
                file,
                settings(),
                warning -> warn(List.of(warning), spec.commandLine().getErr()));
    }
}
