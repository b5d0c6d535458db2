package org.solqc.record.homogeneity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.solqc.support.text.Decimals;

/** Lanzante's (1996) search for breaks, with Pettitt's p-value, which allows for the split having been chosen. */
final class ChangePoints {
    private static final int MOST = 20;

    /**
     * A break.
     *
     * @param before how many values precede it
     * @param shift the median of the segment after it, minus that of the segment before
     */
    record Break(int before, double shift, double sa, double p) {}

    private ChangePoints() {}

    static List<Break> find(double[] values, double alpha) {
        List<Break> breaks = new ArrayList<>();
        while (breaks.size() < MOST) {
            Break next = strongest(withoutMedians(values, breaks), 0, values.length);
            if (next.p() > alpha || breaks.stream().anyMatch(known -> known.before() == next.before())) {
                break;
            }
            breaks.add(next);
            breaks.sort(Comparator.comparingInt(Break::before));
            settle(values, breaks);
        }
        return breaks;
    }

    /** Among two breaks the first split can fall between them, so each is placed anew between its neighbours. */
    private static void settle(double[] values, List<Break> breaks) {
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < breaks.size(); i++) {
                int from = i == 0 ? 0 : breaks.get(i - 1).before();
                int to = i + 1 == breaks.size()
                        ? values.length
                        : breaks.get(i + 1).before();
                int at = pass == 0
                        ? strongest(values, from, to).before()
                        : breaks.get(i).before();
                breaks.set(
                        i,
                        new Break(
                                at,
                                median(values, at, to) - median(values, from, at),
                                breaks.get(i).sa(),
                                breaks.get(i).p()));
            }
        }
    }

    private static Break strongest(double[] values, int from, int to) {
        int n = to - from;
        double[] ranks = new NaturalRanking().rank(Arrays.copyOfRange(values, from, to));
        double sum = 0;
        double highest = -1;
        int best = 1;
        for (int i = 1; i < n; i++) {
            sum += ranks[i - 1];
            double sa = Math.abs(2 * sum - i * (n + 1.0));
            if (sa > highest) {
                highest = sa;
                best = i;
            }
        }
        return new Break(from + best, 0, highest, p(highest, n));
    }

    private static double p(double sa, int n) {
        return Math.min(1, 2 * Math.exp(-6 * sa * sa / (Math.pow(n, 3) + Math.pow(n, 2))));
    }

    /** Whether even a perfect step in so many values could reach the level. */
    static boolean canBeFound(int n, double alpha) {
        return p(Math.floor(n / 2.0) * Math.ceil(n / 2.0), n) <= alpha;
    }

    static double[] withoutMedians(double[] values, List<Break> breaks) {
        double[] rest = new double[values.length];
        int from = 0;
        for (int to : IntStream.concat(breaks.stream().mapToInt(Break::before), IntStream.of(values.length))
                .toArray()) {
            double median = median(values, from, to);
            for (int i = from; i < to; i++) {
                rest[i] = Decimals.denoise(values[i] - median);
            }
            from = to;
        }
        return rest;
    }

    private static double median(double[] values, int from, int to) {
        return StatUtils.percentile(values, from, to - from, 50);
    }
}
