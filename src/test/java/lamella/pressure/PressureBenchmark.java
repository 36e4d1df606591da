package lamella.pressure;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import lamella.fourier.ColumnTransform;
import lamella.grid.Grid;
import lamella.grid.Workers;
import org.jtransforms.dct.DoubleDCT_1D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The direct pressure solve, and its cosine transform beside JTransforms, 240 columns wide. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"--add-modules=jdk.incubator.vector", "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0"})
public class PressureBenchmark {
    @Param({"160", "161", "163"})
    public int rows;

    private Grid grid;
    private double[] source;
    private double[] field;
    private ColumnTransform transform;
    private TransformSolver solver;
    private DoubleDCT_1D library;

    @Setup
    public void build() {
        grid = new Grid(240, rows, 0, 0, 0.025, 0.025, true, false);
        source = new Random(1).doubles(grid.fieldLength()).toArray();
        field = grid.newField();
        transform = new ColumnTransform(grid);
        solver = new TransformSolver(grid, 1, new Workers(1));
        library = new DoubleDCT_1D(rows);
    }

    @Benchmark
    public double[] solve() {
        solver.solve(fresh(), field, 0);
        return field;
    }

    @Benchmark
    public double[] transform() {
        double[] data = fresh();
        for (int column = 0; column < grid.nx(); column += ColumnTransform.STRIP) {
            transform.forward(data, grid.index(column, 0));
        }
        return data;
    }

    /** It gets its columns contiguous, so no transposing is counted against it. */
    @Benchmark
    public double[] transformByLibrary() {
        double[] data = fresh();
        for (int column = 0; column < grid.nx(); column++) {
            library.forward(data, column * rows, false);
        }
        return data;
    }

    private double[] fresh() {
        System.arraycopy(source, 0, field, 0, field.length);
        return field;
    }
}
