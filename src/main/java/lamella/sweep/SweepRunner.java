package lamella.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import lamella.io.format.Checkpoint;
import lamella.io.format.Tables.Status;
import lamella.io.run.RecordedRun;
import lamella.io.run.ResultFolder;
import lamella.scenario.BadInput;
import lamella.scenario.Limits;
import lamella.scenario.Scenario;
import lamella.simulation.Measurements;

/** Makes those of a sweep's runs that are not done yet, several at a time. An interrupt stops them, and they save. */
public final class SweepRunner {
    /** One of {@code count} equal shares of the runs, counted from 1. Neighbouring runs go to different shares. */
    public record Share(int number, int count) {
        public static final Share ALL = new Share(1, 1);

        boolean holds(int run) {
            return run % count == number - 1;
        }
    }

    /** Is told how the sweep goes, from several threads. */
    public interface Listener {
        void progressed(double fraction, int done, int runs);

        void warn(String message);
    }

    private final SweepFolder folder;
    private final RecordedRun.Options options;
    private final Listener listener;
    private final List<Integer> runs;
    private final AtomicInteger done = new AtomicInteger();
    private final Map<Integer, Double> underWay = new ConcurrentHashMap<>();

    /** Failures that were not the solver's, such as a full disk. They are not stored, so the next attempt retries. */
    private final Map<Integer, RunRecord> mishaps = new ConcurrentHashMap<>();

    public SweepRunner(SweepFolder folder, Share share, RecordedRun.Options options, Listener listener) {
        this.folder = folder;
        this.options = options;
        this.listener = listener;
        this.runs = IntStream.range(0, folder.sweep().size())
                .filter(share::holds)
                .boxed()
                .toList();
    }

    /** Gives the state of the whole sweep, other shares included, once this share is done or stopped. */
    public SweepReport run() {
        List<Integer> pending = runs.stream().filter(this::isPending).toList();
        done.set(runs.size() - pending.size());
        report();
        if (!pending.isEmpty()) {
            runAll(pending);
        }
        List<RunRecord> records = new ArrayList<>(folder.records());
        // Another process on this folder may have made a run that this one could not.
        mishaps.forEach((run, mishap) -> {
            if (records.get(run).outcome() == Outcome.PENDING) {
                records.set(run, mishap);
            }
        });
        return new SweepReport(folder, records);
    }

    private boolean isPending(int run) {
        return RunRecord.read(folder.runFolder(run)).outcome() == Outcome.PENDING;
    }

    private void runAll(List<Integer> pending) {
        int fit = pending.stream()
                .mapToInt(run -> Limits.runsThatFit(folder.sweep().scenario(run)))
                .min()
                .orElseThrow();
        int workers = Math.max(1, Math.min(options.threads(), Math.min(fit, pending.size())));
        RecordedRun.Options each = new RecordedRun.Options(options.threads() / workers, options.checkpointSeconds());
        ExecutorService pool = Executors.newFixedThreadPool(workers);
        pending.forEach(run -> pool.execute(() -> attempt(run, each)));
        pool.shutdown();
        while (!pool.isTerminated()) {
            try {
                pool.awaitTermination(1, TimeUnit.DAYS);
            } catch (InterruptedException stop) {
                pool.shutdownNow();
            }
        }
    }

    private void attempt(int run, RecordedRun.Options each) {
        try (ResultFolder claimed = ResultFolder.claim(folder.runFolder(run))) {
            if (isPending(run) && make(run, claimed, each) == Status.STOPPED) {
                return;
            }
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            mishap(run, failure.getMessage() == null ? failure.toString() : failure.getMessage());
        }
        underWay.remove(run);
        done.incrementAndGet();
        report();
    }

    private Status make(int run, ResultFolder claimed, RecordedRun.Options each) throws IOException {
        Scenario scenario = folder.sweep().scenario(run);
        RecordedRun.Result result = startOrResume(run, scenario, claimed, each);
        if (result.status() == Status.STOPPED) {
            return Status.STOPPED;
        }
        if (result.saved()) {
            record(run, RunRecord.of(scenario, result));
        } else {
            mishap(run, result.trouble());
        }
        return result.status();
    }

    private RecordedRun.Result startOrResume(
            int run, Scenario scenario, ResultFolder claimed, RecordedRun.Options each) {
        RecordedRun.Listener follower = new Follower(run, scenario.time().end());
        if (Checkpoint.isAt(claimed.path())) {
            try {
                Checkpoint checkpoint = Checkpoint.read(claimed.path());
                if (checkpoint.scenario().equals(scenario)) {
                    return new RecordedRun(claimed, each, follower).resume(checkpoint);
                }
            } catch (BadInput damaged) {
                follower.warn("Its checkpoint is damaged, so it starts afresh.");
            }
        }
        return new RecordedRun(claimed, each, follower).start(scenario, 0);
    }

    private void record(int run, RunRecord record) throws IOException {
        Path path = folder.runFolder(run);
        record.write(path);
        if (record.outcome() == Outcome.FAILED) {
            listener.warn(name(run) + " failed. " + record.note());
        } else if (record.outcome() != Outcome.UNDECIDED) {
            // Checkpoints would make up most of a sweep's size, and only an undecided run has more to tell.
            Files.deleteIfExists(path.resolve(Checkpoint.FILE_NAME));
        }
    }

    private void mishap(int run, String message) {
        mishaps.put(run, RunRecord.without(Outcome.FAILED, message));
        listener.warn(name(run) + " failed, and will be tried again when the sweep is resumed. " + message);
    }

    private String name(int run) {
        return "Run " + (run + 1) + " " + folder.sweep().settings(run);
    }

    private synchronized void report() {
        double partly =
                underWay.values().stream().mapToDouble(Double::doubleValue).sum();
        listener.progressed(runs.isEmpty() ? 1 : (done.get() + partly) / runs.size(), done.get(), runs.size());
    }

    private final class Follower implements RecordedRun.Listener {
        private final int run;
        private final double end;

        Follower(int run, double end) {
            this.run = run;
            this.end = end;
        }

        @Override
        public void reached(Measurements now) {
            if (now.time() < end) {
                underWay.put(run, now.time() / end);
                report();
            }
        }

        @Override
        public void warn(String message) {
            listener.warn(name(run) + ": " + message);
        }
    }
}
