package org.solqc.network;

import java.util.List;
import java.util.Map;
import org.solqc.diagnosis.conclusion.Conclusion;
import org.solqc.profile.CheckDefinition;
import org.solqc.run.ValidationResult;
import org.solqc.series.Diagnosis;
import org.solqc.series.Quality;
import org.solqc.series.Step;
import org.solqc.support.text.Decimals;

/**
 * How one station of a network fared.
 *
 * @param error why it could not be validated, or empty
 * @param values how many values the variables that it measures should have had
 * @param harm by how many per cent the diagnosed faults spoil its record, all variables added up
 */
public record StationResult(
        String name,
        String fileName,
        String error,
        long rows,
        long values,
        long bad,
        long suspect,
        long missing,
        String worstCheck,
        List<String> diagnoses,
        Map<String, String> untestedChecks,
        double harm,
        DayStates.Outline outline) {
    static StationResult failed(NetworkStation station, String error) {
        return new StationResult(
                station.name(),
                station.fileName(),
                error,
                0,
                0,
                0,
                0,
                0,
                "",
                List.of(),
                Map.of(),
                0,
                DayStates.Outline.NONE);
    }

    static StationResult of(NetworkStation station, ValidationResult result, DayStates days) {
        double minutes =
                (double) result.rows() * (double) result.plan().info().step().millis() / Step.MINUTE;
        long absent = result.plan().info().extent().absentRows();
        List<String> measured = result.variables().stream()
                .filter(variable -> result.count(variable, Quality.MISSING) < result.rows())
                .toList();
        return new StationResult(
                station.name(),
                station.fileName(),
                "",
                result.rows(),
                measured.size() * (result.rows() + absent),
                result.total(Quality.BAD),
                result.total(Quality.SUSPECT),
                measured.stream()
                        .mapToLong(variable -> result.count(variable, Quality.MISSING) + absent)
                        .sum(),
                result.failedChecks().stream()
                        .findFirst()
                        .map(CheckDefinition::id)
                        .orElse(""),
                result.diagnoses().stream().map(Diagnosis::kind).distinct().toList(),
                result.untestedToTell(),
                Decimals.round(
                        100
                                * result.conclusions().stream()
                                        .mapToDouble(Conclusion::harmedMinutes)
                                        .sum()
                                / minutes,
                        1),
                days.outline(result.conclusions()));
    }

    public boolean isFailed() {
        return !error.isEmpty();
    }

    /** The percentage of its values that is bad, suspect or missing. Blank nights are left out. */
    public double trouble() {
        long blank = Math.min(missing, outline.blankNights());
        return values == 0 ? 100 : 100.0 * (bad + suspect + missing - blank) / (values - blank);
    }
}
