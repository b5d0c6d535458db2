package org.solqc.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.solqc.Validator;
import org.solqc.error.Place;
import org.solqc.input.Input;
import org.solqc.series.CheckedRow;
import org.solqc.series.Observation;
import org.solqc.series.Outcome;
import org.solqc.series.Position;
import org.solqc.series.Step;
import org.solqc.solar.Sun;
import org.solqc.solar.Sunlight;

/** Puts a few rows of one resolution to a built-in profile, and tells what a check made of the last. */
record Probe(String profile, String step, Instant time) {
    private static final Map<String, Validator> VALIDATORS = new ConcurrentHashMap<>();
    private static final Position PLACE = new Position(45, 0);
    private static final double NUDGE = 1e-4;

    static Probe minute(String profile) {
        return new Probe(profile, "1min", Instant.parse("2023-06-01T10:00:00Z"));
    }

    static Probe hour(String profile) {
        return new Probe(profile, "1h", Instant.parse("2023-06-01T10:00:00Z"));
    }

    static Probe day(String profile) {
        return new Probe(profile, "1d", Instant.parse("2023-06-01T00:00:00Z"));
    }

    static Probe month(String profile) {
        return new Probe(profile, "month", Instant.parse("2023-06-01T00:00:00Z"));
    }

    Probe at(String clock) {
        return new Probe(profile, step, Instant.parse("2023-06-01T" + clock + ":00Z"));
    }

    private long length() {
        return step.equals("month")
                ? 30 * Step.DAY
                : Step.parse(step, Place.NOWHERE).millis();
    }

    Sunlight sun() {
        return new Sun(PLACE, 1367).over(time.toEpochMilli(), time.toEpochMilli() + length());
    }

    double curve(double factor, double exponent, double offset) {
        return factor * sun().i0() * Math.pow(sun().mu(), exponent) + offset;
    }

    /** The last of these rows lies at the probe's time, and each other one step before the next. */
    CheckedRow last(List<Map<String, Double>> rows) {
        List<Observation> observations = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Observation row = Observation.at(time.minusMillis((rows.size() - 1 - i) * length()));
            for (Map.Entry<String, Double> value : rows.get(i).entrySet()) {
                row = row.with(value.getKey(), value.getValue());
            }
            observations.add(row);
        }
        List<CheckedRow> checked = new ArrayList<>();
        VALIDATORS
                .computeIfAbsent(profile, Validator::of)
                .validate(
                        Input.rows(observations)
                                .lat(45)
                                .lon(0)
                                .alt(1000)
                                .tz("UTC")
                                .step(step),
                        checked::add);
        return checked.get(checked.size() - 1);
    }

    Outcome outcome(String check, List<Map<String, Double>> rows) {
        return last(rows).findings().stream()
                .filter(finding -> finding.check().equals(check))
                .findFirst()
                .orElseThrow()
                .outcome();
    }

    Outcome outcome(String check, Map<String, Double> row) {
        return outcome(check, List.of(row));
    }

    /** Passes on and just inside the limit, and fails just outside; {@code outward} is 1 for a ceiling and -1 for a floor. */
    void hasLimit(String check, double limit, int outward, DoubleFunction<List<Map<String, Double>>> rows) {
        assertThat(Stream.of(limit - outward * NUDGE, limit, limit + outward * NUDGE)
                        .map(value -> outcome(check, rows.apply(value))))
                .as("%s at %s, %s", check, limit, this)
                .containsExactly(Outcome.PASSED, Outcome.PASSED, Outcome.FAILED);
    }

    /** An infinite bound is not tried. */
    void hasRange(String check, double low, double high, DoubleFunction<Map<String, Double>> row) {
        if (Double.isFinite(low)) {
            hasLimit(check, low, -1, value -> List.of(row.apply(value)));
        }
        if (Double.isFinite(high)) {
            hasLimit(check, high, 1, value -> List.of(row.apply(value)));
        }
    }

    void hasRange(String check, double low, double high) {
        hasRange(check, low, high, value -> Map.of(variableOf(check), value));
    }

    void hasCeiling(String check, double high, DoubleFunction<Map<String, Double>> row) {
        hasRange(check, Double.NEGATIVE_INFINITY, high, row);
    }

    void hasStep(String check, double limit) {
        String variable = variableOf(check);
        hasLimit(check, limit, 1, step -> List.of(Map.of(variable, 10.1), Map.of(variable, 10.1 + step)));
        hasLimit(check, limit, 1, step -> List.of(Map.of(variable, 10.1 + step), Map.of(variable, 10.1)));
    }

    void leavesUntested(String... checks) {
        for (String check : checks) {
            Map<String, Double> row = Map.of(variableOf(check), 5000.0);
            assertThat(outcome(check, step.equals("month") ? List.of(row) : List.of(row, row)))
                    .as("%s, %s", check, this)
                    .isEqualTo(Outcome.UNTESTED);
        }
    }

    private static String variableOf(String check) {
        return check.substring(0, check.indexOf('.'));
    }
}
