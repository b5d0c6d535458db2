package org.solqc.record.clearsky;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.engine.JudgedRow;
import org.solqc.engine.ParameterTable;
import org.solqc.engine.session.RuleSet;
import org.solqc.facts.Numbers;
import org.solqc.output.Output;
import org.solqc.output.Results;
import org.solqc.run.CheckedSeries;
import org.solqc.series.Estimates;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.solar.Solis;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;

/** Goes through a series day by day, with the clear sky's irradiance for each row and, for minutes, whether it was clear. */
public final class ClearSky {
    public static final String GHI_CLEAR = "ghi_clear";
    public static final String CLEAR_DAY = "clear_day";
    private static final List<String> MODELLED = List.of(GHI_CLEAR, "dni_clear", "dhi_clear");

    private final CheckedSeries series;
    private final SeriesInfo info;
    private final Numbers numbers;
    private final Solis.Air usual;
    private final List<LocalDate> cloudFree = new ArrayList<>();
    private long clearMinutes;
    private long days;

    public ClearSky(CheckedSeries series, Atmosphere atmosphere) {
        this.series = series;
        this.info = series.info();
        this.numbers = ParameterTable.of(series.profile());
        this.usual = atmosphere.usual(numbers, info.station());
        info.requirePosition();
    }

    public boolean canDetect() {
        return info.step().millis() == Step.MINUTE
                && info.variables().containsAll(List.of(Variables.GHI, Variables.DHI));
    }

    public List<LocalDate> cloudFreeDays() {
        forEachDay((rows, judged) -> {});
        return cloudFree;
    }

    private void forEachDay(BiConsumer<List<JudgedRow>, Optional<ClearMinutes>> visitor) {
        RuleSet rules = RuleSet.of(canDetect() ? series.profile().clearSky() : List.of());
        List<JudgedRow> rows = new ArrayList<>();
        Runnable closeDay = () -> {
            Optional<ClearMinutes> judged =
                    canDetect() ? Optional.of(new ClearMinutes(rows, series.plan(), rules, numbers)) : Optional.empty();
            days += rows.stream().anyMatch(row -> row.toa() > 0) ? 1 : 0;
            clearMinutes += judged.map(ClearMinutes::count).orElse(0);
            judged.filter(ClearMinutes::isCloudFree)
                    .ifPresent(day -> cloudFree.add(info.dateOf(rows.get(0).sample())));
            visitor.accept(rows, judged);
            rows.clear();
        };
        series.forEach(row -> {
            if (!rows.isEmpty()
                    && !info.dateOf(row.sample()).equals(info.dateOf(rows.get(0).sample()))) {
                closeDay.run();
            }
            rows.add(row);
        });
        closeDay.run();
    }

    /** {@code output} gets every row, with its values, flags, the model, and whether it and its day were clear. */
    public Results run(Optional<Output> output) {
        List<Integer> kept = IntStream.range(0, info.columns().size())
                .filter(i -> !MODELLED.contains(info.variables().get(i)))
                .boxed()
                .toList();
        List<Integer> filled = kept.stream()
                .filter(i -> info.estimates().hasFilled(info.variables().get(i)))
                .toList();
        int[] corrected = info.correctedPlaces();
        output.ifPresent(out -> out.row(Stream.of(
                        Stream.of("time"),
                        kept.stream()
                                .map(info.columns()::get)
                                .flatMap(column -> Stream.of(column.heading(), column.variable() + "_flag [wrdc]")),
                        MODELLED.stream(),
                        Stream.of("clear", CLEAR_DAY),
                        filled.stream().map(i -> info.variables().get(i) + Estimates.SUFFIX),
                        Arrays.stream(corrected)
                                .mapToObj(i -> info.columns().get(i).rawHeading()))
                .flatMap(Function.identity())
                .toList()));
        forEachDay((rows, judged) ->
                output.ifPresent(out -> IntStream.range(0, rows.size()).forEach(i -> {
                    JudgedRow row = rows.get(i);
                    List<String> cells = new ArrayList<>(
                            List.of(info.timeForm().format(row.sample().inputStamp())));
                    kept.forEach(column -> cells.addAll(List.of(
                            Decimals.exact(row.sample().given(column)),
                            row.verdict().flag(column))));
                    Arrays.stream(model(row)).forEach(value -> cells.add(Decimals.rounded(value, 2)));
                    cells.add(judged.map(day -> String.valueOf(day.isClear(i))).orElse(""));
                    cells.add(
                            judged.map(day -> String.valueOf(day.isCloudFree())).orElse(""));
                    filled.forEach(column -> cells.add(info.estimates().methodOf(row.sample(), column)));
                    Arrays.stream(corrected)
                            .forEach(column ->
                                    cells.add(Decimals.exact(row.sample().raw(column))));
                    out.row(cells);
                })));
        return describe();
    }

    private double[] model(JudgedRow row) {
        Solis solis = Solis.over(
                series.plan().requireSun(),
                row.sample().start(),
                row.sample().end(),
                usual.withMeasured(
                        row.usable(info.indexOf(Variables.AOD)),
                        row.usable(info.indexOf(Variables.WATER)),
                        row.usable(info.indexOf(Variables.PRESSURE))));
        double[] values = {solis.ghi(), solis.dni(), solis.dhi()};
        Arrays.setAll(
                values,
                i -> info.indexOf(MODELLED.get(i)) >= 0
                        ? row.sample().value(info.indexOf(MODELLED.get(i)))
                        : values[i]);
        return values;
    }

    private Results describe() {
        List<String> own = MODELLED.stream().filter(info.variables()::contains).toList();
        String model = Atmosphere.inWords(
                        usual,
                        Stream.of(Variables.AOD, Variables.WATER, Variables.PRESSURE)
                                .anyMatch(info.variables()::contains))
                + (own.isEmpty() ? "" : " The file's own " + String.join(", ", own) + " was kept in its place.");
        Results results = series.results().put("model", model).say(model);
        if (!canDetect()) {
            return results.warn(
                    "Clear minutes can be told only from 1-minute ghi and dhi, so the column 'clear' is empty.");
        }
        return results.put("clear_minutes", clearMinutes)
                .put("cloud_free_days", cloudFree)
                .say(Names.count(clearMinutes, "minute") + " are clear, and " + cloudFree.size() + " of "
                        + Names.count(days, "day") + " cloud-free"
                        + (cloudFree.isEmpty()
                                ? "."
                                : ": "
                                        + Names.some(cloudFree.stream()
                                                .map(LocalDate::toString)
                                                .toList()) + "."));
    }
}
