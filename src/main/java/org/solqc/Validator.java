package org.solqc;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.climate.ClimateFit;
import org.solqc.engine.Checker;
import org.solqc.engine.Profiles;
import org.solqc.engine.session.RuleSet;
import org.solqc.error.Place;
import org.solqc.input.Input;
import org.solqc.output.Output;
import org.solqc.output.Outputs;
import org.solqc.output.RowWriter;
import org.solqc.profile.Profile;
import org.solqc.run.CheckedSeries;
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
    private final String profileName;
    private final Map<String, String> settings;
    private final @Nullable String scheme;
    private volatile Checker checker;

    private Validator(Builder builder) {
        this.profileName = builder.profile;
        this.settings = new LinkedHashMap<>(builder.settings);
        this.scheme = builder.scheme;
        this.checker = compile();
    }

    private Checker compile() {
        Profile loaded = Profiles.load(profileName).withSettings(settings);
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
        return new Builder(profile);
    }

    /** Validates a series for its counts alone. */
    public Summary validate(Input input) {
        return new Validation(checker).run(input);
    }

    /** Validates a series, and gives each row to {@code rows}, in time order and on the calling thread. */
    public Summary validate(Input input, Consumer<? super CheckedRow> rows) {
        Validation validation = new Validation(checker);
        validation.giveRows(rows);
        return validation.run(input);
    }

    /** Validates a series into the flagged CSV of {@code solqc validate -o}. The file appears whole or not at all. */
    public Summary validateToCsv(Input input, Path csv) {
        Checker current = checker;
        try (Outputs outputs = new Outputs(Validation.filesRead(input, current.profile()))) {
            Validation validation = new Validation(current);
            validation.writeRows(outputs.open(csv.toAbsolutePath()), RowWriter.Style.CSV, RowWriter.Content.FLAGS);
            Summary summary = validation.run(Validation.guardedBy(outputs, input));
            outputs.commit();
            return summary;
        }
    }

    /** Validates a series and totals it; each total goes to {@code totals}, in time order and on the calling thread. */
    public void totals(Input input, Totalling options, Consumer<? super PeriodTotal> totals) {
        try (CheckedSeries series =
                CheckedSeries.read(TotalsRun.checker(checker.profile(), options), input, Progress.NONE)) {
            TotalsRun run = new TotalsRun(series, options);
            run.giveTotals(totals);
            run.run();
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
            return fit.results().warnings();
        }
    }

    /** Starts on rows that arrive one at a time, described by {@link Input#live}. */
    public LiveSeries live(Input input) {
        return new LiveSeries(() -> checker, input);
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
        private final String profile;
        private final Map<String, String> settings = new LinkedHashMap<>();
        private @Nullable String scheme;

        private Builder(String profile) {
            this.profile = profile;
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
