package org.solqc.report.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.Verdict;
import org.solqc.report.page.CellImage;
import org.solqc.series.Quality;

/** The different verdicts of a series, numbered, so that a row need only hold a number. */
final class VerdictTable {
    private static final int MOST_REMEMBERED = 10_000;

    private final CheckPlan plan;
    private final IdentityHashMap<Verdict, Integer> remembered = new IdentityHashMap<>();
    private final Map<List<List<Integer>>, Integer> numbers = new HashMap<>();

    /** For each variable, the code of its flag and then the checks that failed on it. */
    private final List<List<List<Integer>>> verdicts = new ArrayList<>();

    private final List<Integer> worst = new ArrayList<>();

    VerdictTable(CheckPlan plan) {
        this.plan = plan;
    }

    int numberOf(Verdict verdict) {
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        return remembered.computeIfAbsent(
                verdict,
                key -> numberOf(IntStream.range(0, plan.variables().size())
                        .mapToObj(variable -> IntStream.concat(
                                        IntStream.of(CellImage.FLAG_CODES.indexOf(verdict.quality(variable))),
                                        IntStream.range(0, plan.checks().size())
                                                .filter(check -> plan.failedOn(verdict, check, variable)))
                                .boxed()
                                .toList())
                        .toList()));
    }

    private int numberOf(List<List<Integer>> verdict) {
        return numbers.computeIfAbsent(verdict, key -> {
            verdicts.add(verdict);
            worst.add(verdict.stream().mapToInt(value -> value.get(0)).max().orElse(0));
            return verdicts.size() - 1;
        });
    }

    /** The verdict that has, for each variable, the worse flag of two. */
    int worseOf(int one, int other) {
        return one == other
                ? one
                : numberOf(IntStream.range(0, plan.variables().size())
                        .mapToObj(i -> verdicts.get(
                                        verdicts.get(other).get(i).get(0)
                                                        > verdicts.get(one)
                                                                .get(i)
                                                                .get(0)
                                                ? other
                                                : one)
                                .get(i))
                        .toList());
    }

    boolean isFlagged(int verdict) {
        return worst.get(verdict) >= CellImage.FLAG_CODES.indexOf(Quality.SUSPECT);
    }

    List<List<List<Integer>>> json() {
        return verdicts;
    }
}
