package org.solqc.diagnosis.agreement;

import java.util.ArrayList;
import java.util.List;
import org.solqc.diagnosis.conclusion.IncidentFact;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.days.DayRows;

/** Finds the runs of slots in which a component is well above or below its witness. */
final class DepartureFinder {
    private final Witness witness;
    private final double leastShare;
    private final double leastWatts;
    private final double scatters;
    private final double dniShare;
    private final double mostDailyStray;
    private final double brightDay;
    private final double sunnyShare;
    private final double longestPause;
    private final double goesOnFrom;
    private final double dimShare;

    DepartureFinder(Witness witness) {
        this.witness = witness;
        Inquiry inquiry = witness.inquiry;
        this.leastShare = inquiry.number("method.departure.min_share");
        this.leastWatts = inquiry.number("method.departure.min_watts");
        this.scatters = witness.isReference ? inquiry.number("method.departure.scatters") : 0;
        this.dniShare = inquiry.number("method.departure.dni_per_hour") * inquiry.stepMinutes() / 60;
        this.mostDailyStray = Math.log(inquiry.number("method.departure.max_daily_factor"));
        this.brightDay = inquiry.number("method.departure.bright_day");
        this.sunnyShare = inquiry.number("method.agreement.sunny_share");
        this.longestPause = inquiry.number("method.departure.pause_minutes");
        this.goesOnFrom = inquiry.number("method.departure.goes_on_from");
        this.dimShare = inquiry.number("method.departure.dim_share");
    }

    List<IncidentFact> find() {
        List<IncidentFact> found = new ArrayList<>();
        for (int place = 0; place < witness.days.size(); place++) {
            ComparedDay day = witness.days.get(place);
            int taken = 0;
            for (int slot = 0; slot < day.slots.count; slot++) {
                double size = size(day, slot);
                if (slot >= taken && Math.abs(size) > 1) {
                    int from = reach(day, slot, -1, Math.signum(size), taken - 1);
                    taken = reach(day, slot, 1, Math.signum(size), day.slots.count) + 1;
                    found.add(new DepartureFact(this, witness, place, from, taken));
                }
            }
        }
        return found;
    }

    /** The slot's departure in tolerances, with its sign; NaN if it cannot be compared. */
    double size(ComparedDay day, int slot) {
        if (!day.has(slot)) {
            return Double.NaN;
        }
        double excess = day.excess(slot);
        double stray = scatters == 0 ? 0 : scatters * witness.scatter.at(day, slot);
        if (excess < 0 && day.slots.count == 1 && day.expected[slot] >= brightDay) {
            stray = Math.min(stray, mostDailyStray);
        }
        double share = Math.max(leastShare, Math.abs(Math.expm1(Math.copySign(stray, excess))));
        double unevenBeam = witness.isReference ? 0 : dniShare * day.slots.value(DayRows.DNI, slot);
        return excess / Math.max(leastWatts + unevenBeam, share * day.usual * day.expected[slot]);
    }

    boolean agrees(ComparedDay day, int slot) {
        return witness.isBright(day, slot) && Math.abs(size(day, slot)) <= goesOnFrom;
    }

    boolean isSunny(ComparedDay day, int slot) {
        return day.beamShare(slot) >= sunnyShare;
    }

    /**
     * The last slot of the departure in one direction. A fault of the beam hides under cloud, so a while of agreement
     * there does not end it. In dim light only the ratio can show that it goes on.
     */
    private int reach(ComparedDay day, int seed, int direction, double sign, int limit) {
        int last = seed;
        for (int slot = seed + direction; slot != limit; slot += direction) {
            double size = sign * size(day, slot);
            boolean goesOn = size > goesOnFrom
                    || (!witness.isBright(day, slot) && sign * day.excess(slot) > dimShare * day.expected[slot]);
            if (goesOn) {
                last = slot;
            } else if (size < -goesOnFrom
                    || Math.abs(slot - last) * day.slots.minutes() > longestPause
                    || (agrees(day, slot) && (witness.isReference || isSunny(day, slot)))) {
                break;
            }
        }
        return last;
    }
}
