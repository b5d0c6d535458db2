package org.solqc.record.homogeneity;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;
import org.solqc.error.SolqcException;
import org.solqc.output.Json;
import org.solqc.output.Output;
import org.solqc.output.Results;
import org.solqc.record.InstrumentFiles;
import org.solqc.record.InstrumentSeries;
import org.solqc.record.Pairing;
import org.solqc.report.page.Page;
import org.solqc.report.page.Plot;
import org.solqc.series.TimeForm;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextTable;

/** Tests a record, or its bias against a reference, for drift and breaks. */
public final class Homogeneity {
    private static final double NOTABLE_PERSISTENCE = 0.3;

    private final InstrumentFiles instruments;
    private final Request request;
    private final InstrumentSeries grid;
    private final TimeForm form;
    private final double alpha;
    private final RowsByPeriod periods;
    private final TestedSeries medians;
    private final List<TestedSeries> lines;
    private final Results results;

    /**
     * What to test.
     *
     * @param reference null to test the record by itself
     * @param level in per cent
     */
    public record Request(
            String variable, String test, @Nullable String reference, boolean monthly, double level) {}

    public Homogeneity(InstrumentFiles instruments, Request request) {
        if (!(request.level() >= 50 && request.level() < 100)) {
            throw new SolqcException("--level", 0, "must be a percentage from 50 to below 100, such as 99.");
        }
        this.instruments = instruments;
        this.request = request;
        this.alpha = 1 - request.level() / 100;
        String reference = request.reference();
        Pairing pairing = Pairing.ofDaysOrLonger(
                instruments,
                request.variable(),
                reference == null ? List.of(request.test()) : List.of(reference, request.test()));
        this.grid = pairing.grid();
        this.form = request.monthly() && grid.form != TimeForm.YEAR ? TimeForm.MONTH : TimeForm.YEAR;
        double[] test = pairing.tests().get(request.test());
        double[] values = test == null
                ? pairing.reference()
                : grid.rows()
                        .mapToDouble(row -> test[row] - pairing.reference()[row])
                        .toArray();
        this.periods = periodsOf(grid.rows().filter(row -> !Double.isNaN(values[row])), form);
        this.medians = testMedians(values, test == null);
        this.lines = test == null || grid.form == TimeForm.YEAR ? List.of() : testLines(pairing, test);
        this.results = describe();
    }

    private RowsByPeriod periodsOf(IntStream rows, TimeForm length) {
        return RowsByPeriod.of(grid, rows, length, instruments.numbers.number("method.homogeneity.min_coverage"));
    }

    private TestedSeries testMedians(double[] values, boolean byItself) {
        String name = byItself ? request.test() : "median bias";
        // A record by itself has strong seasons, so a year with a gap in it would otherwise look like a break.
        boolean withoutSeasons = grid.form != TimeForm.YEAR && (byItself || form == TimeForm.MONTH);
        if (withoutSeasons) {
            instruments.assume("The median of each calendar month was taken off, to remove the seasons.");
        }
        NavigableMap<LocalDate, Double> byPeriod = periods.medians(values, withoutSeasons);
        if (byPeriod.size() < TestedSeries.FEWEST_PERIODS) {
            throw instruments.problem(
                    "only " + Names.count(byPeriod.size(), noun()) + " have enough usable values, and at least "
                            + TestedSeries.FEWEST_PERIODS + " are needed. Check the unit, or give a longer record"
                            + (request.monthly() ? "." : " or --period month."));
        }
        if (new HashSet<>(byPeriod.values()).size() == 1) {
            throw instruments.problem(name + " is constant, so there is nothing to test. Check the columns.");
        }
        return TestedSeries.of(name, grid.inUnit(), form, byPeriod, alpha);
    }

    private List<TestedSeries> testLines(Pairing pairing, double[] test) {
        RowsByPeriod years = periodsOf(pairing.rowsOf(test), TimeForm.YEAR);
        return Stream.of(
                        TestedSeries.of(
                                "slope",
                                "",
                                TimeForm.YEAR,
                                years.lines(pairing.reference(), test, SimpleRegression::getSlope),
                                alpha),
                        TestedSeries.of(
                                "intercept",
                                grid.inUnit(),
                                TimeForm.YEAR,
                                years.lines(pairing.reference(), test, SimpleRegression::getIntercept),
                                alpha),
                        TestedSeries.of(
                                "r",
                                "",
                                TimeForm.YEAR,
                                years.lines(pairing.reference(), test, SimpleRegression::getR),
                                alpha))
                .filter(series -> !series.byPeriod().isEmpty())
                .toList();
    }

    private String noun() {
        return Names.lower(form.name());
    }

    private String level() {
        return Decimals.exact(request.level()) + " %";
    }

    private Results describe() {
        double[] rest = medians.residuals();
        if (!ChangePoints.canBeFound(rest.length, alpha)) {
            instruments.warn("With " + Names.count(rest.length, noun()) + ", no break can reach the " + level()
                    + " level, however large. Give --period month or a lower --level.");
        }
        double persistence = new PearsonsCorrelation()
                .correlation(Arrays.copyOf(rest, rest.length - 1), Arrays.copyOfRange(rest, 1, rest.length));
        if (persistence > Math.max(NOTABLE_PERSISTENCE, 2 / Math.sqrt(rest.length))) {
            instruments.warn("Neighbouring " + noun() + "s are alike (correlation " + Decimals.fixed(persistence, 2)
                    + "), so the p-values are too small, and a slow drift may show as breaks.");
        }
        SimpleRegression trend = medians.trend();
        double half = trend.getSlopeConfidenceInterval(alpha);
        Json byYear = new Json();
        lines.forEach(series -> byYear.put(series.name(), new Json().put("change_points", series.breaksAsJson())));
        return instruments
                .results()
                .put("unit", grid.unit)
                .put("period", noun())
                .put("n", rest.length)
                .put("level", request.level())
                .put(
                        "drift",
                        new Json()
                                .put("per_year", trend.getSlope())
                                .put("low", trend.getSlope() - half)
                                .put("high", trend.getSlope() + half)
                                .put("p", trend.getSignificance()))
                .put("change_points", medians.breaksAsJson())
                .put("yearly_lines", byYear)
                .say(drift())
                .say(breaks().map(TextTable::toString).orElse(noBreak()));
    }

    private String drift() {
        SimpleRegression trend = medians.trend();
        double half = trend.getSlopeConfidenceInterval(alpha);
        return "Over " + Names.count(trend.getN(), noun()) + ", " + medians.name() + " drifts by "
                + (Decimals.significant(trend.getSlope(), 3) + " " + grid.unit).strip() + " a year (" + level()
                + " interval " + Decimals.significant(trend.getSlope() - half, 3) + " to "
                + Decimals.significant(trend.getSlope() + half, 3) + ").";
    }

    private Optional<TextTable> breaks() {
        return Optional.of(TestedSeries.breaksTable(
                        Stream.concat(Stream.of(medians), lines.stream()).toList()))
                .filter(table -> table.rows().size() > 1);
    }

    private String noBreak() {
        return "There is no break at the " + level() + " level.";
    }

    public Results results() {
        return results;
    }

    /** The series that was tested, with the median of each segment, and for years their lines. */
    public void write(Output output) {
        List<TestedSeries> beside = form == TimeForm.YEAR ? lines : List.of();
        output.row(Stream.concat(
                        Stream.of("time", "median" + grid.inUnit(), "segment_median" + grid.inUnit(), "n"),
                        beside.stream().map(TestedSeries::name))
                .toList());
        Iterator<Double> levels = Arrays.stream(medians.levels()).iterator();
        medians.byPeriod()
                .forEach((period, median) -> output.row(Stream.concat(
                                Stream.of(
                                        form.format(TimeForm.stampOf(period)),
                                        Decimals.rounded(median, 5),
                                        Decimals.rounded(levels.next(), 5),
                                        String.valueOf(periods.rows()
                                                .getOrDefault(period, List.of())
                                                .size())),
                                beside.stream()
                                        .map(series -> Decimals.rounded(
                                                series.byPeriod().getOrDefault(period, Double.NaN), 5)))
                        .toList()));
    }

    public Page page() {
        Page page = new Page(
                        "Homogeneity of " + request.test()
                                + (request.reference() == null ? "" : " against " + request.reference()),
                        grid.period())
                .section("Drift and breaks")
                .text(drift());
        breaks().ifPresentOrElse(page::table, () -> page.text(noBreak()));
        page.plot(medians.plot()
                .wide()
                .add(
                        Plot.Style.DASHES,
                        Plot.Colour.BLACK,
                        "drift",
                        medians.years(),
                        Arrays.stream(medians.years())
                                .map(medians.trend()::predict)
                                .toArray()));
        if (!lines.isEmpty()) {
            page.section("Each year's line of test against reference");
        }
        lines.forEach(series -> page.plot(series.plot().small()));
        instruments.describeOn(page);
        return page;
    }
}
