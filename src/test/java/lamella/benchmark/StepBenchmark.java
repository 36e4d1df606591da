package lamella.benchmark;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import lamella.io.Presets;
import lamella.scenario.Scenario;
import lamella.simulation.Simulation;

/** The cost of a step in steady running, on the paper's grid and on ten times its cells: time, allocation and heap. */
public final class StepBenchmark {
    private static final long WINDOW_NANOS = 4_000_000_000L;

    private StepBenchmark() {}

    private record Cost(double nanosPerCell, double bytesPerStep, double heapPerCell) {}

    public static void main(String[] arguments) {
        Scenario paper = Presets.load("shear-collision");
        // The JIT compiles during this one.
        measure(paper, 1);
        for (int threads = 1; threads <= 2; threads++) {
            Cost small = measure(paper, threads);
            Cost large = measure(paper.withCells(760, 506), threads);
            print("240 x 160", threads, small);
            print("760 x 506", threads, large);
            System.out.printf(
                    Locale.ROOT, "ratio %.2f (target: at most 1.5)%n", large.nanosPerCell / small.nanosPerCell);
        }
        print("rising bubble 1", 1, measure(Presets.load("rising-bubble-1"), 1));
    }

    private static Cost measure(Scenario scenario, int threads) {
        ThreadMXBean bean = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double cells = (double) scenario.domain().cellsX() * scenario.domain().cellsY();
        long emptyHeap = heapInUse();
        try (Simulation simulation = Simulation.start(scenario, threads)) {
            simulation.advance();
            long heap = heapInUse() - emptyHeap;
            long firstStep = simulation.progress().steps();
            long allocated = bean.getCurrentThreadAllocatedBytes();
            long start = System.nanoTime();
            while (System.nanoTime() - start < WINDOW_NANOS && !simulation.isFinished()) {
                simulation.advance();
            }
            double steps = (double) (simulation.progress().steps() - firstStep);
            return new Cost(
                    (System.nanoTime() - start) / steps / cells,
                    (bean.getCurrentThreadAllocatedBytes() - allocated) / steps,
                    heap / cells);
        }
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static void print(String name, int threads, Cost cost) {
        System.out.printf(
                Locale.ROOT,
                "%-16s %d thread(s): %6.1f ns a cell and step, %8.0f bytes allocated a step, %4.0f bytes of heap a cell%n",
                name,
                threads,
                cost.nanosPerCell,
                cost.bytesPerStep,
                cost.heapPerCell);
    }
}
