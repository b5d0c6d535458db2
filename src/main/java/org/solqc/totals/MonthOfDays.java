package org.solqc.totals;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.solqc.series.TimeForm;

/** Takes one month's hours through the rules, to its days and then to the month. */
record MonthOfDays(YearMonth month, List<Day> days, List<String> variables, TotalRules rules) {
    private static final int HOURS_A_DAY = 24;

    /** Flags every hour and day that the input did not give whole. */
    void settleDays() {
        List<Hour> open = days.stream()
                .flatMap(day -> day.hours.stream())
                .filter(hour -> hour.sums.isEmpty())
                .toList();
        rules.ask(open.stream()
                .flatMap(hour -> hour.parts(rules, variables).stream())
                .toList());
        open.forEach(hour -> hour.sums = results(hour.parts(rules, variables)));

        List<Day> openDays = days.stream().filter(day -> day.sums.isEmpty()).toList();
        List<HourOfDayFact> hours = new ArrayList<>();
        for (Day day : openDays) {
            day.counted.addAll(each(i -> day.hours.stream()
                    .map(hour -> new HourOfDayFact(rules, variables.get(i), hour, hour.sums.get(i)))
                    .toList()));
            day.counted.forEach(hours::addAll);
        }
        rules.ask(hours);

        List<List<DayFact>> facts = openDays.stream()
                .map(day -> each(i -> new DayFact(rules, variables.get(i), day.polarNight, day.counted.get(i))))
                .toList();
        rules.ask(facts.stream().flatMap(List::stream).toList());
        for (int i = 0; i < facts.size(); i++) {
            openDays.get(i).sums = results(facts.get(i));
        }
    }

    /** The month of each hour of the day; none for daily data. */
    List<Sums> byHour() {
        if (days.get(0).hours.isEmpty()) {
            return List.of();
        }
        List<List<MonthFact>> facts = IntStream.range(0, HOURS_A_DAY)
                .mapToObj(hour -> each(this::emptyMonth))
                .toList();
        for (Day day : days) {
            for (int i = 0; i < variables.size(); i++) {
                // Where clocks change, an hour is skipped and so adds nothing, or comes twice and adds both.
                double[] amounts = new double[HOURS_A_DAY];
                boolean[] bracketed = new boolean[HOURS_A_DAY];
                boolean[] filled = new boolean[HOURS_A_DAY];
                for (HourOfDayFact hour : day.counted.get(i)) {
                    amounts[hour.hourOfDay()] += hour.amount;
                    bracketed[hour.hourOfDay()] |= hour.bracketed();
                    filled[hour.hourOfDay()] |= hour.filled;
                }
                for (int hour = 0; hour < HOURS_A_DAY; hour++) {
                    facts.get(hour).get(i).addDay(amounts[hour], bracketed[hour], filled[hour]);
                }
            }
        }
        rules.ask(facts.stream().flatMap(List::stream).toList());
        return IntStream.range(0, HOURS_A_DAY)
                .mapToObj(hour -> sums(hour, facts.get(hour)))
                .toList();
    }

    Sums whole(List<Sums> byHour) {
        List<MonthFact> facts = each(i -> {
            MonthFact fact = emptyMonth(i);
            days.stream()
                    .map(day -> day.sums.get(i))
                    .forEach(sum -> fact.addDay(sum.amount(), rules.meaning(sum.flag()).bracketed, sum.isFilled()));
            if (!byHour.isEmpty()) {
                fact.totalOfHours = byHour.stream()
                        .mapToDouble(hour -> hour.each().get(i).amount())
                        .sum();
            }
            return fact;
        });
        rules.ask(facts);
        return sums(-1, facts);
    }

    private MonthFact emptyMonth(int variable) {
        return new MonthFact(
                rules, variables.get(variable), days.stream().allMatch(day -> day.polarNight), month.lengthOfMonth());
    }

    private Sums sums(int hour, List<MonthFact> facts) {
        return new Sums(Period.MONTH, TimeForm.stampOf(month.atDay(1)), hour, results(facts));
    }

    private <T> List<T> each(IntFunction<T> ofVariable) {
        return IntStream.range(0, variables.size()).mapToObj(ofVariable).toList();
    }

    private static List<Sum> results(List<? extends TotalFact> facts) {
        return facts.stream().map(TotalFact::result).toList();
    }
}
