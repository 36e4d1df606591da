package lamella.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import lamella.cli.launch.JvmFlags;
import lamella.cli.launch.Launcher;

/** Runs a benchmark's main class in a JVM with the flags that Lamella gives its window. */
public final class Tuned {
    private Tuned() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Launcher.java()));
        command.addAll(JvmFlags.of(new String[0], List.of(), Runtime.version().feature()));
        command.addAll(List.of("-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        System.exit(new ProcessBuilder(command).inheritIO().start().waitFor());
    }
}
