package org.solqc.totals;

import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.JudgedRow;
import org.solqc.run.CheckedSeries;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.series.Zones;

/** Enters checked rows in the hours and days that they fall in. */
public final class Totaller {
    /** Hours whose stamps are rounded to the minute still line up. */
    private static final long SLACK = 3 * Step.MINUTE;

    private final CheckedSeries series;
    private final SeriesInfo info;
    private final List<String> variables;
    private final int[] columns;
    private final int firstRaw;
    /** NaN unless sunshine is derived from the beam. */
    private final double dniAbove;

    private final TotalRules rules;
    private final @Nullable ZoneId zone;
    private boolean keptOwnHours;

    /** For a series that is flagged in the wrdc scheme; a null zone stands for true solar time. */
    public Totaller(CheckedSeries series, List<String> variables, @Nullable ZoneId zone) {
        this(series, variables, List.of(), zone, Double.NaN);
    }

    /** After the variables' own totals come those of the raw values of the corrected ones. */
    Totaller(CheckedSeries series, TotalsTable table) {
        this(series, table.variables(), table.corrected(), table.options().zone, Double.NaN);
    }

    /** Totals sunshine as the time in which dni is above a threshold. */
    public static Totaller ofSunshine(CheckedSeries series, double dniAbove) {
        return new Totaller(series, List.of(Variables.SUNSHINE), List.of(), null, dniAbove);
    }

    private Totaller(
            CheckedSeries series, List<String> totalled, List<String> raw, @Nullable ZoneId zone, double dniAbove) {
        this.dniAbove = dniAbove;
        this.series = series;
        this.info = series.info();
        this.variables = Stream.concat(totalled.stream(), raw.stream()).toList();
        this.firstRaw = totalled.size();
        this.columns = variables.stream()
                .mapToInt(variable -> info.require(Double.isNaN(dniAbove) ? variable : Variables.DNI, "the total"))
                .toArray();
        this.rules = new TotalRules(series.profile());
        this.zone = zone;
        if (info.step().months() > 1
                || (info.step().months() == 0 && info.step().millis() > Step.DAY)) {
            throw info.problem("totals are made from months, days or finer rows, and these are "
                    + info.step().words() + " long. Give finer data.");
        }
    }

    /** The finest period that the series can be totalled to. */
    public static Period finest(SeriesInfo info) {
        if (info.step().months() > 0) {
            return Period.MONTH;
        }
        return info.step().millis() > Step.HOUR ? Period.DAY : Period.HOUR;
    }

    /** Gives the totals of every hour, day and month, each kind in time order. Call it once. */
    public void run(Consumer<Sums> totals) {
        OpenMonths months = new OpenMonths(series.plan(), variables, rules, zone, totals);
        series.forEachDistinct(row -> add(row, months, totals));
        months.close();
    }

    /** As {@link #run}, and each year after its months. */
    void runWithYears(Consumer<Sums> totals) {
        OpenYear year = new OpenYear(variables, rules, totals);
        run(year.andThen(totals));
        year.close();
    }

    /** How days were cut, for the user; call it after {@link #run}. */
    public String clockInWords() {
        String clock = zone == null ? "true solar time" : Zones.name(zone);
        if (!info.step().isSubDaily()) {
            return "The input's own days were kept.";
        }
        return keptOwnHours
                ? "The input's own hours were kept, since they do not line up with the hours of " + clock
                        + "; each belongs to the day in which most of it lies."
                : "Hours and days are in " + clock + ".";
    }

    private void add(JudgedRow row, OpenMonths months, Consumer<Sums> sink) {
        Sample sample = row.sample();
        months.cover(sample);
        if (info.step().months() > 0) {
            sink.accept(new Sums(Period.MONTH, sample.stamp(), -1, given(row)));
        } else if (!info.step().isSubDaily()) {
            months.day(info.dateOf(sample)).sums = given(row);
        } else if (months.hasOwnHours() && sample.end() - sample.start() == Step.HOUR) {
            addOwnHour(row, months);
        } else {
            addParts(row, months);
        }
    }

    private void addOwnHour(JudgedRow row, OpenMonths months) {
        Sample sample = row.sample();
        Hour hour = months.hourAt(sample.middle());
        if (hour.sums.isEmpty()) {
            hour.ownShift = sample.start() - hour.start;
            hour.sums = given(row);
            long local = new DayClock(
                            series.plan().requireSun(),
                            zone,
                            zone == null ? series.plan().info().dateLineMillis() : 0)
                    .localTime(sample.start());
            keptOwnHours |= Math.floorMod(local + SLACK, Step.HOUR) > 2 * SLACK;
        }
    }

    private void addParts(JudgedRow row, OpenMonths months) {
        Sample sample = row.sample();
        double rowSunlit = row.sunlight().sunlitSeconds();
        for (long start = sample.start(); start < sample.end(); ) {
            Hour hour = months.hourAt(start);
            long end = Math.min(hour.end, sample.end());
            double seconds = (end - start) / 1000.0;
            boolean evenlyLit = rowSunlit == 0 || rowSunlit == sample.seconds() || seconds == sample.seconds();
            double sunlit = evenlyLit
                    ? rowSunlit * seconds / sample.seconds()
                    : series.plan().requireSun().over(start, end).sunlitSeconds();
            List<HourFact> parts = hour.parts(rules, variables);
            for (int i = 0; i < columns.length; i++) {
                FlagMeaning meaning = rules.meaning(rules.flagOf(row, columns[i]));
                double amount = meaning.amount(amountOf(row, i));
                boolean shortwave = parts.get(i).shortwave();
                if (!Double.isNaN(amount) && !(shortwave && sunlit == 0)) {
                    parts.get(i)
                            .add(
                                    amount * (shortwave ? sunlit / rowSunlit : seconds / sample.seconds()),
                                    shortwave ? sunlit : seconds,
                                    meaning.bracketed,
                                    sample.isFilled(columns[i]));
                }
            }
            start = end;
        }
    }

    private double amountOf(JudgedRow row, int variable) {
        Sample sample = row.sample();
        double value = variable < firstRaw ? sample.value(columns[variable]) : row.raw(variables.get(variable));
        if (!Double.isNaN(dniAbove + value)) {
            return value > dniAbove ? sample.seconds() / 3600 : 0;
        }
        return value * (variables.get(variable).equals(Variables.SUNSHINE) ? 1 : sample.seconds());
    }

    private List<Sum> given(JudgedRow row) {
        return IntStream.range(0, columns.length)
                .mapToObj(i -> rules.given(
                        amountOf(row, i),
                        i >= firstRaw && Double.isNaN(amountOf(row, i)) ? 2 : rules.flagOf(row, columns[i]),
                        row.sample().isFilled(columns[i]) ? info.estimates().methodOf(row.sample(), columns[i]) : ""))
                .toList();
    }
}
