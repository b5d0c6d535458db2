package org.solqc.series;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.solqc.support.text.Decimals;

/**
 * What is known of a station. Internal.
 *
 * @param name empty if unknown
 * @param alt metres above sea level, NaN if unknown
 * @param log its operator's verdicts
 * @param ledger its corrections, in the order of the station file
 * @param sensors how those that are not level are mounted, by variable
 * @param uncertainties those of its instruments, in per cent at 95 %, by variable
 */
public record Station(
        String name,
        @Nullable Position position,
        double alt,
        OperatorLog log,
        List<Correction> ledger,
        Map<String, Plane> sensors,
        Map<String, Double> uncertainties,
        Horizon horizon) {

    /** How far its mean solar time is ahead of UTC; 0 without a position. */
    public long meanTimeOffsetMillis() {
        return position == null ? 0 : position.meanTimeOffsetMillis();
    }

    public Station with(OperatorLog newLog, List<Correction> newLedger) {
        return new Station(name, position, alt, newLog, newLedger, sensors, uncertainties, horizon);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ");
        if (!name.isEmpty()) {
            text.add(name);
        }
        text.add(position == null ? "position unknown" : position.toString());
        if (!Double.isNaN(alt)) {
            text.add(Decimals.rounded(alt, 1) + " m");
        }
        return text.toString();
    }
}
