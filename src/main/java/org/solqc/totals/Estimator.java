package org.solqc.totals;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.solqc.engine.CheckPlan;
import org.solqc.facts.Numbers;
import org.solqc.fill.MendedRow;
import org.solqc.series.Step;
import org.solqc.support.text.Decimals;

/** Gives each period its best total, from rows whose gaps are filled as far as the rules can. Give it all rows first. */
final class Estimator implements Consumer<MendedRow> {
    /** What is the same for every period of one variable. */
    record Sky(
            String variable,
            Numbers numbers,
            TypicalShare ofClearSky,
            TypicalShare ofReference,
            double instrumentPercent) {}

    private final CheckPlan plan;
    private final TotalsTable table;
    private final TotalRules rules;

    /** The radiation balance has no clear sky, and keeps WRDC's total. */
    private final List<String> variables;

    private final LightBins bins;
    private final List<Sky> skies = new ArrayList<>();

    Estimator(CheckPlan plan, TotalsTable table) {
        this.plan = plan;
        this.table = table;
        this.rules = new TotalRules(plan.profile());
        this.variables = table.variables().stream().filter(table::isEstimated).toList();
        this.bins = new LightBins(plan, variables, table.options().zone, table.options().period == Period.HOUR);
    }

    @Override
    public void accept(MendedRow row) {
        bins.add(row);
    }

    /** After the last row. */
    void close() {
        bins.close();
        for (int i = 0; i < variables.size(); i++) {
            Light[] days = new Light[numberOf(bins.days.lastKey()) + 1];
            Arrays.setAll(days, day -> new Light());
            for (Map.Entry<LocalDate, Light[]> day : bins.days.entrySet()) {
                days[numberOf(day.getKey())] = day.getValue()[i];
            }
            double[] amounts =
                    Stream.of(days).mapToDouble(day -> day.measured.amount).toArray();
            Numbers numbers = plan.numbers();
            skies.add(new Sky(
                    variables.get(i),
                    numbers,
                    new TypicalShare(
                            numbers,
                            amounts,
                            Stream.of(days)
                                    .mapToDouble(day -> day.measured.clear)
                                    .toArray(),
                            numbers.number("method.estimate.unknown_scatter")),
                    new TypicalShare(
                            numbers,
                            amounts,
                            Stream.of(days)
                                    .mapToDouble(day -> day.measured.clear * day.referenceShare())
                                    .map(basis -> Double.isNaN(basis) ? 0 : basis)
                                    .toArray(),
                            numbers.number("method.estimate.unknown_reference_scatter")),
                    plan.info().station().uncertainties().getOrDefault(variables.get(i), 0.0)));
        }
    }

    private int numberOf(LocalDate date) {
        return (int) ChronoUnit.DAYS.between(bins.days.firstKey(), date);
    }

    /** Takes note of WRDC's total of an hour or a day, so that one which lacks nothing keeps it. */
    void note(Sums wrdc) {
        for (int i = 0; wrdc.period().compareTo(Period.DAY) <= 0 && i < variables.size(); i++) {
            double amount =
                    wrdc.each().get(table.variables().indexOf(variables.get(i))).amount();
            lightsOf(wrdc, i).values().forEach(light -> light.byWrdc = amount);
        }
    }

    private SortedMap<Integer, Light> lightsOf(Sums sums, int variable) {
        SortedMap<Integer, Light> lights = new TreeMap<>();
        if (sums.period() == Period.HOUR) {
            long middle = sums.stamp() + Step.HOUR / 2;
            bins.hours
                    .subMap(middle - Step.HOUR, middle)
                    .values()
                    .forEach(hour -> lights.put(
                            numberOf(DayClock.of(plan, table.options().zone).dateOf(middle)), hour[variable]));
        } else {
            LocalDate from = sums.date();
            LocalDate to = sums.period() == Period.DAY
                    ? from.plusDays(1)
                    : from.plusMonths(sums.period() == Period.MONTH ? 1 : 12);
            bins.days.subMap(from, to).forEach((date, day) -> lights.put(numberOf(date), day[variable]));
        }
        return lights;
    }

    /** The same period with its estimates. */
    Sums estimate(Sums wrdc) {
        Map<String, EstimateFact> facts = new LinkedHashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            SortedMap<Integer, Light> lights = lightsOf(wrdc, i);
            if (!lights.isEmpty()) {
                facts.put(
                        variables.get(i),
                        new EstimateFact(
                                skies.get(i), wrdc.each().get(table.variables().indexOf(variables.get(i))), lights));
            }
        }
        rules.ask(List.copyOf(facts.values()));
        List<Sum> each = new ArrayList<>(wrdc.each());
        facts.forEach((variable, fact) -> {
            Sum best = fact.result(rules);
            each.set(table.variables().indexOf(variable), best);
            if (table.corrected().contains(variable)) {
                each.set(table.placeOfRaw(variable), rules.given(fact.withoutCorrections(), best.flag(), ""));
            }
        });
        return new Sums(wrdc.period(), wrdc.stamp(), wrdc.hour(), each);
    }

    /** Says what the uncertainty is made of. */
    String inWords() {
        Map<String, Double> given = plan.info().station().uncertainties();
        List<String> lacking = variables.stream()
                .filter(variable -> !given.containsKey(variable))
                .toList();
        List<String> parts = new ArrayList<>(List.of("the gaps"));
        if (!table.corrected().isEmpty()) {
            parts.add("the corrections");
        }
        for (String variable : variables) {
            Double percent = given.get(variable);
            if (percent != null) {
                parts.add(Decimals.exact(percent) + " % for the instrument of " + variable);
            }
        }
        return "The uncertainty is at 95 %, and has these parts: " + String.join(", ", parts) + "."
                + (lacking.isEmpty()
                        ? ""
                        : " It leaves out the instrument for " + String.join(", ", lacking)
                                + "; give that in the station file, as in 'sensors: {" + lacking.get(0)
                                + ": {uncertainty: 2}}'.")
                + " Suspect values count as measured, and a fault that is not corrected is not in it.";
    }
}
