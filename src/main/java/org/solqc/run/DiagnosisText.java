package org.solqc.run;

import java.util.List;
import org.solqc.diagnosis.conclusion.Days;
import org.solqc.output.Json;
import org.solqc.series.Diagnosis;
import org.solqc.support.text.Decimals;

/** Diagnoses for a summary and for a terminal. */
public final class DiagnosisText {
    private static final int MOST_SHOWN = 10;

    private DiagnosisText() {}

    public static String period(Diagnosis diagnosis) {
        return period(new Days(diagnosis.start(), diagnosis.end()));
    }

    public static String period(Days days) {
        return days.first() + (days.count() == 1 ? "" : " to " + days.last());
    }

    static Json json(Diagnosis diagnosis) {
        Json json = new Json()
                .put("kind", diagnosis.kind())
                .put("variables", diagnosis.variables())
                .put("period", new Json().put("start", diagnosis.start()).put("end", diagnosis.end()));
        diagnosis
                .figures()
                .forEach((name, value) ->
                        json.put(name, Double.isFinite(value) ? Double.valueOf(Decimals.significant(value, 4)) : null));
        return json.put("message", diagnosis.finding())
                .put("evidence", diagnosis.evidence())
                .put("remedy", diagnosis.remedy());
    }

    static String listed(List<Diagnosis> diagnoses) {
        StringBuilder text = new StringBuilder();
        diagnoses.stream()
                .limit(MOST_SHOWN)
                .forEach(diagnosis -> text.append("\n" + diagnosis.kind() + ", " + period(diagnosis) + ": "
                        + diagnosis.finding() + "\n  " + diagnosis.evidence() + "\n  " + diagnosis.remedy() + "\n"));
        return text
                + (diagnoses.size() > MOST_SHOWN
                        ? "and " + (diagnoses.size() - MOST_SHOWN) + " more; --summary and --report list them all\n"
                        : "");
    }
}
