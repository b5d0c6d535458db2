package org.solqc.correct;

import java.util.List;
import java.util.Optional;
import org.solqc.diagnosis.conclusion.Days;
import org.solqc.diagnosis.conclusion.Gauge;
import org.solqc.series.Correction;
import org.solqc.series.Diagnosis;
import org.solqc.support.text.Decimals;

/**
 * The corrections for one fault, or why there are none.
 *
 * @param days those of the fault; a diagnosis can tell of several faults
 * @param refusal a sentence; empty if there are entries
 * @param caution what the entries take for granted; often empty
 * @param measure empty if nothing was tried
 */
public record Proposal(
        Diagnosis diagnosis,
        Days days,
        List<Correction> entries,
        String refusal,
        String caution,
        Optional<Measure> measure) {

    /** A gauge without and with the corrections, and how far each is from the right value. */
    public record Measure(String name, double right, double missBefore, double missAfter, Gauge before, Gauge after) {
        @Override
        public String toString() {
            return "Tried on the data: " + name + " is off by " + Decimals.significant(missBefore, 2) + " before, and "
                    + (Double.isNaN(missAfter) ? "unknown" : "by " + Decimals.significant(missAfter, 2)) + " after.";
        }
    }

    public String title() {
        return diagnosis.kind()
                + (diagnosis.variables().isEmpty() ? "" : " of " + String.join(", ", diagnosis.variables())) + ", "
                + days.first() + " to " + days.last();
    }
}
