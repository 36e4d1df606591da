package lamella.benchmark;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import lamella.cli.launch.Launcher;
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
    private static final Path FALLING_DROP = Path.of("target/falling-drop.toml");

    @Option(names = "--peer", paramLabel = "WORK=PROGRAM", description = "A program that does the same work.")
    private Map<String, String> peers = new LinkedHashMap<>();

    @Option(
            names = "--only",
            paramLabel = "WORK",
            split = ",",
            description = "Of collision, fine-collision, falling-drop, bubble, round-drops and variants.")
    private List<String> only = List.of("collision", "falling-drop", "bubble", "round-drops", "variants");

    @Option(names = "--rounds")
    private int rounds = 3;

    private final Map<String, List<String>> jobs = new LinkedHashMap<>();
    private final Map<String, List<Double>> seconds = new LinkedHashMap<>();
    private final List<Ratio> ratios = new ArrayList<>();

    private record Ratio(String top, String bottom) {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new RunBenchmark()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Files.writeString(FALLING_DROP, """
                domain = { size = [0.008, 0.032], cells = [64, 256] }
                outer = { density = 1.2, viscosity = 1.8e-5 }
                inner = { density = 1000, viscosity = 1e-3 }
                forces = { surface_tension = 0.072, gravity = [0, -9.81] }
                shape = [{ kind = "circle", centre = [0.004, 0.028], radius = 0.001 }]
                time = { end = 0.06 }
                """);
        besidePeer("collision", COLLISION);
        besidePeer("fine-collision", COLLISION + " --set domain.cells=[480,320]");
        besidePeer("falling-drop", "run " + FALLING_DROP);
        besidePeer("bubble", "run rising-bubble-1");
        besidePeer("round-drops", "run water-drops");
        if (only.contains("variants")) {
            addVariants();
        }
        // The first run of a jar writes a class-data archive.
        time(lamella(List.of(), 2, "run water-drops --set time.end=1e-5"));
        for (int round = 1; round <= rounds; round++) {
            for (Map.Entry<String, List<String>> job : jobs.entrySet()) {
                double time = time(job.getValue());
                seconds.computeIfAbsent(job.getKey(), name -> new ArrayList<>()).add(time);
                System.out.printf(Locale.ROOT, "round %d  %-28s %6.2f s%n", round, job.getKey(), time);
            }
        }
        ratios.forEach(this::print);
        return 0;
    }

    private void besidePeer(String work, String arguments) {
        if (!only.contains(work)) {
            return;
        }
        jobs.put(work, lamella(List.of(), 2, arguments));
        if (peers.containsKey(work)) {
            jobs.put("peer's " + work, List.of(peers.get(work).split(" ")));
        }
        jobs.put(work + ", AVX2", lamella(List.of("-XX:UseAVX=2"), 2, arguments));
        jobs.put(work + ", one thread", lamella(List.of(), 1, arguments));
        for (String way : List.of("", ", AVX2", ", one thread")) {
            ratios.add(new Ratio(peers.containsKey(work) ? "peer's " + work : work, work + way));
        }
    }

    private void addVariants() {
        jobs.put("CD-2", lamella(List.of(), 2, COLLISION + " --set curvature.scheme=cd2"));
        jobs.put("own-side", lamella(List.of(), 2, COLLISION + " --set curvature.scheme=own-side"));
        jobs.put("LM", lamella(List.of(), 2, COLLISION));
        jobs.put("241 x 161", lamella(List.of(), 2, COLLISION + " --set domain.cells=[241,161]"));
        jobs.put("Re = 0.5", lamella(List.of(), 2, COLLISION + " --set shear.reynolds=0.5"));
        jobs.put("figure of one scheme", lamella(List.of(), 2, FIGURE + " --schemes lm"));
        jobs.put("figure of four", lamella(List.of(), 2, FIGURE + " --schemes cd2,mlm,lm,slm"));
        ratios.addAll(List.of(
                new Ratio("own-side", "CD-2"),
                new Ratio("241 x 161", "LM"),
                new Ratio("Re = 0.5", "LM"),
                new Ratio("figure of four", "figure of one scheme")));
    }

    private static List<String> lamella(List<String> flags, int threads, String arguments) {
        String out = arguments.startsWith("figure") ? "target/benchmark.png" : "target/benchmark";
        List<String> command = new ArrayList<>(List.of(Launcher.java()));
        command.addAll(flags);
        command.addAll(List.of("-jar", "target/lamella.jar"));
        command.addAll(List.of(arguments.split(" ")));
        command.addAll(List.of("--threads", String.valueOf(threads), "--out", out, "--overwrite"));
        return command;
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

    private void print(Ratio ratio) {
        List<Double> top = seconds.get(ratio.top());
        List<Double> bottom = seconds.get(ratio.bottom());
        System.out.printf(
                Locale.ROOT,
                "%-22s %6.1f s / %-28s %5.1f s: %5.2f%n",
                ratio.top(),
                median(top),
                ratio.bottom(),
                median(bottom),
                median(IntStream.range(0, rounds)
                        .mapToObj(round -> top.get(round) / bottom.get(round))
                        .toList()));
    }

    private static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }
}
