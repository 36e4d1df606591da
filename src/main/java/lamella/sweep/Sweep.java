package lamella.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lamella.io.CaseFile;
import lamella.scenario.BadInput;
import lamella.scenario.Keys;
import lamella.scenario.Problem;
import lamella.scenario.Scenario;
import lamella.scenario.ScenarioCheck;
import lamella.scenario.value.Method;

/** A case and every combination of its axes' values. Runs count from 0, and the last axis changes fastest. */
public record Sweep(Scenario base, List<Axis> axes) {
    static final int MOST_RUNS = 10_000;

    public Sweep {
        axes = List.copyOf(axes);
        long runs = 1;
        for (Axis axis : axes) {
            runs *= axis.values().size();
            if (runs > MOST_RUNS) {
                throw new BadInput(
                        "--vary", "A sweep may have at most " + MOST_RUNS + " runs. Give --vary fewer values.");
            }
        }
    }

    public int size() {
        return axes.stream().mapToInt(axis -> axis.values().size()).reduce(1, Math::multiplyExact);
    }

    /** Which of an axis's values a run has. */
    int index(int run, Axis axis) {
        int stride = 1;
        for (int later = axes.size() - 1; !axes.get(later).key().equals(axis.key()); later--) {
            stride *= axes.get(later).values().size();
        }
        return run / stride % axis.values().size();
    }

    public Map<String, String> settings(int run) {
        Map<String, String> settings = new LinkedHashMap<>();
        axes.forEach(axis -> settings.put(axis.key(), axis.values().get(index(run, axis))));
        return settings;
    }

    public Scenario scenario(int run) {
        return CaseFile.with(base, settings(run));
    }

    /** With the paper's method, where a run would otherwise get another by default. */
    Sweep underPaperMethod() {
        boolean changes = base.given(Keys.METHOD).isEmpty()
                && IntStream.range(0, size()).anyMatch(run -> scenario(run).method() != Method.PAPER);
        return changes ? new Sweep(base.with(Keys.METHOD, Method.PAPER), axes) : this;
    }

    /** The cases with every axis at its first value, and at its last. */
    List<Scenario> corners() {
        return List.of(scenario(0), scenario(size() - 1));
    }

    /** Checks every run's case. Throws {@link BadInput} with all that is wrong, or gives the warnings. */
    public List<Problem> check() {
        Set<Problem> problems = new LinkedHashSet<>();
        Map<String, Problem> warnings = new LinkedHashMap<>();
        List<Set<Integer>> tried = new ArrayList<>();
        axes.forEach(axis -> tried.add(new LinkedHashSet<>()));
        for (int run = 0; run < size(); run++) {
            boolean hasNewValue = false;
            for (int a = 0; a < axes.size(); a++) {
                hasNewValue |= tried.get(a).add(index(run, axes.get(a)));
            }
            // After the first problem, save time by checking only runs that have a value not yet tried.
            if (problems.isEmpty() || hasNewValue) {
                try {
                    ScenarioCheck.warnings(scenario(run)).forEach(each -> warnings.putIfAbsent(each.key(), each));
                } catch (BadInput bad) {
                    problems.addAll(bad.problems());
                }
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInput(List.copyOf(problems));
        }
        return List.copyOf(warnings.values());
    }
}
