package org.solqc.diagnosis.statistics;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Finds the day on which a fault begins or ends, between a period that shows it and one that does not. */
final class SpellEnds {
    private SpellEnds() {}

    /** The first day of a spell that begins with this figure. */
    static LocalDate first(FigureFact inside) {
        Map.Entry<LocalDate, FigureFact> before = inside.track.figures.lowerEntry(inside.start);
        if (before != null && adjoin(before.getValue(), inside)) {
            List<DayNotes> days = inside.track.between(before.getKey().minusDays(reach(inside)), inside.end);
            int cut = cut(days, before.getValue(), inside);
            if (cut > 0) {
                return inside.track.dateOf(days.get(cut));
            }
        }
        return inside.track.dateOf(telling(inside).get(0));
    }

    /** The last day of a spell that ends with this figure. */
    static LocalDate last(FigureFact inside) {
        Map.Entry<LocalDate, FigureFact> after = inside.track.figures.higherEntry(inside.start);
        if (after != null && adjoin(inside, after.getValue())) {
            List<DayNotes> days =
                    inside.track.between(inside.start, after.getValue().end.plusDays(reach(inside)));
            int cut = cut(days, inside, after.getValue());
            if (cut > 0) {
                return inside.track.dateOf(days.get(cut - 1));
            }
        }
        List<DayNotes> own = telling(inside);
        return inside.track.dateOf(own.get(own.size() - 1));
    }

    /** With no period to compare it to, a share that is too high still owes that to the days on which it is not 0. */
    private static List<DayNotes> telling(FigureFact figure) {
        List<DayNotes> hits = figure.own.stream()
                .filter(day -> DayNotes.sumUp(List.of(day), Double.NaN) > 0)
                .toList();
        boolean isHigh = Double.isNaN(figure.track.definition.quantile()) && figure.value() >= figure.usual();
        return isHigh && !hits.isEmpty() ? hits : figure.own;
    }

    private static boolean adjoin(FigureFact earlier, FigureFact later) {
        return earlier.end.equals(later.start);
    }

    /** The days that a window reaches beyond its period. */
    private static long reach(FigureFact figure) {
        long length = figure.end.toEpochDay() - figure.start.toEpochDay();
        return Math.max(0, figure.track.definition.windowDays() - length) / 2;
    }

    /**
     * Each day is nearer to the earlier figure or to the later one. This is the likeliest place at which the later kind
     * becomes more common, or -1. So after a loss, it comes right after the last bright day.
     */
    private static int cut(List<DayNotes> days, FigureFact earlier, FigureFact later) {
        int[] likeLater = new int[days.size() + 1];
        for (int i = 0; i < days.size(); i++) {
            double value = DayNotes.sumUp(days.subList(i, i + 1), later.track.definition.quantile());
            likeLater[i + 1] =
                    likeLater[i] + (Math.abs(value - later.value()) < Math.abs(value - earlier.value()) ? 1 : 0);
        }
        int best = -1;
        double likeliest = Double.NEGATIVE_INFINITY;
        for (int cut = 1; cut < days.size(); cut++) {
            int after = likeLater[days.size()] - likeLater[cut];
            double likelihood = logLikelihood(likeLater[cut], cut) + logLikelihood(after, days.size() - cut);
            if (after * cut > likeLater[cut] * (days.size() - cut) && likelihood > likeliest) {
                likeliest = likelihood;
                best = cut;
            }
        }
        return best;
    }

    private static double logLikelihood(int hits, int days) {
        double share = (double) hits / days;
        return hits == 0 || hits == days ? 0 : hits * Math.log(share) + (days - hits) * Math.log(1 - share);
    }
}
