package org.solqc.examples;

import java.time.Duration;
import java.time.Instant;
import org.solqc.LiveSeries;
import org.solqc.Validator;
import org.solqc.input.Input;
import org.solqc.series.CheckedRow;
import org.solqc.series.Finding;
import org.solqc.series.Observation;
import org.solqc.series.Outcome;

/** Checks rows as a logger delivers them. */
public final class ValidateLive {
    private ValidateLive() {}

    public static void main(String[] args) {
        // example
        Input station =
                Input.live(Duration.ofMinutes(1), "ghi", "temp_air").lat(46.8).lon(7.0);
        LiveSeries live = Validator.of("endorse").live(station);

        Instant noon = Instant.parse("2023-06-01T12:00:00Z");
        live.validate(Observation.at(noon).with("ghi", 850).with("temp_air", 21.0));
        CheckedRow row = live.validate(Observation.at(noon.plusSeconds(60)).with("temp_air", 29.5));

        for (Finding finding : row.findings()) {
            if (finding.outcome() == Outcome.FAILED) {
                System.out.println(finding.check() + ": " + finding.value() + " > " + finding.high());
            }
        }
        // end
    }
}
