package lamella.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lamella.scenario.BadInput;

/** Reads an option's KEY=VALUE arguments. */
final class Assignments {
    private Assignments() {}

    /** Keeps their order. Of two for one key, the later counts. */
    static Map<String, String> split(String option, List<String> assignments) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (String typed : assignments) {
            // Windows' cmd.exe passes on the single quotes that other shells remove.
            String assignment = typed.replaceFirst("^'(.*)'$", "$1");
            int equals = assignment.indexOf('=');
            if (equals < 1) {
                throw new BadInput(
                        option, option + " takes KEY=VALUE, as in time.end=2, but got '" + assignment + "'.");
            }
            String key = assignment.substring(0, equals).strip();
            settings.remove(key);
            settings.put(key, assignment.substring(equals + 1));
        }
        return settings;
    }
}
