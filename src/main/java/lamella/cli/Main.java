package lamella.cli;

/** The program's entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Java2D draws off screen only; without this it would look for a display.
        System.setProperty("java.awt.headless", "true");
        System.exit(Lamella.commandLine(arguments).execute(arguments));
    }
}
