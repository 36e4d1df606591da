package lamella.benchmark;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import lamella.io.Presets;
import lamella.scenario.Domain;
import lamella.scenario.Keys;
import lamella.scenario.Scenario;
import lamella.scenario.value.Rupture;
import lamella.simulation.Simulation;

/** The cost of a step in steady running, on a grid and on ten times its cells: time, allocation and heap. */
public final class StepBenchmark {
    private static final long WINDOW_NANOS = 2_000_000_000L;
    private static final int ROUNDS = 5;

    private StepBenchmark() {}

    private record Cost(Domain domain, int threads, double nanosPerCell, double bytesPerStep, double heapPerCell) {
        void print() {
            System.out.printf(
                    Locale.ROOT,
                    "%d x %d, %d thread(s): %6.1f ns a cell and step, %6.0f bytes allocated a step, %4.0f bytes of heap a cell%n",
                    domain.cellsX(),
                    domain.cellsY(),
                    threads,
                    nanosPerCell,
                    bytesPerStep,
                    heapPerCell);
        }
    }

    public static void main(String[] arguments) {
        Scenario paper = Presets.load("shear-collision");
        Scenario drops = Presets.load("water-drops");
        // The JIT compiles during these.
        measure(paper, 1);
        measure(drops, 1);
        for (int threads = 1; threads <= 2; threads++) {
            // The second height is 2 · 11 · 23, which is slow for a transform.
            compare("768 x 512 over 240 x 160", paper, paper.withCells(768, 512), threads);
            compare("760 x 506 over 240 x 160", paper, paper.withCells(760, 506), threads);
            compare("Round drops, 152 x 708 over 48 x 224", drops, drops.withCells(152, 708), threads);
        }
        // Whole runs, since under "grid" the drops merge and the steps become cheaper.
        Scenario emulsion = Presets.load("emulsion");
        for (int threads = 1; threads <= 2; threads++) {
            Cost byGrid = measure(emulsion.with(Keys.RUPTURE, Rupture.GRID), threads, Long.MAX_VALUE);
            Cost never = measure(emulsion, threads, Long.MAX_VALUE);
            byGrid.print();
            never.print();
            System.out.printf(
                    Locale.ROOT, "Emulsion, never over grid: ratio %.2f%n%n", never.nanosPerCell / byGrid.nanosPerCell);
        }
        measure(Presets.load("rising-bubble-1"), 1).print();
    }

    /** In turns, so that a change in the machine's speed falls on both alike. */
    private static void compare(String name, Scenario small, Scenario large, int threads) {
        double[] ratios = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            Cost ofSmall = measure(small, threads);
            Cost ofLarge = measure(large, threads);
            ofSmall.print();
            ofLarge.print();
            ratios[round] = ofLarge.nanosPerCell / ofSmall.nanosPerCell;
        }
        Arrays.sort(ratios);
        System.out.printf(Locale.ROOT, "%s, %d thread(s): median ratio %.2f%n%n", name, threads, ratios[ROUNDS / 2]);
    }

    private static Cost measure(Scenario scenario, int threads) {
        return measure(scenario, threads, WINDOW_NANOS);
    }

    private static Cost measure(Scenario scenario, int threads, long nanos) {
        ThreadMXBean bean = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double cells = (double) scenario.domain().cellsX() * scenario.domain().cellsY();
        long emptyHeap = heapInUse();
        try (Simulation simulation = Simulation.start(scenario, threads)) {
            simulation.advance();
            long heap = heapInUse() - emptyHeap;
            long firstStep = simulation.progress().steps();
            long allocated = bean.getCurrentThreadAllocatedBytes();
            long start = System.nanoTime();
            while (System.nanoTime() - start < nanos && !simulation.isFinished()) {
                simulation.advance();
            }
            double steps = (double) (simulation.progress().steps() - firstStep);
            return new Cost(
                    scenario.domain(),
                    threads,
                    (System.nanoTime() - start) / steps / cells,
                    (bean.getCurrentThreadAllocatedBytes() - allocated) / steps,
                    heap / cells);
        }
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
