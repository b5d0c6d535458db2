package org.solqc;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.Checker;
import org.solqc.error.Place;
import org.solqc.input.Input;
import org.solqc.input.SeriesReader;
import org.solqc.output.Outputs;
import org.solqc.output.RowWriter;
import org.solqc.profile.Profile;
import org.solqc.run.Validation;
import org.solqc.series.CheckedRow;
import org.solqc.series.Summary;
import org.solqc.text.Decimals;

/**
 * A profile with its rules compiled: make one, and share it between threads.
 *
 * <p>Every method throws {@link SolqcException} for a bad profile, rule or input. Nothing is printed.
 */
public final class Validator {
    private final Supplier<Profile> source;
    private volatile Checker checker;

    private Validator(Supplier<Profile> source) {
        this.source = source;
        this.checker = new Checker(source.get()).compiled();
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
        try (Outputs outputs = new Outputs(
                Stream.concat(SeriesReader.filesOf(input).stream(), current.profile().filesOnDisk().stream())
                        .toList())) {
            Validation validation = new Validation(current);
            validation.writeRows(outputs.open(csv.toAbsolutePath()), RowWriter.Style.CSV, RowWriter.Content.FLAGS);
            Summary summary = validation.run(input);
            outputs.commit();
            return summary;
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
        Checker fresh = new Checker(source.get()).compiled();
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
            Map<String, String> chosenSettings = new LinkedHashMap<>(settings);
            String chosenScheme = scheme;
            return new Validator(() -> {
                Profile loaded = Profile.load(profile).withSettings(chosenSettings);
                return chosenScheme == null ? loaded : loaded.withScheme(chosenScheme, Place.NOWHERE);
            });
        }
    }
}
