package org.solqc.network;

import java.util.List;
import java.util.Map;
import org.solqc.profile.CheckDefinition;
import org.solqc.run.ValidationResult;
import org.solqc.series.Diagnosis;
import org.solqc.series.Quality;

/**
 * How one station of a network fared.
 *
 * @param error why it could not be validated, or empty
 * @param values how many values the variables that it measures should have had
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
        Map<String, String> untestedChecks) {
    static StationResult failed(NetworkStation station, String error) {
        return new StationResult(station.name(), station.fileName(), error, 0, 0, 0, 0, 0, "", List.of(), Map.of());
    }

    static StationResult of(NetworkStation station, ValidationResult result) {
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
                result.untestedChecks());
    }

    public boolean isFailed() {
        return !error.isEmpty();
    }

    /** The percentage of its values that is bad, suspect or missing. */
    public double trouble() {
        return values == 0 ? 100 : 100.0 * (bad + suspect + missing) / values;
    }
}
