package org.solqc.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solqc.output.Results;
import org.solqc.support.text.Names;

/** The checks that tested no row, for a summary and for a terminal. */
public final class IdleCheckText {
    static final String SUMMARY_FIELD = "untested_checks";

    private IdleCheckText() {}

    public static Results addTo(Results results, Map<String, String> reasons) {
        results.put(SUMMARY_FIELD, reasons);
        return reasons.isEmpty() ? results : results.say(listed(reasons));
    }

    /** One line for each reason; empty if there is none. */
    public static String listed(Map<String, String> reasons) {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        reasons.forEach((check, reason) ->
                byReason.computeIfAbsent(reason, key -> new ArrayList<>()).add(check));
        StringBuilder text = new StringBuilder(
                reasons.isEmpty() ? "" : "These checks tested no row, although their variables have values:\n");
        byReason.forEach((reason, checks) ->
                text.append("  " + String.join(", ", checks) + ": " + Names.printable(reason) + "\n"));
        return text.toString();
    }
}
