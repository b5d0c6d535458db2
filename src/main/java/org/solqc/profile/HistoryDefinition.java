package org.solqc.profile;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.solqc.error.Place;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.YamlValue;

/**
 * A look along one variable that a profile declares for its rules.
 *
 * @param millis how far it reaches; 0 for a run or a day
 * @param tolerance of a run
 */
public record HistoryDefinition(String name, String variable, Kind kind, long millis, double tolerance, Place place) {
    private static final List<String> KEYS = List.of("window", "lag", "step", "lead", "run", "day");

    public enum Kind {
        WINDOW("window", false),
        CENTRED("window", true),
        DAY("window", true),
        LAG("lag", false),
        STEP("change", false),
        LEAD("lead", true),
        RUN("run", true);

        private final String method;
        private final boolean looksAhead;

        Kind(String method, boolean looksAhead) {
            this.method = method;
            this.looksAhead = looksAhead;
        }

        /** The method of a row by which a rule reads it. */
        public String method() {
            return method;
        }

        /** Whether it needs later rows. */
        public boolean looksAhead() {
            return looksAhead;
        }
    }

    static HistoryDefinition read(String name, YamlValue yaml) {
        yaml.with(Stream.concat(Stream.of("variable", "centred", "centered"), KEYS.stream())
                .toArray(String[]::new));
        List<String> keys = KEYS.stream()
                .filter(key -> key.equals("day")
                        ? yaml.get(key).isTrue()
                        : yaml.get(key).isPresent())
                .toList();
        if (keys.size() != 1) {
            throw yaml.place()
                    .problem(Names.quote(name)
                            + " needs exactly one of window, lag, step, lead, run and day, such as 'window: 60min'.");
        }
        boolean centred = yaml.get("centred").isTrue() || yaml.get("centered").isTrue();
        if (centred && !keys.contains("window")) {
            throw yaml.place().problem("only a window can be centred. Remove 'centred', or give 'window: 11min'.");
        }
        Kind kind = centred ? Kind.CENTRED : Kind.valueOf(keys.get(0).toUpperCase(Locale.ROOT));
        YamlValue value = yaml.get(keys.get(0));
        return new HistoryDefinition(
                name,
                Variables.checkName(yaml.get("variable").text(), yaml.place()),
                kind,
                kind == Kind.RUN || kind == Kind.DAY ? 0 : millisOf(value),
                kind == Kind.RUN ? toleranceOf(value) : 0,
                yaml.place());
    }

    private static long millisOf(YamlValue length) {
        Step step = Step.parse(length.text(), length.place());
        if (step.months() > 0) {
            throw length.place().problem("months differ in length. Give days, such as 30d.");
        }
        return step.millis();
    }

    private static double toleranceOf(YamlValue value) {
        if (!value.text().matches("\\+?[\\d.]+([eE]-?\\d+)?")) {
            throw value.place()
                    .problem(
                            "'run' takes the tolerance within which values count as equal. Give 0, or a number such as 0.1.");
        }
        return value.number();
    }
}
