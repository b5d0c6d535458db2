package org.solqc;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.climate.ClimateFit;
import org.solqc.correct.CorrectionRun;
import org.solqc.engine.Checker;
import org.solqc.engine.Profiles;
import org.solqc.engine.session.RuleSet;
import org.solqc.error.OptionNames;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.fill.FillSummary;
import org.solqc.fill.FilledRow;
import org.solqc.fill.Filling;
import org.solqc.input.Input;
import org.solqc.output.Output;
import org.solqc.output.Outputs;
import org.solqc.output.RowWriter;
import org.solqc.profile.FileStore;
import org.solqc.profile.Location;
import org.solqc.profile.Profile;
import org.solqc.report.StationReport;
import org.solqc.run.Progress;
import org.solqc.run.Validation;
import org.solqc.series.CheckedRow;
import org.solqc.series.Summary;
import org.solqc.support.text.Decimals;
import org.solqc.totals.PeriodTotal;
import org.solqc.totals.Totalling;
import org.solqc.totals.TotalsRun;

/**
 * A profile with its rules compiled: make one, and share it between threads.
 *
 * <p>Every method throws {@link SolqcException} for a bad profile, rule or input. Nothing is printed.
 */
public final class Validator {
    private static final String PROFILE_FROM_TEXT = "profile.yaml";

    private final Supplier<Location> profile;
    private final Map<String, String> settings;
    private final @Nullable String scheme;
    private volatile Checker checker;

    private Validator(Builder builder) {
        Map<String, String> files = Map.copyOf(builder.files);
        Function<Map<String, String>, Location> locate = builder.profile;
        this.profile = () -> locate.apply(files);
        this.settings = new LinkedHashMap<>(builder.settings);
        this.scheme = builder.scheme;
        this.checker = compile();
    }

    private Checker compile() {
        Profile loaded = Profiles.load(profile.get()).withSettings(settings);
        Checker fresh = new Checker(scheme == null ? loaded : loaded.withScheme(scheme, Place.NOWHERE)).compiled();
        Stream.of(loaded.diagnoses(), loaded.totals()).forEach(RuleSet::of);
        return fresh;
    }

    /** For a built-in profile's name, such as {@code bsrn}, or the path of a profile's file. */
    public static Validator of(String profile) {
        return builder(profile).build();
    }

    /** As {@link #of}, with the chance to set parameters and the flag scheme. */
    public static Builder builder(String profile) {
        return new Builder(files -> Location.ofProfile(profile, null, Place.NOWHERE), false);
    }

    /**
     * For a profile among the program's resources, such as {@code qc/plant.yaml}. Its rule files, and the profiles that it
     * extends by path, are looked for beside it.
     */
    public static Builder fromClassPath(String resource) {
        ClassLoader loader = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), Validator.class.getClassLoader());
        Location location = new Location(Path.of(resource.replaceFirst("^/", "")), new FileStore.ClassPath(loader));
        return new Builder(files -> location.existing(Place.NOWHERE), false);
    }

    /** For a profile's YAML. Give the text of each file that it names with {@link Builder#file}. */
    public static Builder fromText(String yaml) {
        return new Builder(files -> new Location(Path.of(PROFILE_FROM_TEXT), new FileStore.GivenTexts(files)), true)
                .file(PROFILE_FROM_TEXT, yaml);
    }

    /** Validates a series for its counts alone. */
    public Summary validate(Input input) {
        return new ProgramSummary(new Validation(checker).run(input));
    }

    /** Validates a series, and gives each row to {@code rows}, in time order and on the calling thread. */
    public Summary validate(Input input, Consumer<? super CheckedRow> rows) {
        Validation validation = new Validation(checker);
        validation.giveRows(rows);
        return new ProgramSummary(validation.run(input));
    }

    /** Validates a series into the flagged CSV of {@code solqc validate -o}. The file appears whole or not at all. */
    public Summary validateToCsv(Input input, Path csv) {
        return validateTo(
                csv,
                input,
                (validation, output) -> validation.writeRows(output, RowWriter.Style.CSV, RowWriter.Content.FLAGS));
    }

    /** Validates a series into the NetCDF file of {@code solqc validate -o FILE.nc}. The file appears whole or not at all. */
    public Summary validateToNetCdf(Input input, Path netCdf) {
        return validateTo(
                netCdf,
                input,
                (validation, output) -> validation.writeRows(output, RowWriter.Style.NETCDF, RowWriter.Content.FLAGS));
    }

    /** Validates a series into the page of {@code solqc validate --report}. The file appears whole or not at all. */
    public Summary validateToReport(Input input, Path html) {
        return validateTo(html, input, (validation, output) -> StationReport.attach(validation, input, output));
    }

    private Summary validateTo(Path file, Input input, BiConsumer<Validation, Output> writer) {
        Checker current = checker;
        try (Outputs outputs = new Outputs(Validation.filesRead(input, current.profile()))) {
            Validation validation = new Validation(current);
            writer.accept(validation, outputs.open(file.toAbsolutePath()));
            Summary summary = validation.run(Validation.guardedBy(outputs, input));
            outputs.commit();
            return new ProgramSummary(summary);
        }
    }

    /** Validates a series and totals it; each total goes to {@code totals}, in time order and on the calling thread. */
    public void totals(Input input, Totalling options, Consumer<? super PeriodTotal> totals) {
        try (TotalsRun run = TotalsRun.of(checker.profile(), input, options, Progress.NONE)) {
            run.giveTotals(totals);
            run.run();
        }
    }

    /** Validates a series and fills its gaps; each row goes to {@code rows}, in time order and on the calling thread. */
    public FillSummary fill(Input input, Consumer<? super FilledRow> rows) {
        try (Filling filling = new Filling(checker.profile(), input, Progress.NONE)) {
            filling.giveRows(rows);
            filling.run();
            return filling.summary();
        }
    }

    /** As {@code solqc fill -o}: CSV, or NetCDF if the name ends in .nc. The file appears whole or not at all. */
    public FillSummary fillToFile(Input input, Path file) {
        Profile current = checker.profile();
        try (Outputs outputs = new Outputs(Validation.filesRead(input, current))) {
            Output output = outputs.open(file.toAbsolutePath());
            try (Filling filling = new Filling(current, Validation.guardedBy(outputs, input), Progress.NONE)) {
                filling.writeRows(output, RowWriter.Style.of(file));
                filling.run();
                outputs.commit();
                return filling.summary();
            }
        }
    }

    /**
     * Fits limits to a station's history, and saves them as a profile that extends this validator's.
     *
     * @return warnings, such as which variables had too few values
     */
    public List<String> fitClimate(Input history, Path profile) {
        try (Outputs outputs = new Outputs(Validation.filesRead(history, checker.profile()))) {
            Output output = outputs.open(profile.toAbsolutePath());
            ClimateFit fit =
                    new ClimateFit(Validation.guardedBy(outputs, history), checker.profile(), settings, Progress.NONE);
            output.text(fit.yaml(profile));
            outputs.commit();
            return fit.results().warnings().stream().map(OptionNames::asMethods).toList();
        }
    }

    /**
     * As {@code solqc correct -o}: saves a station file with the corrections that it proposes, for {@link Input#station}.
     *
     * @return the new corrections, in words that may change
     */
    public List<String> correct(Input input, Path stationFile) {
        Profile current = checker.profile();
        try (Outputs outputs = new Outputs(Validation.filesRead(input, current))) {
            Output output = outputs.open(stationFile.toAbsolutePath());
            CorrectionRun run = new CorrectionRun(current, Validation.guardedBy(outputs, input));
            output.text(run.stationFile(stationFile));
            outputs.commit();
            return run.descriptions();
        }
    }

    /** Starts on rows that arrive one at a time, described by {@link Input#live}. */
    public LiveSeries live(Input input) {
        return new LiveSeries(() -> checker, input);
    }

    /** As {@link #live}, but each row goes to {@code settled} only when the later rows that its checks need have come. */
    public SettlingSeries settling(Input input, Consumer<? super CheckedRow> settled) {
        return new SettlingSeries(() -> checker, input, settled);
    }

    /**
     * Reads the profile and its rules again. Validations under way finish with the old ones; live series use the new
     * ones from their next row. If the new ones are broken this throws, with the reason, and the old ones stay in force.
     *
     * @return whether anything that can affect a result has changed
     */
    public synchronized boolean reload() {
        Checker fresh = compile();
        Profile old = checker.profile();
        checker = fresh;
        return !fresh.profile().sha256().equals(old.sha256())
                || !fresh.profile().scheme().equals(old.scheme());
    }

    /** Collects the options of a validator. For one thread. */
    public static final class Builder {
        /** Finds the profile, given the texts of {@link #file}. */
        private final Function<Map<String, String>, Location> profile;

        private final boolean fromText;
        private final Map<String, String> files = new HashMap<>();
        private final Map<String, String> settings = new LinkedHashMap<>();
        private @Nullable String scheme;

        private Builder(Function<Map<String, String>, Location> profile, boolean fromText) {
            this.profile = profile;
            this.fromText = fromText;
        }

        /** The text of a rule file or a profile, under the name by which the profile of {@link #fromText} lists it. */
        public Builder file(String name, String text) {
            if (!fromText) {
                throw new SolqcException("only a profile from Validator.fromText takes its files as text.");
            }
            files.put(Path.of(name).normalize().toString().replace('\\', '/'), text);
            return this;
        }

        /** As {@code --set}. */
        public Builder set(String parameter, double value) {
            settings.put(parameter, Decimals.exact(value));
            return this;
        }

        /** As {@code --flags}: {@code words}, {@code wrdc}, {@code bsrn}, or a scheme of the profile's own. */
        public Builder flags(String newScheme) {
            scheme = newScheme;
            return this;
        }

        /** Loads the profile and compiles its rules. */
        public Validator build() {
            return new Validator(this);
        }
    }
}
