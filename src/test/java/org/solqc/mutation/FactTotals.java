package org.solqc.mutation;

import java.lang.reflect.Method;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.solqc.diagnosis.Diagnoser;
import org.solqc.engine.Checker;
import org.solqc.facts.Numbers;
import org.solqc.profile.Profile;
import org.solqc.series.Series;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.TextFiles;

/** Adds up every figure of every fact that the diagnosis rules are given. The rule in fact-totals.drl brings them here. */
public final class FactTotals {
    private static final AtomicInteger LAST_RUN = new AtomicInteger();
    private static final Map<Double, FactTotals> RUNNING = new ConcurrentHashMap<>();

    private final Map<String, Integer> counts = new TreeMap<>();
    private final Map<String, Double> sums = new TreeMap<>();

    private FactTotals() {}

    /** The count of each kind of fact and of the marked spans, and a fingerprint of the totals. */
    static String of(Series series, Profile profile) {
        double run = LAST_RUN.incrementAndGet();
        FactTotals totals = new FactTotals();
        RUNNING.put(run, totals);
        Checker checker = new Checker(profile.withSettings(Map.of("run", Double.toString(run))));
        int spans = Diagnoser.survey(series, checker).spans().size();
        RUNNING.remove(run);
        return totals.counts + ", " + spans + " spans, "
                + TextFiles.sha256(totals.sums.entrySet().stream()
                                .map(sum -> sum.getKey() + " " + Decimals.significant(sum.getValue(), 5))
                                .toList())
                        .substring(0, 16);
    }

    public static void add(Numbers fact) throws ReflectiveOperationException {
        FactTotals totals = RUNNING.get(fact.number("run"));
        for (Class<?> kind : fact.getClass().getInterfaces()) {
            totals.counts.merge(kind.getSimpleName(), 1, Integer::sum);
            for (Method figure : kind.getMethods()) {
                boolean isNumber = figure.getReturnType() == double.class || figure.getReturnType() == int.class;
                double value =
                        isNumber && figure.getParameterCount() == 0 ? ((Number) figure.invoke(fact)).doubleValue() : 0;
                // A chance is too small to tell in a sum, so its logarithm is taken.
                if (Double.isFinite(value) && value != 0) {
                    totals.sums.merge(
                            kind.getSimpleName() + " " + figure.getName(),
                            figure.getName().equals("chance") ? Math.log(value) : Math.abs(value),
                            Double::sum);
                }
            }
        }
    }
}
