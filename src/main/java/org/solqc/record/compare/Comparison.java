package org.solqc.record.compare;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.output.Json;
import org.solqc.output.Output;
import org.solqc.output.Results;
import org.solqc.record.AgreementStatistics;
import org.solqc.record.InstrumentFiles;
import org.solqc.record.InstrumentSeries;
import org.solqc.record.Pairing;
import org.solqc.report.page.Axis;
import org.solqc.report.page.Page;
import org.solqc.report.page.Plot;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextTable;
import org.solqc.totals.Period;

/** Holds instruments against a reference. */
public final class Comparison {
    private static final int MOST_POINTS = 5000;

    private final InstrumentFiles instruments;
    private final Pairing pairing;
    private final List<ComparisonClasses> classings;
    private final Map<String, ComparedInstrument> compared = new LinkedHashMap<>();
    private final Results results;

    /**
     * What to compare.
     *
     * @param period null for the coarsest step of the instruments
     * @param min pairs are kept where the reference is above this
     * @param by the names of the ways to class the pairs
     */
    public record Request(
            String variable,
            String reference,
            List<String> tests,
            @Nullable Period period,
            double min,
            List<String> by) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record ComparedInstrument(
            double[] values,
            int[] rows,
            AgreementStatistics whole,
            Map<ComparisonClasses, Map<String, AgreementStatistics>> classed) {}

    public Comparison(InstrumentFiles instruments, Request request) {
        this.instruments = instruments;
        this.pairing = Pairing.of(
                instruments,
                request.variable(),
                Stream.concat(Stream.of(request.reference()), request.tests().stream())
                        .toList(),
                request.period());
        this.classings = request.by().stream()
                .map(key -> ComparisonClasses.by(key, instruments, pairing))
                .toList();
        pairing.tests().forEach((name, values) -> compared.put(name, compare(name, values, request.min())));
        this.results = describe();
    }

    private ComparedInstrument compare(String name, double[] values, double min) {
        int[] rows = pairing.rowsOf(values)
                .filter(row -> pairing.reference()[row] > min)
                .toArray();
        long fewest = (long) Math.ceil(instruments.numbers.number("method.compare.min_pairs"));
        if (rows.length < fewest) {
            throw instruments.problem(Names.quote(name) + " and the reference overlap too little: they have "
                    + Names.count(rows.length, "usable pair") + " of "
                    + pairing.grid().step.words() + ", and at least " + fewest
                    + " are needed. Check their periods, units and --min.");
        }
        AgreementStatistics whole = new AgreementStatistics(pairing.reference(), values, rows);
        if (Double.isNaN(whole.line.getR())) {
            throw instruments.problem(Names.quote(Double.isNaN(whole.line.getSlope()) ? pairing.referenceName() : name)
                    + " is constant over all pairs, so there is nothing to compare. Check the column.");
        }
        Map<ComparisonClasses, Map<String, AgreementStatistics>> classed = new LinkedHashMap<>();
        for (ComparisonClasses classes : classings) {
            int[] places = Arrays.stream(rows).map(classes.of()).toArray();
            Map<String, AgreementStatistics> byName = new LinkedHashMap<>();
            Arrays.stream(places)
                    .filter(place -> place >= 0)
                    .distinct()
                    .sorted()
                    .forEach(place -> byName.put(
                            classes.names().get(place),
                            new AgreementStatistics(
                                    pairing.reference(),
                                    values,
                                    IntStream.range(0, rows.length)
                                            .filter(i -> places[i] == place)
                                            .map(i -> rows[i])
                                            .toArray())));
            classed.put(classes, byName);
        }
        return new ComparedInstrument(values, rows, whole, classed);
    }

    private String caption() {
        return "Bias is test minus reference (" + pairing.referenceName() + ")"
                + (pairing.grid().unit.isEmpty() ? "" : ", in " + pairing.grid().unit) + ", over pairs of "
                + pairing.grid().step.words() + ".";
    }

    private TextTable table() {
        TextTable table = AgreementStatistics.table("instrument");
        compared.forEach((name, instrument) -> instrument.whole().addTo(table, name));
        return table;
    }

    private static TextTable table(ComparisonClasses classes, Map<String, AgreementStatistics> byName) {
        TextTable table = new TextTable(
                "lr", classes.label(), "n", "min", "q1", "median bias", "q3", "max", "mean bias", "sd", "rmse", "(%)");
        byName.forEach((name, agreement) -> table.row(Stream.concat(
                        Stream.of(name, agreement.n),
                        DoubleStream.concat(
                                        Arrays.stream(agreement.bias.box()),
                                        DoubleStream.of(
                                                agreement.bias.mean(),
                                                agreement.bias.sd(),
                                                agreement.bias.rmse(),
                                                agreement.percent.rmse()))
                                .mapToObj(figure -> Decimals.fixed(figure, 2)))
                .toArray()));
        return table;
    }

    private Results describe() {
        Results described = instruments
                .results()
                .put("reference", pairing.referenceName())
                .put("unit", pairing.grid().unit)
                .put("pair_step", pairing.grid().step)
                .say(caption() + "\n" + table());
        Json all = new Json();
        compared.forEach((name, instrument) -> {
            Json by = new Json();
            instrument.classed().forEach((classes, byName) -> {
                by.put(
                        classes.key(),
                        byName.entrySet().stream()
                                .map(entry -> new Json()
                                        .put("class", entry.getKey())
                                        .putAll(entry.getValue().json()))
                                .toList());
                described.say(name + ":\n" + table(classes, byName));
            });
            all.put(name, instrument.whole().json().put("by", by));
        });
        return described.put("instruments", all);
    }

    public Results results() {
        return results;
    }

    /** The rows in which any instrument has a pair. */
    public void writePairs(Output output) {
        InstrumentSeries grid = pairing.grid();
        List<String> names = Stream.concat(Stream.of(pairing.referenceName()), compared.keySet().stream())
                .toList();
        output.row(Stream.concat(
                        Stream.of("time"),
                        names.stream()
                                .map(name ->
                                        new InstrumentSeries(name, grid.unit, grid.step, grid.form, false).heading()))
                .toList());
        BitSet paired = new BitSet();
        compared.values().forEach(instrument -> Arrays.stream(instrument.rows()).forEach(paired::set));
        List<double[]> columns = Stream.concat(Stream.of(pairing.reference()), pairing.tests().values().stream())
                .toList();
        paired.stream()
                .forEach(row -> output.row(Stream.concat(
                                Stream.of(grid.form.format(grid.start(row))),
                                columns.stream().map(column -> Decimals.rounded(column[row], 4)))
                        .toList()));
    }

    public Page page() {
        Page page = new Page(
                        "Comparison with " + pairing.referenceName(),
                        pairing.grid().period())
                .section("Agreement")
                .text(caption())
                .table(table());
        compared.forEach((name, instrument) -> page.plot(scatter(name, instrument)));
        for (ComparisonClasses classes : classings) {
            page.section("Bias by " + classes.label())
                    .text("Each box spans the quartiles, with the median across it; its whiskers reach the extremes.");
            compared.forEach((name, instrument) -> {
                Map<String, AgreementStatistics> byName = instrument.classed().getOrDefault(classes, Map.of());
                page.plot(new Plot(
                                        name,
                                        Axis.names(classes.label(), List.copyOf(byName.keySet())),
                                        Axis.of("bias" + pairing.grid().inUnit()))
                                .wide()
                                .add(
                                        Plot.Style.DASHES,
                                        Plot.Colour.GREY,
                                        "",
                                        new double[] {-0.5, byName.size() - 0.5},
                                        new double[2])
                                .boxes(
                                        Plot.Colour.BLUE,
                                        "",
                                        byName.values().stream()
                                                .map(agreement -> agreement.bias.box())
                                                .toList()))
                        .table(table(classes, byName));
            });
        }
        instruments.describeOn(page);
        return page;
    }

    private Plot scatter(String name, ComparedInstrument instrument) {
        int stride = instrument.rows().length / MOST_POINTS + 1;
        int[] shown = IntStream.range(0, instrument.rows().length)
                .filter(i -> i % stride == 0)
                .map(i -> instrument.rows()[i])
                .toArray();
        double[] xs = Arrays.stream(shown)
                .mapToDouble(row -> pairing.reference()[row])
                .toArray();
        double[] ends = {
            Arrays.stream(xs).min().orElseThrow(), Arrays.stream(xs).max().orElseThrow()
        };
        return new Plot(
                        name + (stride > 1 ? " (one pair in " + stride + " is drawn)" : ""),
                        Axis.of("reference" + pairing.grid().inUnit()),
                        Axis.of("test" + pairing.grid().inUnit()))
                .add(
                        Plot.Style.POINTS,
                        Plot.Colour.SKY,
                        "",
                        xs,
                        Arrays.stream(shown)
                                .mapToDouble(row -> instrument.values()[row])
                                .toArray())
                .add(Plot.Style.DASHES, Plot.Colour.GREY, "test = reference", ends, ends)
                .add(
                        Plot.Style.LINE,
                        Plot.Colour.BLACK,
                        "least squares",
                        ends,
                        Arrays.stream(ends)
                                .map(instrument.whole().line::predict)
                                .toArray());
    }
}
