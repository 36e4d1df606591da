package lamella.benchmark;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/**
 * Times whole processes of target/lamella.jar beside a peer's, and prints their ratios.
 *
 * <p>Every round runs each job once, so a change in the machine's speed falls on all alike. A ratio is the median of
 * the rounds' ratios.
 */
@CommandLine.Command(name = "RunBenchmark", mixinStandardHelpOptions = true)
public final class RunBenchmark implements Callable<Integer> {
    private static final String COLLISION = "run shear-collision --set time.end=3.1";
    private static final String FIGURE = "figure shear-collision --times 3.1";

    @Option(names = "--peer-collision", description = "A program that runs the collision to t = 3.1.")
    private String peerCollision;

    @Option(names = "--peer-bubble", description = "A program that runs rising bubble 1.")
    private String peerBubble;

    @Option(names = "--rounds")
    private int rounds = 3;

    private final Map<String, List<String>> jobs = new LinkedHashMap<>();
    private final Map<String, List<Double>> seconds = new LinkedHashMap<>();

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new RunBenchmark()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        lamella("collision, one thread", 1, COLLISION);
        peer("peer's collision", peerCollision);
        lamella("collision", 2, COLLISION);
        lamella("241 x 161", 2, COLLISION + " --set domain.cells=[241,161]");
        lamella("Re = 0.5", 2, COLLISION + " --set shear.reynolds=0.5");
        lamella("CD-2", 2, COLLISION + " --set curvature.scheme=cd2");
        lamella("own-side", 2, COLLISION + " --set curvature.scheme=own-side");
        lamella("figure of one scheme", 2, FIGURE + " --schemes lm");
        lamella("figure of four", 2, FIGURE + " --schemes cd2,mlm,lm,slm");
        lamella("bubble", 2, "run rising-bubble-1");
        peer("peer's bubble", peerBubble);
        for (int round = 1; round <= rounds; round++) {
            for (Map.Entry<String, List<String>> job : jobs.entrySet()) {
                double time = time(job.getValue());
                seconds.computeIfAbsent(job.getKey(), name -> new ArrayList<>()).add(time);
                System.out.printf(Locale.ROOT, "round %d  %-24s %6.2f s%n", round, job.getKey(), time);
            }
        }
        ratio("peer's collision", "collision", "at least 12");
        ratio("peer's collision", "collision, one thread", "at least 8");
        ratio("figure of four", "figure of one scheme", "at most 2");
        ratio("241 x 161", "collision", "at most 1.5");
        ratio("Re = 0.5", "collision", "at most 4");
        ratio("own-side", "CD-2", "at most 1.1");
        ratio("peer's bubble", "bubble", "at least 1");
        return 0;
    }

    private void lamella(String name, int threads, String arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String out = arguments.startsWith("figure") ? "target/benchmark.png" : "target/benchmark";
        List<String> command = new ArrayList<>(List.of(java, "-jar", "target/lamella.jar"));
        command.addAll(List.of(arguments.split(" ")));
        command.addAll(List.of("--threads", String.valueOf(threads), "--out", out, "--overwrite"));
        jobs.put(name, command);
    }

    private void peer(String name, String command) {
        if (command != null) {
            jobs.put(name, List.of(command.split(" ")));
        }
    }

    private static double time(List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD)
                .start();
        if (process.waitFor() != 0) {
            throw new IOException("This failed: " + String.join(" ", command));
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private void ratio(String top, String bottom, String target) {
        if (seconds.containsKey(top)) {
            List<Double> ratios = new ArrayList<>();
            for (int round = 0; round < rounds; round++) {
                ratios.add(seconds.get(top).get(round) / seconds.get(bottom).get(round));
            }
            System.out.printf(
                    Locale.ROOT,
                    "%-18s %6.1f s / %-22s %5.1f s: %5.2f  (target: %s)%n",
                    top,
                    median(seconds.get(top)),
                    bottom,
                    median(seconds.get(bottom)),
                    median(ratios),
                    target);
        }
    }

    private static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }
}
