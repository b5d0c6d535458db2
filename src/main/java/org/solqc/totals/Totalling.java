package org.solqc.totals;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.series.Unit;
import org.solqc.series.UnitSpellings;
import org.solqc.series.Zones;
import org.solqc.support.text.Names;

/** Which totals to take. Each method stands for an option of {@code solqc totals}, and returns a changed copy. */
public final class Totalling {
    private static final List<Unit> UNITS =
            List.of(Unit.of("J/cm2"), Unit.of("MJ/m2"), Unit.of("Wh/m2"), Unit.of("kWh/m2"));

    final Period period;
    /** Null for true solar time. */
    final @Nullable ZoneId zone;

    final Unit unit;
    final boolean byHour;
    final boolean checked;
    final boolean estimates;

    private Totalling(
            Period period, @Nullable ZoneId zone, Unit unit, boolean byHour, boolean checked, boolean estimates) {
        this.period = period;
        this.zone = zone;
        this.unit = unit;
        this.byHour = byHour;
        this.checked = checked;
        this.estimates = estimates;
        if (estimates && byHour) {
            throw new SolqcException("--estimate", 0, "gives totals of whole periods. Leave out --by-hour.");
        }
    }

    /** Totals of checked values, in true solar time and J/cm2. */
    public static Totalling of(Period period) {
        return new Totalling(period, null, Unit.of("J/cm2"), false, true, false);
    }

    /** The clock of hours and days: {@code solar}, or a zone such as {@code UTC+1}. */
    public Totalling day(String solarOrZone) {
        return new Totalling(
                period,
                solarOrZone.equalsIgnoreCase("solar") ? null : Zones.parse(solarOrZone, new Place("--day", 0)),
                unit,
                byHour,
                checked,
                estimates);
    }

    /** {@code J/cm2}, {@code MJ/m2}, {@code Wh/m2} or {@code kWh/m2}. */
    public Totalling outputUnit(String name) {
        Unit found = UnitSpellings.find(name)
                .filter(UNITS::contains)
                .orElseThrow(() -> new SolqcException(
                        "--output-unit",
                        0,
                        "unknown unit " + Names.quote(name) + ". Use J/cm2, MJ/m2, Wh/m2 or kWh/m2."));
        return new Totalling(period, zone, found, byHour, checked, estimates);
    }

    /** For months: the total and mean of each hour of the day. */
    public Totalling byHour() {
        if (period != Period.MONTH) {
            throw new SolqcException(
                    "--by-hour", 0, "splits months into the hours of the day. Give it with --period month.");
        }
        return new Totalling(period, zone, unit, true, checked, estimates);
    }

    /** Goes by the source's own flags alone. */
    public Totalling noChecks() {
        return new Totalling(period, zone, unit, byHour, false, estimates);
    }

    /** Fills the gaps first, and gives every period its best total with its uncertainty. */
    public Totalling estimate() {
        return new Totalling(period, zone, unit, byHour, checked, true);
    }
}
