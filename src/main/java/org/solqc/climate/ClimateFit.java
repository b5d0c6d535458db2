package org.solqc.climate;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.solqc.engine.Checker;
import org.solqc.engine.ParameterTable;
import org.solqc.engine.Profiles;
import org.solqc.input.Input;
import org.solqc.output.Json;
import org.solqc.output.Results;
import org.solqc.profile.Parameter;
import org.solqc.profile.Profile;
import org.solqc.run.CheckedSeries;
import org.solqc.run.Progress;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Variables;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextTable;
import org.solqc.support.yaml.YamlWriter;

/** Limits fitted to the values of a record that its profile does not call bad. */
public final class ClimateFit {
    private static final String CHECKS = "climate-checks";
    private static final int DIGITS = 4;
    private static final int SOUND_YEARS = 3;

    private final SeriesInfo info;
    private final Profile base;
    private final List<Parameter> settings;
    private final Results results;
    private final Map<LimitFit, Map<String, double[]>> fitted = new LinkedHashMap<>();

    /** Fits the limits on top of a profile; {@code settings} are as for {@code --set}, and may change the method's numbers. */
    public ClimateFit(Input history, Profile extended, Map<String, String> settings, Progress progress) {
        Profile method = Profiles.load(CHECKS);
        this.settings = Parameter.ofSettings(settings);
        this.base = extended.withKnown(this.settings);
        Profile withClimate = base.withDefaultsOf(method).withSettings(settings);
        try (CheckedSeries series = CheckedSeries.read(new Checker(base), history, progress)) {
            this.info = series.info();
            this.results = fit(series, new FitSettings(ParameterTable.of(withClimate), info.step()));
        }
    }

    private Results fit(CheckedSeries series, FitSettings method) {
        List<LimitFit> all = info.variables().stream()
                // A second sensor takes the limits of the first, like its other checks.
                .filter(variable -> !variable.equals(Variables.SUNSHINE)
                        && base.wanted().modelOf(variable).equals(variable))
                .map(variable -> limitsFor(variable, method))
                .toList();
        int[] columns =
                all.stream().mapToInt(limits -> info.indexOf(limits.variable)).toArray();
        series.forEachDistinct(row -> {
            LocalDate date = info.dateOf(row.sample());
            for (int i = 0; i < columns.length; i++) {
                all.get(i).add(row.measured(columns[i]), row, date);
            }
        });
        Results results = series.results();
        String needed = "at least " + Names.count(Math.round(method.fewest()), method.noun()) + " are needed";
        for (LimitFit limits : all) {
            Map<String, double[]> parameters = limits.days() < method.fewest() ? Map.of() : limits.fit();
            if (parameters.values().stream().flatMapToDouble(Arrays::stream).anyMatch(Double::isFinite)) {
                fitted.put(limits, parameters);
            } else {
                results.warn(limits.variable + " was not fitted: it has usable values on "
                        + Names.count(limits.days(), method.noun()) + ", but " + needed
                        + ". They must also cover most of one month.");
            }
        }
        long most = all.stream().mapToLong(LimitFit::days).max().orElse(0);
        if (fitted.isEmpty()) {
            throw info.problem("the history is too short to fit limits: it has usable values on "
                    + Names.count(most, method.noun()) + ", and " + needed + ". Give a longer one.");
        }
        if (most < (long) SOUND_YEARS * (info.step().months() > 0 ? 12 : 365)) {
            results.warn("The limits rest on less than " + SOUND_YEARS
                    + " years, so an unusual season may cross them. Fit again when the record is longer.");
        }
        describe(method, results);
        return results;
    }

    private static LimitFit limitsFor(String variable, FitSettings method) {
        if (!Variables.isShortwave(variable)) {
            return new MonthlyRange(variable, method);
        }
        return method.step().isSubDaily() ? new CurveFactor(variable, method) : new SeasonalCeiling(variable, method);
    }

    private void describe(FitSettings method, Results results) {
        TextTable table = new TextTable("lrrl", "check", "values", method.noun() + "s", "limit", "");
        Json limitsJson = new Json();
        fitted.forEach((limits, parameters) -> {
            Json json = new Json().put("values", limits.values());
            parameters.forEach((name, values) ->
                    json.put(name, Arrays.stream(values).boxed().toList()));
            limitsJson.put(limits.variable + ".climate", json);
            table.row(
                    limits.variable + ".climate",
                    limits.values(),
                    limits.days(),
                    parameters.entrySet().stream()
                            .map(entry -> entry.getKey() + " " + span(entry.getValue()))
                            .collect(Collectors.joining(", ")),
                    limits.formula());
        });
        results.put("limits", limitsJson).say(table);
    }

    private static String span(double[] values) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return Decimals.significant(range.getMin(), DIGITS)
                + (range.getCount() > 1 ? " to " + Decimals.significant(range.getMax(), DIGITS) : "");
    }

    public Results results() {
        return results;
    }

    /** The profile, to be saved at {@code file}. */
    public String yaml(Path file) {
        YamlWriter yaml = new YamlWriter()
                .comment(
                        "Limits from a station's own record, written by 'solqc climate fit'. Edit them freely; .nan is no limit.")
                .put("format_version", 1)
                .put("extends", List.of(base.nameFrom(file), CHECKS));
        yaml.blankLine()
                .section(
                        "fitted",
                        () -> yaml.put("station", info.station())
                                .put("period", info.period())
                                .put("step", info.step())
                                .section(
                                        "values",
                                        () -> fitted.keySet()
                                                .forEach(limits -> yaml.put(limits.variable, limits.values()))));
        yaml.blankLine().section("parameters", () -> writeParameters(yaml));
        yaml.blankLine().section("checks", () -> fitted.keySet().forEach(limits -> writeCheck(limits.variable, yaml)));
        return yaml.toString();
    }

    private void writeParameters(YamlWriter yaml) {
        // The shortest month, and the day on which clocks go forward, must be held to the limits too.
        double minutes = info.step().months() > 0
                ? 27.5 * 1440
                : Math.min(info.step().millis() / 60_000.0, info.step().isSubDaily() ? 1440 : 1380);
        yaml.put("climate.step_minutes", minutes);
        settings.forEach(setting -> yaml.put(setting.name(), setting.numberOrList()));
        fitted.forEach((limits, parameters) -> {
            yaml.blankLine().comment(limits.variable + " is " + limits.formula() + ".");
            parameters.forEach((name, values) -> yaml.put(limits.variable + ".climate." + name, rounded(values)));
        });
    }

    private static void writeCheck(String variable, YamlWriter yaml) {
        yaml.section(
                variable + ".climate",
                () -> yaml.put("variables", List.of(variable))
                        .put("severity", "suspect")
                        .put("kind", "climate")
                        .put("meaning", variable + " is within the station's climate"));
    }

    private static Object rounded(double[] values) {
        List<Double> rounded = Arrays.stream(values)
                .mapToObj(value ->
                        Double.isFinite(value) ? Double.parseDouble(Decimals.significant(value, DIGITS)) : value)
                .toList();
        return rounded.size() == 1 ? rounded.get(0) : rounded;
    }
}
