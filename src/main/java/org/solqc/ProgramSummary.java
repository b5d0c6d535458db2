package org.solqc;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solqc.error.OptionNames;
import org.solqc.series.Diagnosis;
import org.solqc.series.Outcome;
import org.solqc.series.Quality;
import org.solqc.series.Summary;

/** A summary whose sentences name the library's methods, where those of the command line name its options. */
record ProgramSummary(Summary result) implements Summary {
    @Override
    public long rows() {
        return result.rows();
    }

    @Override
    public List<String> variables() {
        return result.variables();
    }

    @Override
    public List<String> checks() {
        return result.checks();
    }

    @Override
    public long count(String variable, Quality quality) {
        return result.count(variable, quality);
    }

    @Override
    public long count(String check, Outcome outcome) {
        return result.count(check, outcome);
    }

    @Override
    public Map<String, String> untestedChecks() {
        Map<String, String> reasons = new LinkedHashMap<>(result.untestedChecks());
        reasons.replaceAll((check, reason) -> OptionNames.asMethods(reason));
        return Collections.unmodifiableMap(reasons);
    }

    @Override
    public List<String> warnings() {
        return result.warnings().stream().map(OptionNames::asMethods).toList();
    }

    @Override
    public List<Diagnosis> diagnoses() {
        // They stay as the stored summary and the report have them: a remedy is for the station's operator.
        return result.diagnoses();
    }

    @Override
    public String toJson() {
        return result.toJson();
    }
}
