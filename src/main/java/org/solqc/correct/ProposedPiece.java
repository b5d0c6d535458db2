package org.solqc.correct;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.solqc.diagnosis.conclusion.Days;
import org.solqc.error.Place;
import org.solqc.input.time.TypedTime;
import org.solqc.series.Correction;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Zones;
import org.solqc.support.text.Decimals;

/**
 * A correction for some days, before it has the form of a ledger's entries.
 *
 * @param own the days from whose first to whose last it runs evenly
 * @param reach all the days that it is for
 */
record ProposedPiece(Operation action, Days own, Days reach, double first, double last) {
    /** With a clock whose midnight is further from the sun's than this, a date would begin by day. */
    private static final long MOST_MILLIS_FROM_MIDNIGHT = 7 * Step.HOUR / 2;

    enum Operation {
        SCALE,
        ADD,
        SHIFT
    }

    /** In time order. Where two overlap, a piece's own days count, and else the earlier piece. Equal neighbours become one. */
    static List<ProposedPiece> laidOut(List<ProposedPiece> pieces) {
        List<ProposedPiece> sorted = pieces.stream()
                .sorted(Comparator.comparing(piece -> piece.own.first()))
                .toList();
        List<ProposedPiece> laid = new ArrayList<>();
        for (int i = 0; i < sorted.size(); i++) {
            ProposedPiece piece = sorted.get(i);
            ProposedPiece before = laid.isEmpty() ? null : laid.get(laid.size() - 1);
            LocalDate from = before == null
                    ? piece.reach.first()
                    : Collections.max(
                            List.of(piece.reach.first(), before.reach.last().plusDays(1)));
            LocalDate to = i + 1 == sorted.size()
                    ? piece.reach.last()
                    : Collections.min(List.of(
                            piece.reach.last(), sorted.get(i + 1).own.first().minusDays(1)));
            if (before != null
                    && before.isContinuedBy(piece)
                    && from.equals(before.reach.last().plusDays(1))) {
                laid.set(
                        laid.size() - 1,
                        before.over(new Days(before.reach.first(), Collections.max(List.of(to, before.reach.last())))));
            } else if (!from.isAfter(to)) {
                laid.add(piece.over(new Days(from, to)));
            }
        }
        return laid;
    }

    private boolean isContinuedBy(ProposedPiece next) {
        return action == next.action && first == last && next.first == first && next.last == first;
    }

    private ProposedPiece over(Days newReach) {
        return new ProposedPiece(action, own, newReach, first, last);
    }

    /** A slope is carried on for a quarter of its own days. Beyond that, its end is held in an entry of its own. */
    List<Correction> entries(SeriesInfo info, List<String> variables, String reason) {
        boolean holdsFirst =
                first != last && 4 * (own.first().toEpochDay() - reach.first().toEpochDay()) > own.count();
        boolean holdsLast =
                first != last && 4 * (reach.last().toEpochDay() - own.last().toEpochDay()) > own.count();
        Days sloping = new Days(holdsFirst ? own.first() : reach.first(), holdsLast ? own.last() : reach.last());
        List<Correction> entries = new ArrayList<>();
        if (holdsFirst) {
            entries.add(entry(
                    dates(new Days(reach.first(), own.first().minusDays(1)), info), first, first, variables, reason));
        }
        entries.add(entry(dates(sloping, info), at(sloping.first(), -0.5), at(sloping.last(), 0.5), variables, reason));
        if (holdsLast) {
            entries.add(entry(
                    dates(new Days(own.last().plusDays(1), reach.last()), info), last, last, variables, reason));
        }
        entries.removeIf(entry -> entry.factor().equals(Correction.Ramp.ONE)
                && entry.offset().equals(Correction.Ramp.ZERO)
                && !entry.shifts());
        return entries;
    }

    private double at(LocalDate date, double daysFromNoon) {
        return first
                + (last - first)
                        * ((double) (date.toEpochDay() - own.first().toEpochDay()) + daysFromNoon)
                        / (double) Math.max(1, own.count() - 1);
    }

    private Correction entry(Correction.Dates dates, double from, double to, List<String> variables, String reason) {
        int decimals = action == Operation.SCALE ? 3 : 1;
        Correction.Ramp ramp = new Correction.Ramp(Decimals.round(from, decimals), Decimals.round(to, decimals));
        return new Correction(
                variables,
                dates,
                action == Operation.SCALE ? ramp : Correction.Ramp.ONE,
                action == Operation.ADD ? ramp : Correction.Ramp.ZERO,
                action == Operation.SHIFT ? ramp : Correction.Ramp.ZERO,
                reason);
    }

    private static Correction.Dates dates(Days days, SeriesInfo info) {
        ZoneId clock = Zones.ofDays(info.zone(), info.station().position());
        boolean asDates = !info.step().isSubDaily()
                || Math.abs(Zones.offsetMillis(clock, TimeForm.stampOf(days.first())) - info.dayLeadMillis())
                        <= MOST_MILLIS_FROM_MIDNIGHT;
        long lead = Step.HOUR * Math.round((double) info.dayLeadMillis() / Step.HOUR);
        Function<LocalDate, String> midnight = date ->
                Instant.ofEpochMilli(TimeForm.stampOf(date) - lead).toString().replace(":00Z", "Z");
        String from = asDates ? days.first().toString() : midnight.apply(days.first());
        String to =
                asDates ? days.last().toString() : midnight.apply(days.last().plusDays(1));
        return new Correction.Dates(
                TypedTime.parse(from, clock, Place.NOWHERE).start(),
                TypedTime.parse(to, clock, Place.NOWHERE).end(),
                from,
                to);
    }
}
