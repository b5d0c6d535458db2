package org.solqc.instruments;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;
import org.solqc.error.SolqcException;
import org.solqc.output.Json;
import org.solqc.output.Output;
import org.solqc.output.Results;
import org.solqc.page.Axis;
import org.solqc.page.Chart;
import org.solqc.page.Page;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.text.Decimals;
import org.solqc.text.Names;
import org.solqc.text.TextTable;

/** Tests a record, or its bias against a reference, for drift and breaks. */
public final class Homogeneity {
    private static final int FEWEST_PERIODS = 5;
    private static final double NOTABLE_PERSISTENCE = 0.3;
    private static final List<String> LINE_FIGURES = List.of("slope", "intercept", "r");

    private final Bench bench;
    private final Request request;
    private final Track grid;
    private final String subject;
    private final TimeForm form;
    private final double alpha;
    private final NavigableMap<LocalDate, Double> medians = new TreeMap<>();
    private final Map<LocalDate, Integer> counts = new HashMap<>();
    private final Map<String, NavigableMap<LocalDate, Double>> lines = new LinkedHashMap<>();
    private final TextTable breaksTable = new TextTable("llrrr", "series", "break after", "shift", "SA", "p");
    private final Results results;
    private String drift = "";

    /**
     * What to test.
     *
     * @param reference null to test the record by itself
     * @param level in per cent
     */
    public record Request(
            String variable, String test, @Nullable String reference, boolean monthly, double level) {}

    public Homogeneity(Bench bench, Request request) {
        if (!(request.level() >= 50 && request.level() < 100)) {
            throw new SolqcException("--level", 0, "must be a percentage from 50 to below 100, such as 99.");
        }
        this.bench = bench;
        this.request = request;
        this.alpha = 1 - request.level() / 100;
        String reference = request.reference();
        Pairing pairing = Pairing.ofDaysOrLonger(
                bench,
                request.variable(),
                reference == null ? List.of(request.test()) : List.of(reference, request.test()));
        this.grid = pairing.grid();
        this.form = request.monthly() && grid.form != TimeForm.YEAR ? TimeForm.MONTH : TimeForm.YEAR;
        this.subject = reference == null ? request.test() : "median bias";
        double[] test = pairing.tests().get(request.test());
        summarise(
                test == null
                        ? pairing.reference()
                        : grid.rows()
                                .mapToDouble(row -> test[row] - pairing.reference()[row])
                                .toArray(),
                test == null);
        if (test != null && grid.form != TimeForm.YEAR) {
            fitYears(pairing, test);
        }
        this.results = describe();
    }

    private LocalDate periodOf(int row, TimeForm length) {
        return length == TimeForm.YEAR
                ? grid.date(row).withDayOfYear(1)
                : grid.date(row).withDayOfMonth(1);
    }

    /** The rows of each period that has enough of them. */
    private Map<LocalDate, List<Integer>> group(IntStream rows, TimeForm length) {
        Map<LocalDate, List<Integer>> groups = rows.boxed()
                .collect(Collectors.groupingBy(row -> periodOf(row, length), TreeMap::new, Collectors.toList()));
        double needed = bench.numbers.number("method.homogeneity.min_coverage")
                * Step.ofMonths(length == TimeForm.YEAR ? 12 : 1).millis()
                / grid.step.millis();
        groups.values().removeIf(group -> group.size() < needed);
        return groups;
    }

    private void summarise(double[] values, boolean byItself) {
        int[] rows = grid.rows().filter(row -> !Double.isNaN(values[row])).toArray();
        double[] usual = new double[12];
        // A record by itself has strong seasons, so a year with a gap in it would otherwise look like a break.
        if (grid.form != TimeForm.YEAR && (byItself || form == TimeForm.MONTH)) {
            Arrays.setAll(
                    usual,
                    month -> StatUtils.percentile(
                            Arrays.stream(rows)
                                    .filter(row -> grid.date(row).getMonthValue() == month + 1)
                                    .mapToDouble(row -> values[row])
                                    .toArray(),
                            50));
            bench.assume("The median of each calendar month was taken off, to remove the seasons.");
        }
        group(Arrays.stream(rows), form).forEach((period, group) -> {
            medians.put(
                    period,
                    Decimals.denoise(StatUtils.percentile(
                            group.stream()
                                    .mapToDouble(row ->
                                            values[row] - usual[grid.date(row).getMonthValue() - 1])
                                    .toArray(),
                            50)));
            counts.put(period, group.size());
        });
        if (medians.size() < FEWEST_PERIODS) {
            throw bench.problem("only " + Names.count(medians.size(), noun()) + " have enough values, and at least "
                    + FEWEST_PERIODS + " are needed. Give a longer record"
                    + (request.monthly() ? "." : ", or --period month."));
        }
        if (new HashSet<>(medians.values()).size() == 1) {
            throw bench.problem(subject + " is constant, so there is nothing to test. Check the columns.");
        }
    }

    private String noun() {
        return Names.lower(form.name());
    }

    private void fitYears(Pairing pairing, double[] test) {
        group(pairing.rowsOf(test), TimeForm.YEAR).forEach((year, rows) -> {
            SimpleRegression line = new SimpleRegression();
            rows.forEach(row -> line.addData(pairing.reference()[row], test[row]));
            double[] figures = {line.getSlope(), line.getIntercept(), line.getR()};
            for (int i = 0; i < figures.length && !Double.isNaN(line.getR()); i++) {
                lines.computeIfAbsent(LINE_FIGURES.get(i), name -> new TreeMap<>())
                        .put(year, Decimals.denoise(figures[i]));
            }
        });
    }

    private static double[] valuesOf(Map<LocalDate, Double> series) {
        return series.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static double[] yearsOf(Map<LocalDate, Double> series) {
        return series.keySet().stream()
                .mapToDouble(date -> date.getYear() + (date.getMonthValue() - 1) / 12.0)
                .toArray();
    }

    private Results describe() {
        double[] values = valuesOf(medians);
        if (!ChangePoints.canBeFound(values.length, alpha)) {
            bench.warn("With " + Names.count(values.length, noun()) + ", no break can reach the "
                    + Decimals.exact(request.level())
                    + " % level, however large. Give --period month or a lower --level.");
        }
        double[] rest = ChangePoints.withoutMedians(values, ChangePoints.find(values, alpha));
        double persistence = new PearsonsCorrelation()
                .correlation(Arrays.copyOf(rest, rest.length - 1), Arrays.copyOfRange(rest, 1, rest.length));
        if (persistence > Math.max(NOTABLE_PERSISTENCE, 2 / Math.sqrt(rest.length))) {
            bench.warn("Neighbouring " + noun() + "s are alike (correlation " + Decimals.fixed(persistence, 2)
                    + "), so the p-values are too small, and a slow drift may show as breaks.");
        }
        Results described = bench.results()
                .put("unit", grid.unit)
                .put("period", noun())
                .put("n", values.length)
                .put("level", request.level())
                .put("drift", drift())
                .put("change_points", breaks(subject, medians, form));
        Json byYear = new Json();
        lines.forEach((name, series) ->
                byYear.put(name, new Json().put("change_points", breaks(name, series, TimeForm.YEAR))));
        return described.put("yearly_lines", byYear).say(drift).say(verdict());
    }

    private String verdict() {
        return breaksTable.rows().size() == 1
                ? "There is no break at the " + Decimals.exact(request.level()) + " % level."
                : breaksTable.toString();
    }

    private SimpleRegression trend() {
        SimpleRegression line = new SimpleRegression();
        double[] years = yearsOf(medians);
        double[] values = valuesOf(medians);
        IntStream.range(0, years.length).forEach(i -> line.addData(years[i], values[i]));
        return line;
    }

    private Json drift() {
        SimpleRegression line = trend();
        double half = line.getSlopeConfidenceInterval(alpha);
        drift = "Over " + Names.count(medians.size(), noun()) + ", " + subject + " drifts by "
                + (Decimals.significant(line.getSlope(), 3) + " " + grid.unit).strip() + " a year ("
                + Decimals.exact(request.level()) + " % interval " + Decimals.significant(line.getSlope() - half, 3)
                + " to " + Decimals.significant(line.getSlope() + half, 3) + ").";
        return new Json()
                .put("per_year", line.getSlope())
                .put("low", line.getSlope() - half)
                .put("high", line.getSlope() + half)
                .put("p", line.getSignificance());
    }

    private List<Json> breaks(String name, NavigableMap<LocalDate, Double> series, TimeForm length) {
        List<LocalDate> periods = List.copyOf(series.keySet());
        List<Json> json = new ArrayList<>();
        for (ChangePoints.Break found : periods.size() < FEWEST_PERIODS
                ? List.<ChangePoints.Break>of()
                : ChangePoints.find(valuesOf(series), alpha)) {
            String after = length.format(TimeForm.stampOf(periods.get(found.before() - 1)));
            breaksTable.row(
                    name + (name.matches("slope|r") ? "" : grid.inUnit()),
                    after,
                    Decimals.significant(found.shift(), 4),
                    Decimals.exact(found.sa()),
                    Decimals.probability(found.p()));
            json.add(new Json()
                    .put("after", after)
                    .put("shift", found.shift())
                    .put("sa", found.sa())
                    .put("p", found.p()));
        }
        return json;
    }

    public Results results() {
        return results;
    }

    /** The series that was tested, with the median of each segment, and for years their lines. */
    public void write(Output output) {
        List<String> figures = form == TimeForm.YEAR ? List.copyOf(lines.keySet()) : List.of();
        output.row(Stream.concat(
                        Stream.of("time", "median" + grid.inUnit(), "segment_median" + grid.inUnit(), "n"),
                        figures.stream())
                .toList());
        Iterator<Double> levels = Arrays.stream(levels(medians)).iterator();
        medians.forEach((period, median) -> output.row(Stream.concat(
                        Stream.of(
                                form.format(TimeForm.stampOf(period)),
                                Decimals.rounded(median, 5),
                                Decimals.rounded(levels.next(), 5),
                                String.valueOf(counts.get(period))),
                        figures.stream()
                                .map(name -> Decimals.rounded(
                                        lines.getOrDefault(name, new TreeMap<>())
                                                .getOrDefault(period, Double.NaN),
                                        5)))
                .toList()));
    }

    private double[] levels(Map<LocalDate, Double> series) {
        double[] values = valuesOf(series);
        double[] rest = ChangePoints.withoutMedians(
                values, values.length < FEWEST_PERIODS ? List.of() : ChangePoints.find(values, alpha));
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] - rest[i])
                .toArray();
    }

    public Page page() {
        Page page = new Page(
                        "Homogeneity of " + request.test()
                                + (request.reference() == null ? "" : " against " + request.reference()),
                        grid.period())
                .section("Drift and breaks")
                .text(drift);
        if (breaksTable.rows().size() == 1) {
            page.text(verdict());
        } else {
            page.table(breaksTable);
        }
        double[] years = yearsOf(medians);
        page.chart(chart(subject, grid.inUnit(), medians)
                .wide()
                .add(
                        Chart.Style.DASHES,
                        Chart.Colour.BLACK,
                        "drift",
                        years,
                        Arrays.stream(years).map(trend()::predict).toArray()));
        if (!lines.isEmpty()) {
            page.section("Each year's line of test against reference");
        }
        lines.forEach(
                (name, series) -> page.chart(chart(name, name.equals("intercept") ? grid.inUnit() : " [1]", series)
                        .small()));
        bench.describeOn(page);
        return page;
    }

    private Chart chart(String name, String unit, Map<LocalDate, Double> series) {
        return new Chart(name, Axis.of("year").as(Axis.Kind.YEARS), Axis.of(name + unit))
                .add(Chart.Style.POINTS, Chart.Colour.BLUE, "", yearsOf(series), valuesOf(series))
                .add(Chart.Style.LINE, Chart.Colour.ORANGE, "median between breaks", yearsOf(series), levels(series));
    }
}
