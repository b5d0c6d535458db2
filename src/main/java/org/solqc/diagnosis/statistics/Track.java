package org.solqc.diagnosis.statistics;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.solqc.diagnosis.conclusion.Gauge;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.profile.StatisticDefinition;
import org.solqc.series.Step;
import org.solqc.support.Medians;

/** One statistic through the record, or one hour of the day of it: its notes, and the figures made of them. */
final class Track {
    static final int ALL_DAY = -1;

    final StatisticDefinition definition;
    final int hour;
    final List<DayNotes> days = new ArrayList<>();
    /** By the first day of their periods. */
    final NavigableMap<LocalDate, FigureFact> figures = new TreeMap<>();

    private final Map<List<Object>, Double> usuals = new HashMap<>();
    private final Inquiry inquiry;

    Track(Inquiry inquiry, StatisticDefinition definition, int hour) {
        this.inquiry = inquiry;
        this.definition = definition;
        this.hour = hour;
        inquiry.bulk.addAll(List.of(days, figures.values()));
    }

    void note(int place, long time, double value) {
        if (days.isEmpty() || lastDay().place != place) {
            closeDay();
            days.add(new DayNotes(place, time));
        }
        lastDay().add(value, !Double.isNaN(definition.quantile()));
    }

    private DayNotes lastDay() {
        return days.get(days.size() - 1);
    }

    private void closeDay() {
        if (!days.isEmpty()) {
            lastDay().close();
        }
    }

    /** Makes a figure for each period that has notes of its own, and enough of them in its window. */
    void sumUp(NotedStatistics all) {
        closeDay();
        for (int from = 0; from < days.size(); ) {
            LocalDate start = startOfPeriod(dateOf(days.get(from)));
            LocalDate end = start.plus(1, unit());
            List<DayNotes> own = between(start, end);
            int window = definition.windowDays();
            LocalDate windowStart = start.plusDays(ChronoUnit.DAYS.between(start, end) / 2 - window / 2);
            List<DayNotes> taken = window == 0 ? own : between(windowStart, windowStart.plusDays(window));
            if (DayNotes.count(taken) >= Math.max(1, definition.minCount())) {
                figures.put(start, new FigureFact(inquiry, all, this, start, end, own, taken));
            }
            from += own.size();
        }
    }

    ChronoUnit unit() {
        return switch (definition.per()) {
            case DAY -> ChronoUnit.DAYS;
            case MONTH -> ChronoUnit.MONTHS;
            case YEAR -> ChronoUnit.YEARS;
        };
    }

    LocalDate dateOf(DayNotes day) {
        return inquiry.days.get(day.place).date;
    }

    /** The notes from one day up to another. */
    List<DayNotes> between(LocalDate start, LocalDate end) {
        return days.subList(countBefore(start), countBefore(end));
    }

    private int countBefore(LocalDate date) {
        int low = 0;
        for (int high = days.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (dateOf(days.get(middle)).isBefore(date)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private LocalDate startOfPeriod(LocalDate date) {
        return switch (definition.per()) {
            case DAY -> date;
            case MONTH -> date.withDayOfMonth(1);
            case YEAR -> date.withDayOfYear(1);
        };
    }

    Gauge gauge() {
        return new Gauge(
                figures.values().stream()
                        .mapToDouble(figure -> (double) (figure.time() + inquiry.info.dayLeadMillis()) / Step.DAY)
                        .toArray(),
                figures.values().stream().mapToDouble(FigureFact::value).toArray());
    }

    /** The figure of the period that holds a day. */
    Optional<FigureFact> on(LocalDate date) {
        return Optional.ofNullable(figures.get(startOfPeriod(date)));
    }

    /** A quantile of the figures in one calendar month, if two years have it, or for month 0 of them all. */
    double usual(int month, double quantile) {
        return usuals.computeIfAbsent(List.of(month, quantile), key -> {
            List<FigureFact> among = figures.values().stream()
                    .filter(figure -> month == 0 || figure.start.getMonthValue() == month)
                    .toList();
            boolean known = month == 0
                    || among.stream()
                                    .map(figure -> figure.start.getYear())
                                    .distinct()
                                    .count()
                            > 1;
            return known
                    ? Medians.quantile(
                            among.stream().mapToDouble(FigureFact::value).toArray(), quantile)
                    : Double.NaN;
        });
    }
}
