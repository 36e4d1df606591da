package lamella.cli.launch;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/**
 * Starts Lamella again in a JVM that has the Vector API, which a jar's manifest cannot ask for.
 *
 * <p>The two processes act as one: they share the terminal, signals and the exit status, and neither outlives the
 * other. The parent's code uses no lambdas or streams, whose first use costs more than all else that it does.
 */
public final class Launcher {
    /** The system property that tells the child that standard error is no terminal. */
    public static final String REDIRECTED = "lamella.redirected";

    private static final String MAIN = "lamella.cli.Main";
    private static final String PARENT = "lamella.parent";
    private static final long WATCH_NANOS = 100_000_000;
    private static final int KILLED = 137;

    /** Their flags are among the user's already, and Java announces each variable whenever it starts. */
    private static final List<String> FLAG_VARIABLES =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private Launcher() {}

    public static String java() {
        return new File(System.getProperty("java.home"), "bin/java").getPath();
    }

    /** The arguments that make Java run this installation of Lamella, from any folder. */
    public static List<String> program() {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
        return List.of("-cp", classPath, MAIN);
    }

    /** Runs the child to its end and gives its exit status. */
    public static int relaunch(String[] arguments) throws InterruptedException {
        // Under LANG=C, ManagementFactory fails in a folder with an accent. The child still inherits the real folder.
        System.setProperty("user.dir", File.separator);
        List<String> usersFlags = ManagementFactory.getRuntimeMXBean().getInputArguments();
        List<String> command = new ArrayList<>();
        command.add(java());
        command.addAll(JvmFlags.of(arguments, usersFlags, Runtime.version().feature()));
        command.add("-D" + PARENT + "=" + ProcessHandle.current().pid());
        if (errorsAreRedirected()) {
            command.add("-D" + REDIRECTED + "=true");
        }
        String classPath = System.getProperty("java.class.path");
        // The archive's alignment pads small objects, and the window keeps millions of them.
        boolean headless = arguments.length > 0 && JvmFlags.HEADLESS_COMMANDS.contains(arguments[0]);
        ClassArchive archive = headless ? ClassArchive.of(classPath, usersFlags) : null;
        if (archive != null) {
            List<String> words = Arrays.asList(arguments);
            command.addAll(
                    archive.flags(words.indexOf("run") == 0 && !words.contains("--help") && !words.contains("-h")));
            classPath = archive.classPath();
        }
        command.addAll(List.of("-cp", classPath, MAIN));
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO().redirectError(Redirect.PIPE);
        builder.environment().keySet().removeAll(FLAG_VARIABLES);
        Utf8Locale.passOn(arguments, builder, isWindows());
        try {
            Child child = new Child(builder.start());
            Runtime.getRuntime().addShutdownHook(new Thread(child, "lamella-stop"));
            int status = child.await();
            if (archive != null && status == 0) {
                archive.write();
            }
            return status;
        } catch (IOException failure) {
            System.err.println("Lamella cannot start Java again: " + failure.getMessage()
                    + ". Start it with java --add-modules=" + JvmFlags.VECTOR_MODULE + " -jar lamella.jar.");
            return 1;
        }
    }

    /** In the child: a parent that is killed outright can pass nothing on, so the child watches it. */
    public static void endWithParent() {
        Long parent = Long.getLong(PARENT);
        if (parent != null) {
            Thread watch = new Thread(
                    () -> {
                        BooleanSupplier lives = lives(parent, isWindows());
                        while (lives.getAsBoolean()) {
                            LockSupport.parkNanos(WATCH_NANOS);
                        }
                        Runtime.getRuntime().halt(KILLED);
                    },
                    "lamella-parent-watch");
            watch.setDaemon(true);
            watch.start();
        }
    }

    /** Java tells only whether input and output are a terminal. Linux also shows where errors go. */
    private static boolean errorsAreRedirected() {
        try {
            String target = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return !target.startsWith("/dev/pts/") && !target.startsWith("/dev/tty");
        } catch (IOException otherSystem) {
            return false;
        }
    }

    /**
     * Tells whether the parent process still runs. On Unix a killed parent may linger as a zombie, so the child checks
     * whose child it is. On Windows that would list every process, so there it asks the parent's own handle.
     */
    static BooleanSupplier lives(long parent, boolean windows) {
        if (windows) {
            Optional<ProcessHandle> handle = ProcessHandle.of(parent);
            return () -> handle.filter(ProcessHandle::isAlive).isPresent();
        }
        return () -> ProcessHandle.current()
                .parent()
                .filter(handle -> handle.pid() == parent)
                .isPresent();
    }

    private static boolean isWindows() {
        return System.getProperty("os.name").startsWith("Windows");
    }

    /** The running child. As the shutdown hook, it asks the child to stop and lets it save. */
    private static final class Child implements Runnable {
        private static final long DRAIN_MILLIS = 1000;

        private final Process process;
        private final Thread relay;

        Child(Process process) {
            this.process = process;
            relay = new Thread(new ErrorRelay(process.getErrorStream()), "lamella-relay");
            relay.setDaemon(true);
            relay.start();
        }

        int await() throws InterruptedException {
            int status = process.waitFor();
            relay.join(DRAIN_MILLIS);
            return status;
        }

        @Override
        public void run() {
            // Windows can only kill, but there Ctrl-C reaches the child by itself.
            if (process.supportsNormalTermination()) {
                process.toHandle().destroy();
            }
            try {
                await();
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Copies the child's standard error, less the notice about incubator modules, which no flag turns off. */
    private static final class ErrorRelay implements Runnable {
        private static final byte[] NOTICE = ("WARNING: Using incubator modules: " + JvmFlags.VECTOR_MODULE
                        + System.lineSeparator())
                .getBytes(StandardCharsets.US_ASCII);

        private final InputStream errors;

        ErrorRelay(InputStream errors) {
            this.errors = errors;
        }

        @Override
        public void run() {
            try {
                byte[] start = errors.readNBytes(NOTICE.length);
                if (!Arrays.equals(start, NOTICE)) {
                    System.err.write(start);
                }
                errors.transferTo(System.err);
            } catch (IOException closed) {
                // The child has gone, and its exit status tells the rest.
            }
        }
    }
}
