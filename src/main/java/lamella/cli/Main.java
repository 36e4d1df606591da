package lamella.cli;

import lamella.cli.launch.JvmFlags;
import lamella.cli.launch.Launcher;
import lamella.cli.launch.Utf8Locale;
import lamella.cli.launch.WarmUp;

/** The program's entry point. It must stay light: most often it only starts the real process. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws InterruptedException {
        if (!hasVectorModule()) {
            System.exit(Launcher.relaunch(arguments));
        }
        // Java2D draws off screen only; without this it would look for a display.
        System.setProperty("java.awt.headless", "true");
        if (arguments.length == 0 || !(arguments[0].startsWith("-") || arguments[0].equals("presets"))) {
            WarmUp.begin(arguments);
        }
        Launcher.endWithParent();
        System.exit(Lamella.execute(Utf8Locale.decode(arguments)));
    }

    /** A search by name would load streams and lambdas, which the launcher does without. */
    private static boolean hasVectorModule() {
        for (Module module : ModuleLayer.boot().modules()) {
            if (module.getName().equals(JvmFlags.VECTOR_MODULE)) {
                return true;
            }
        }
        return false;
    }
}
