package org.solqc.diagnosis.agreement;

import java.util.ArrayList;
import java.util.List;

/** Cuts a record where its daily series jump or turn, by optimal partitioning (Killick et al. 2012). */
final class Pieces {
    /** A cut that has not been the best within so many days is kept only now and then, or a long calm record would take long. */
    private static final int DAYS_ON_TRIAL = 60;

    private static final int KEPT_ONE_IN = 15;

    /** Places among the days, from the first up to the end. */
    record Piece(int from, int to) {}

    /**
     * What it takes to make a piece.
     *
     * @param cutCost by how many variances a cut must improve the fit
     * @param leastChange neighbours whose lines differ by less than this are joined again
     * @param leastLastingChange the same for two that each outlast the ups and downs of some weeks
     * @param leastDays the length of the shortest piece
     */
    record Demands(double cutCost, double leastChange, double leastLastingChange, double leastDays) {}

    private Pieces() {}

    /** The pieces of a witness's days. None reaches across a long gap. */
    static List<Piece> of(Witness witness, List<DailySeries> series, Demands demands) {
        List<Piece> pieces = new ArrayList<>();
        double longGap = witness.inquiry.number("method.diagnosis.long_gap_days");
        List<ComparedDay> days = witness.days;
        for (int from = 0, to = 1; from < days.size(); to++) {
            if (to == days.size() || days.get(to).record.daysSince(days.get(to - 1).record) > longGap) {
                pieces.addAll(joined(
                        cut(series, from, to, demands),
                        series,
                        demands,
                        witness.inquiry.number("method.ratio.lasting_days")));
                from = to;
            }
        }
        return pieces;
    }

    /** The squared misses of some pieces, with a price for each. */
    static double cost(List<Piece> pieces, DailySeries series, double price) {
        return pieces.stream()
                .mapToDouble(piece -> series.cost(piece.from, piece.to) + price)
                .sum();
    }

    private static List<Piece> cut(List<DailySeries> series, int start, int end, Demands demands) {
        double cutCost = demands.cutCost;
        double[] days = series.get(0).days;
        DailySeries[] all = series.toArray(DailySeries[]::new);
        double[] best = new double[end + 1];
        int[] lastCut = new int[end + 1];
        boolean[] wasBest = new boolean[end + 1];
        int[] candidates = new int[end - start + 1];
        double[] costs = new double[candidates.length];
        int count = 0;
        for (int to = start + 1; to <= end; to++) {
            candidates[count++] = to - 1;
            best[to] = Double.POSITIVE_INFINITY;
            for (int i = 0; i < count; i++) {
                costs[i] = best[candidates[i]];
                for (DailySeries each : all) {
                    costs[i] += each.cost(candidates[i], to);
                }
                boolean isLong = days[to - 1] - days[candidates[i]] >= demands.leastDays
                        || (candidates[i] == start && to == end);
                if (isLong && costs[i] + cutCost < best[to]) {
                    best[to] = costs[i] + cutCost;
                    lastCut[to] = candidates[i];
                }
            }
            wasBest[lastCut[to]] = true;
            int kept = 0;
            for (int i = 0; i < count; i++) {
                int from = candidates[i];
                boolean onTrial = days[to - 1] - days[from] < DAYS_ON_TRIAL + demands.leastDays;
                if (from == start
                        || (costs[i] <= best[to] + cutCost && (wasBest[from] || onTrial || from % KEPT_ONE_IN == 0))) {
                    candidates[kept++] = from;
                }
            }
            count = kept;
        }
        List<Piece> pieces = new ArrayList<>();
        for (int to = end; to > start; to = lastCut[to]) {
            pieces.add(0, new Piece(lastCut[to], to));
        }
        return pieces;
    }

    /** Joins the most alike neighbours first. */
    private static List<Piece> joined(List<Piece> cut, List<DailySeries> series, Demands demands, double lastingDays) {
        List<Piece> pieces = new ArrayList<>(cut);
        while (demands.leastChange > 0) {
            int nearest = -1;
            double smallest = 1;
            for (int i = 1; i < pieces.size(); i++) {
                boolean lasting =
                        pieces.subList(i - 1, i + 1).stream().allMatch(piece -> piece.to - piece.from >= lastingDays);
                double difference = difference(pieces.get(i - 1), pieces.get(i), series)
                        / (lasting ? demands.leastLastingChange : demands.leastChange);
                if (difference < smallest) {
                    smallest = difference;
                    nearest = i;
                }
            }
            if (nearest < 0) {
                break;
            }
            pieces.set(nearest - 1, new Piece(pieces.get(nearest - 1).from, pieces.remove(nearest).to));
        }
        return pieces;
    }

    /** The jump between two pieces, or how far one line through both would be from theirs, if that is more. */
    private static double difference(Piece one, Piece other, List<DailySeries> all) {
        double most = 0;
        for (DailySeries series : all) {
            DailySeries.Line before = series.line(one.from, one.to);
            DailySeries.Line after = series.line(other.from, other.to);
            DailySeries.Line both = series.line(one.from, other.to);
            double first = series.days[one.from];
            double cut = series.days[other.from];
            double last = series.days[other.to - 1];
            for (double gap : new double[] {
                after.at(cut) - before.at(cut),
                both.at(first) - before.at(first),
                both.at(cut) - before.at(cut),
                both.at(cut) - after.at(cut),
                both.at(last) - after.at(last)
            }) {
                most = Math.abs(gap) > most ? Math.abs(gap) : most;
            }
        }
        return most;
    }
}
