package lamella.benchmark;

import static lamella.ui.Driver.act;
import static lamella.ui.Driver.get;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import lamella.curvature.Scheme;
import lamella.io.Presets;
import lamella.io.Variant;
import lamella.scenario.Scenario;
import lamella.simulation.Comparison;
import lamella.ui.Driver;
import lamella.ui.session.LoadedCase;

/**
 * The paper's collision in four panes, on the paper's grid and with software rendering, beside the same run with no
 * window. Both are timed warm, in turns. It needs a display; docs/performance.md has the command.
 */
public final class WindowBenchmark {
    private static final List<Scheme> SCHEMES = List.of(Scheme.CD2, Scheme.MLM, Scheme.LM, Scheme.SLM);
    private static final Scenario CASE = Presets.load("shear-collision", Map.of("time.end", "3.1"));

    private WindowBenchmark() {}

    /** The one argument, if any, is the number of timed rounds. */
    public static void main(String[] arguments) throws Exception {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("prism.order", "sw");
        int rounds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 3;
        Path settings = Files.createTempDirectory("lamella-benchmark");
        try (Driver window = new Driver(
                new LoadedCase(
                        CASE, CASE.domain(), SCHEMES.stream().map(Variant::of).toList(), null, List.of()),
                settings)) {
            window.runToEnd();
            print(
                    "Window of %.0f x %.0f, after one run to warm up",
                    get(() -> window.scene().getWidth()),
                    get(() -> window.scene().getHeight()));
            for (int round = 0; round < rounds; round++) {
                window.click("#reset");
                window.awaitTime(0);
                double headless = headlessSeconds();
                Meter live = play(window);
                Meter replay = play(window);
                print(
                        "run %.2f s, headless %.2f s: %.2f times | %.1f frames/s, of which %.1f new pictures"
                                + " (%.1f in replay) | longest stall %.0f ms",
                        live.seconds(),
                        headless,
                        live.seconds() / headless,
                        live.pulses / live.seconds(),
                        live.pictures / live.seconds(),
                        replay.pictures / replay.seconds(),
                        Math.max(live.longestGap, replay.longestGap) / 1e6);
            }
        } finally {
            Files.deleteIfExists(settings.resolve("window.properties"));
            Files.delete(settings);
            Platform.exit();
        }
    }

    /** As {@code lamella figure} would compute it: a frame of every scheme at every frame time. */
    private static double headlessSeconds() {
        try (Comparison run =
                Comparison.start(CASE, SCHEMES, Runtime.getRuntime().availableProcessors())) {
            long start = System.nanoTime();
            while (!run.isFinished()) {
                run.advance();
                run.frames();
            }
            return (System.nanoTime() - start) / 1e9;
        }
    }

    private static Meter play(Driver window) throws InterruptedException {
        Meter meter = new Meter(window, window.find("#pane-slm #image", ImageView.class));
        act(() -> {
            window.click("#play");
            meter.start();
        });
        meter.finished.await();
        return meter;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    /** Counts pulses and a pane's pictures until the playback stops. A gap between pulses is a stall of the FX thread. */
    private static final class Meter extends AnimationTimer {
        private final CountDownLatch finished = new CountDownLatch(1);
        private final long start = System.nanoTime();
        private final Driver window;
        private final ImageView pane;
        private long last = start;
        private long longestGap;
        private int pulses;
        private int pictures;
        private Image shown;

        Meter(Driver window, ImageView pane) {
            this.window = window;
            this.pane = pane;
        }

        double seconds() {
            return (last - start) / 1e9;
        }

        @Override
        public void handle(long pulseTime) {
            long now = System.nanoTime();
            longestGap = Math.max(longestGap, now - last);
            last = now;
            pulses++;
            pictures += pane.getImage().equals(shown) ? 0 : 1;
            shown = pane.getImage();
            if (!window.session().playback().playing().getValue()) {
                stop();
                finished.countDown();
            }
        }
    }
}
