package org.solqc.diagnosis.shadow;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solqc.diagnosis.days.ClearCurve;
import org.solqc.diagnosis.days.DayRecord;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.diagnosis.days.Slots;
import org.solqc.facts.Numbers;
import org.solqc.series.Horizon;
import org.solqc.series.SeriesInfo;
import org.solqc.solar.Sun;
import org.solqc.solar.Sunlight;

/** Follows the sun across each day's sky, as ghi or dni sees it. */
public final class SunTracks {
    final String variable;
    private final int component;
    private final Sun sun;
    private final Horizon skyline;
    private final ClearCurve clear;
    private final double lowestMu;
    private final double sunny;
    private final double hazy;
    private final double dip;
    private final double edge;
    private final double seen;
    private final double reachMinutes;
    private final Map<DayRecord, SunTrack> byDay = new LinkedHashMap<>();

    /** Where the last slot ended, and the next one usually starts. */
    private long lastEnd = Long.MIN_VALUE;

    private double lastAzimuth;

    public SunTracks(String variable, SeriesInfo info, Sun sun, Numbers numbers, ClearCurve clear) {
        this.variable = variable;
        this.component = DayRows.COMPONENTS.indexOf(variable);
        this.sun = sun;
        this.skyline = info.station().horizon();
        this.clear = clear;
        String own = "method.shadow." + variable;
        this.lowestMu = Math.sin(Math.toRadians(numbers.number(own + "_min_elevation")));
        this.sunny = numbers.number(own + "_sunny");
        this.hazy = numbers.number(own + "_hazy");
        this.edge = numbers.number(own + "_edge");
        this.dip = numbers.number("method.shadow.dip");
        this.seen = numbers.number("method.shadow.seen");
        this.reachMinutes = numbers.number("method.shadow.reach_minutes");
    }

    List<SunTrack> all() {
        return List.copyOf(byDay.values());
    }

    /** The day's slots must be filled. A day that is still under way may be given again. */
    public void examine(DayRecord day, DayRows rows) {
        Slots slots = day.slots;
        SunTrack track = new SunTrack(day);
        byDay.put(day, track);
        double[] shares = new double[slots.count];
        Arrays.setAll(
                shares,
                slot -> slots.mu(slot) >= lowestMu
                        ? slots.value(component, slot) / clear.of(component, slots.mu(slot), slots.i0())
                        : Double.NaN);
        int reach = (int) Math.max(1, Math.round(reachMinutes / slots.minutes()));
        for (int from = 0, to = 0; from < rows.size(); from = to) {
            int slot = slots.at(rows.middle(from));
            to = slots.endOf(slot, rows, from);
            if (!Double.isNaN(shares[slot])) {
                follow(
                        track,
                        rows,
                        from,
                        to,
                        best(shares, slot - reach, slot),
                        best(shares, slot + 1, slot + reach + 1));
            }
        }
    }

    /** Cloud can lift ghi above a clear sky's, which must not make the plain sun beside it look lost. */
    private static double best(double[] shares, int from, int to) {
        double best = 0;
        for (int slot = Math.max(0, from); slot < Math.min(shares.length, to); slot++) {
            best = shares[slot] > best ? shares[slot] : best;
        }
        return Math.min(1, best);
    }

    /** Gives each whole degree that some rows pass to the row in which the sun is at its middle. */
    private void follow(SunTrack track, DayRows rows, int from, int to, double before, double after) {
        long start = rows.start(from);
        long end = rows.end(to - 1);
        double first = start == lastEnd ? lastAzimuth : sun.azimuth(start);
        lastEnd = end;
        lastAzimuth = sun.azimuth(end);
        double turn = Math.abs(lastAzimuth - first) < 180
                ? lastAzimuth - first
                : Math.IEEEremainder(lastAzimuth - first, 360);
        double elevation = 90 - Sunlight.zenithOf(rows.cosZenith((from + to) / 2));
        int last = (int) Math.floor(Math.max(first, first + turn) - 0.5);
        for (int azimuth = (int) Math.ceil(Math.min(first, first + turn) - 0.5); azimuth <= last; azimuth++) {
            int row = Math.min(to - 1, from + (int) ((azimuth + 0.5 - first) / turn * (to - from)));
            double share = rows.component(component)[row] / clear.of(component, rows, row);
            if (!Double.isNaN(share) && !(skyline.elevationAt(Math.floorMod(azimuth, 360)) >= elevation - 1)) {
                track.set(azimuth, sight(share, before, after), elevation);
            }
        }
    }

    private SunTrack.Sight sight(double share, double before, double after) {
        double higher = Math.max(before, after);
        double lower = Math.min(before, after);
        if (share >= Math.max(sunny, seen * higher)) {
            return SunTrack.Sight.SEEN;
        }
        if ((lower >= sunny && share < dip * lower) || (higher >= sunny && share < edge * higher)) {
            return SunTrack.Sight.LOST;
        }
        return Math.max(share, higher) >= hazy ? SunTrack.Sight.UNSURE : SunTrack.Sight.OVERCAST;
    }
}
