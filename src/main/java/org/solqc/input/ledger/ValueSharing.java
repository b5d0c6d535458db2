package org.solqc.input.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solqc.series.Correction;
import org.solqc.series.Position;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.solar.Sun;
import org.solqc.solar.Sunlight;

/**
 * Works out what a shift brings into one row. Each row that it moves is shared out whole among those that it comes to
 * overlap, so sums are kept. Within a row, a value is taken to slope as its neighbours do, or at dawn and dusk as the sun does.
 */
final class ValueSharing {
    private final SeriesInfo info;
    private final List<Sample> rows;
    private final @Nullable Sun sun;
    private final boolean[] followsSun;
    private final boolean[] goesWhole;
    private final List<Piece> pieces = new ArrayList<>();

    /** The row that is aimed at. */
    private long start;

    private long end;
    private boolean nearHorizon;

    /** The moved row that holds its middle. */
    private @Nullable Sample nearest;

    /** Most hours are far from dawn and dusk, and spare their rows the question. */
    private long hourStart = Long.MAX_VALUE;

    private long hourEnd;
    private boolean hourIsNearHorizon;

    /** The part of a moved row that lies in the row aimed at. All times are on the right clock. */
    private record Piece(int place, long rowStart, long rowEnd, long start, long end) {}

    /** The caller keeps the rows within reach in the list. */
    ValueSharing(SeriesInfo info, List<Sample> rows) {
        this.info = info;
        this.rows = rows;
        Position position = info.station().position();
        // Only the sun's height is needed, so any solar constant serves.
        this.sun = position == null ? null : new Sun(position, 1);
        this.followsSun = new boolean[info.columns().size()];
        this.goesWhole = new boolean[followsSun.length];
        for (int i = 0; i < followsSun.length; i++) {
            followsSun[i] = info.columns().get(i).followsSun();
            goesWhole[i] =
                    RowValues.isDirection(info.columns().get(i)) || !info.step().isSubDaily();
        }
    }

    /** Finds the rows that a shift moves into this one, which has this place in the list. */
    void aimAt(Sample row, Correction shift, int own) {
        start = row.start();
        end = row.end();
        pieces.clear();
        nearest = null;
        long middle = start + (end - start) / 2;
        long taken = Long.MIN_VALUE;
        for (int place = lastStartingBy(shift.unshifted(start), own); place < rows.size() && taken < end; place++) {
            Sample other = rows.get(place);
            long from = shift.shifted(other.start());
            long to = shift.shifted(other.end());
            if (shift.dates().hold(other.middle()) && Math.min(to, end) > Math.max(taken, Math.max(from, start))) {
                pieces.add(new Piece(place, from, to, Math.max(from, start), Math.min(to, end)));
                if (nearest == null && from <= middle && middle < to) {
                    nearest = other;
                }
            }
            taken = to;
        }
        if (start < hourStart || end > hourEnd) {
            hourStart = start;
            hourEnd = Math.max(end, start + Step.HOUR);
            hourIsNearHorizon = crossesHorizon(2 * start - end - Step.HOUR / 4, hourEnd + end - start + Step.HOUR / 4);
        }
        nearHorizon = hourIsNearHorizon && crossesHorizon(2 * start - end, 2 * end - start);
    }

    private boolean crossesHorizon(long from, long to) {
        double sunlit = sun == null ? 0 : sun.over(from, to).sunlitSeconds();
        return sunlit > 0 && 1000 * sunlit < (double) (to - from - 1);
    }

    /** The place of the last row that has begun by a time, looking from a place near it. Of rows with one stamp, the first counts. */
    int lastStartingBy(long time, int near) {
        long guess = near + (time - rows.get(near).start()) / info.step().millis();
        int place = (int) Math.max(0, Math.min(rows.size() - 1, guess));
        while (place + 1 < rows.size() && rows.get(place + 1).start() <= time) {
            place++;
        }
        while (place > 0
                && (rows.get(place).start() > time
                        || rows.get(place - 1).start() == rows.get(place).start())) {
            place--;
        }
        return place;
    }

    boolean hasSources() {
        return !pieces.isEmpty();
    }

    String text(int textVariable) {
        return nearest == null ? "" : nearest.text(textVariable);
    }

    /** Sets one variable. A value that its source rejected is mixed with no other. */
    void give(int variable, RowValues values) {
        boolean exact = pieces.size() == 1 && pieces.get(0).rowStart == start && pieces.get(0).rowEnd == end;
        boolean bySun = nearHorizon && followsSun[variable];
        if (nearest != null
                && (exact
                        || goesWhole[variable]
                        || nearest.isRejectedBySource(variable)
                        || (!bySun && isLevel(variable)))) {
            values.take(variable, nearest, variable);
            return;
        }
        boolean lit = bySun && light(variable, start, end) > 0;
        double sum = 0;
        double known = 0;
        double heaviest = -1;
        byte code = nearest == null ? Sample.NO_FLAG : nearest.sourceCode(variable);
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            double value = valueAt(piece.place, variable);
            if (!Double.isNaN(value)) {
                double weight = lit ? light(variable, piece.start, piece.end) : (double) (piece.end - piece.start);
                sum += meanIn(piece, variable, value, bySun) * (double) (piece.end - piece.start);
                known += weight;
                boolean nearestIsBlank = nearest == null || Double.isNaN(nearest.value(variable));
                code = nearestIsBlank && weight > heaviest
                        ? rows.get(piece.place).sourceCode(variable)
                        : code;
                heaviest = Math.max(heaviest, weight);
            }
        }
        // What is lacking is made up for, as long as it is the smaller part.
        double share = known / (lit ? light(variable, start, end) : (double) (end - start));
        boolean present = share > 0.5 || (share == 0.5 && nearest != null && !Double.isNaN(nearest.value(variable)));
        values.set(variable, present && !goesWhole[variable] ? sum / (double) (end - start) / share : Double.NaN);
        values.setCode(variable, present || nearest == null ? code : nearest.sourceCode(variable));
    }

    /** Whether two equal values fill the row, as they do all night. Then there is nothing to work out. */
    private boolean isLevel(int variable) {
        return pieces.size() == 2
                && pieces.get(0).start == start
                && pieces.get(0).end == pieces.get(1).start
                && pieces.get(1).end == end
                && valueAt(pieces.get(0).place, variable) == valueAt(pieces.get(1).place, variable);
    }

    private double valueAt(int place, int variable) {
        Sample row = rows.get(place);
        return row.isRejectedBySource(variable) ? Double.NaN : row.value(variable);
    }

    private double meanIn(Piece piece, int variable, double value, boolean bySun) {
        double length = (double) (piece.rowEnd - piece.rowStart);
        if (bySun
                && Objects.requireNonNull(sun)
                                .over(piece.rowStart, piece.rowEnd)
                                .sunlitSeconds()
                        < length / 1000 - 1e-3) {
            double share = shareOfLight(variable, piece.rowStart, piece.start, piece.end, piece.rowEnd);
            if (Double.isNaN(share) && value > 0) {
                // It was moved past the horizon, so it goes to whichever of the rows that it overlaps has sun.
                long row = end - start;
                share = shareOfLight(
                        variable,
                        piece.rowStart < start ? start - row : start,
                        start,
                        end,
                        piece.rowEnd > end ? end + row : end);
            }
            return Double.isNaN(share) ? value : value * share * length / (double) (piece.end - piece.start);
        }
        double offCentre = (double) (piece.start - piece.rowStart + piece.end - piece.rowEnd) / 2 / length;
        return value + offCentre * slope(piece.place, variable, value);
    }

    /** Of the sun from the first time to the last, the share between the other two; NaN without any. */
    private double shareOfLight(int variable, long first, long from, long to, long last) {
        double own = light(variable, from, to);
        return own / (light(variable, first, from) + own + light(variable, to, last));
    }

    /** The change over a row, limited so that no new high or low arises (van Leer 1977). */
    private double slope(int place, int variable, double value) {
        if (place == 0
                || place + 1 == rows.size()
                || rows.get(place + 1).start() - rows.get(place - 1).end() != end - start) {
            return 0;
        }
        double before = value - valueAt(place - 1, variable);
        double after = valueAt(place + 1, variable) - value;
        return before * after > 0
                ? Math.copySign(
                        Math.min(Math.abs(before + after) / 2, 2 * Math.min(Math.abs(before), Math.abs(after))), after)
                : 0;
    }

    /** How much sun there is from one time to another, in any unit. */
    private double light(int variable, long from, long to) {
        if (from == to) {
            return 0;
        }
        Sunlight light = Objects.requireNonNull(sun).over(from, to);
        return info.columns().get(variable).model().equals(Variables.SUNSHINE)
                ? light.sunlitSeconds()
                : light.mu() * (double) (to - from);
    }
}
