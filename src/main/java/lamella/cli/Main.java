package lamella.cli;

import java.util.Optional;

/** The program's entry point. It must stay light: most often it only starts the real process. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws InterruptedException {
        Optional<Module> vectors = ModuleLayer.boot().findModule(JvmFlags.VECTOR_MODULE);
        if (vectors.isEmpty()) {
            System.exit(Launcher.relaunch(arguments));
        }
        // Java2D draws off screen only; without this it would look for a display.
        System.setProperty("java.awt.headless", "true");
        Launcher.endWithParent();
        System.exit(Lamella.execute(Utf8Locale.decode(arguments)));
    }
}
