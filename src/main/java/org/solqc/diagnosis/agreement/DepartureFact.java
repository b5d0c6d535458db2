package org.solqc.diagnosis.agreement;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.diagnosis.conclusion.IncidentFact;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.engine.session.RuleMistake;
import org.solqc.facts.Departure;
import org.solqc.support.Medians;

/** A run of slots in which a component departs from its witness. */
final class DepartureFact extends IncidentFact implements Departure {

    private final DepartureFinder finder;
    private final Witness witness;
    private final int place;
    private final ComparedDay day;
    private final int from;
    private final int to;
    private @Nullable List<SunnySlot> sunnySlots;

    /** A slot in which the three agreed, with dni and dhi as shares of the model's. */
    private record SunnySlot(double mu, double dniShare, double dhiShare) {}

    DepartureFact(DepartureFinder finder, Witness witness, int place, int from, int to) {
        super(
                witness.inquiry,
                witness.variable(),
                witness.days.get(place).slots.start(from),
                witness.days.get(place).slots.start(to));
        this.finder = finder;
        this.witness = witness;
        this.place = place;
        this.day = witness.days.get(place);
        this.from = from;
        this.to = to;
    }

    private IntStream slotsOf(ComparedDay other) {
        return IntStream.range(from, to).filter(other::has);
    }

    private double mean(ComparedDay other, float[] values) {
        return slotsOf(other).mapToDouble(slot -> values[slot]).average().orElse(Double.NaN);
    }

    private List<ComparedDay> daysAround(int direction) {
        int reach = (int) number("method.agreement.days_around");
        return IntStream.rangeClosed(1, reach)
                .map(i -> place + direction * i)
                .filter(other -> other >= 0 && other < witness.days.size())
                .mapToObj(witness.days::get)
                .filter(other -> Math.abs(other.record.date.toEpochDay() - day.record.date.toEpochDay()) <= reach)
                .toList();
    }

    @Override
    protected List<String> restsOn() {
        return witness.sensors();
    }

    @Override
    public boolean againstReference() {
        return witness.isReference;
    }

    @Override
    public boolean hasAllThree() {
        return witness.hasAllThree;
    }

    @Override
    public double ratio() {
        return day.ratioOver(slotsOf(day));
    }

    @Override
    public double overcastRatio() {
        return day.ratioOver(slotsOf(day).filter(slot -> isOvercast(day, slot)));
    }

    @Override
    public double overcastAround() {
        return Medians.of(
                witness.days.subList(Math.max(0, place - 1), Math.min(witness.days.size(), place + 2)).stream()
                        .flatMapToDouble(other -> other.slots()
                                .filter(slot ->
                                        isOvercast(other, slot) && (!other.equals(day) || slot < from || slot >= to))
                                .mapToDouble(slot -> other.ratioOver(IntStream.of(slot)))));
    }

    @Override
    public double oppositeMinutes() {
        double sign = Math.signum(ratio() - 1);
        return day.slots.minutes()
                * day.slots().filter(slot -> sign * finder.size(day, slot) < -1).count();
    }

    private boolean isOvercast(ComparedDay other, int slot) {
        return witness.isBright(other, slot) && other.beamShare(slot) < number("method.agreement.overcast_share");
    }

    /** The days before and the days after are asked apart, since the cause may have begun or ended near this one. */
    @Override
    public double recurringRatio() {
        double sign = Math.signum(ratio() - 1);
        double share = beam() / expected();
        double most = 0;
        for (int direction : new int[] {-1, 1}) {
            double[] departures = daysAround(direction).stream()
                    .filter(other -> mean(other, other.beam)
                            >= inquiry.number("method.departure.same_sky") * share * mean(other, other.expected))
                    .mapToDouble(other -> sign * (other.ratioOver(slotsOf(other)) - 1))
                    .toArray();
            most = departures.length < inquiry.number("method.departure.recurring_days")
                    ? most
                    : Math.max(most, Medians.quantile(departures, number("method.departure.recurring_quantile")));
        }
        return 1 + sign * most;
    }

    @Override
    public double scatter() {
        return Medians.of(slotsOf(day).mapToDouble(slot -> witness.scatter.at(day, slot)));
    }

    @Override
    public double expected() {
        return day.usual * mean(day, day.expected);
    }

    @Override
    public double beam() {
        return day.usual * mean(day, day.beam);
    }

    @Override
    public double dayShare() {
        return slotsOf(day).mapToDouble(slot -> day.expected[slot]).sum()
                / day.slots().mapToDouble(slot -> day.expected[slot]).sum();
    }

    @Override
    public double sinceSunrise() {
        return day.slots.minutes()
                * IntStream.range(0, from)
                        .filter(slot -> witness.sun.cosZenith(day.slots.middle(slot)) > 0)
                        .count();
    }

    @Override
    public double agreedBefore() {
        return agreedMinutes(IntStream.range(0, from));
    }

    @Override
    public double agreedAfter() {
        return agreedMinutes(IntStream.range(to, day.slots.count));
    }

    /** A fault of the beam would agree under cloud anyway. */
    private double agreedMinutes(IntStream slots) {
        boolean showsUnderCloud = (overcastRatio() - 1) / (ratio() - 1) > number("method.departure.shows_under_cloud");
        return day.slots.minutes()
                * slots.filter(slot -> finder.agrees(day, slot) && (showsUnderCloud || finder.isSunny(day, slot)))
                        .count();
    }

    @Override
    public double coldest() {
        return sinceMidnight(day.record.slots::temperature).min().orElse(Double.NaN);
    }

    @Override
    public double dampest() {
        return sinceMidnight(day.record.slots::humidity).max().orElse(Double.NaN);
    }

    private DoubleStream sinceMidnight(IntToDoubleFunction air) {
        return IntStream.rangeClosed(0, day.record.slots.at(end - 1))
                .mapToDouble(air)
                .filter(Double::isFinite);
    }

    @Override
    public double measured(String variable, double share) {
        int component = componentOf(variable);
        return ofClearSky(component, share, slot -> day.slots.value(component, slot));
    }

    @Override
    public double implied(String variable, double share) {
        int component = componentOf(variable);
        return ofClearSky(
                component,
                share,
                slot -> day.slots.value(component, slot)
                        + day.excess(slot)
                                / day.usual
                                / (component == DayRows.GHI ? -1 : component == DayRows.DNI ? day.slots.mu(slot) : 1));
    }

    private static int componentOf(String variable) {
        if (!DayRows.COMPONENTS.contains(variable)) {
            throw RuleMistake.unknown("component", variable, DayRows.COMPONENTS);
        }
        return DayRows.COMPONENTS.indexOf(variable);
    }

    private double ofClearSky(int component, double share, IntToDoubleFunction values) {
        if (witness.isReference) {
            return Double.NaN;
        }
        return Medians.quantile(
                slotsOf(day)
                        .filter(slot -> !finder.agrees(day, slot)
                                && Math.max(day.value[slot], day.expected[slot]) >= witness.leastLight)
                        .mapToDouble(slot -> values.applyAsDouble(slot) / clearSky(component, day.slots.mu(slot)))
                        .toArray(),
                share);
    }

    /** The model, scaled to the slot with the strongest beam that the days around had at such a sun, while the three agreed. */
    private double clearSky(int component, double mu) {
        double strongest = number("method.departure.least_clear_beam");
        double sameSun = number("method.departure.same_sun");
        double scale = 1;
        for (SunnySlot slot : sunnySlotsAround()) {
            if (Math.abs(slot.mu / mu - 1) < sameSun && slot.dniShare > strongest) {
                strongest = slot.dniShare;
                // Clouds beside the sun add to dhi, so a high one tells nothing.
                scale = component == DayRows.DHI ? Math.min(slot.dhiShare, 1 / Math.min(1, strongest)) : strongest;
            }
        }
        return (component == DayRows.GHI ? 1 : scale) * witness.clear.of(component, mu, day.slots.i0());
    }

    private List<SunnySlot> sunnySlotsAround() {
        if (sunnySlots == null) {
            double least = number("method.departure.least_clear_beam");
            sunnySlots = Stream.of(daysAround(-1), List.of(day), daysAround(1))
                    .flatMap(List::stream)
                    .flatMap(other -> other.slots()
                            .filter(slot ->
                                    shareOfModel(other, DayRows.DNI, slot) > least && finder.agrees(other, slot))
                            .mapToObj(slot -> new SunnySlot(
                                    other.slots.mu(slot),
                                    shareOfModel(other, DayRows.DNI, slot),
                                    shareOfModel(other, DayRows.DHI, slot))))
                    .toList();
        }
        return sunnySlots;
    }

    private double shareOfModel(ComparedDay other, int component, int slot) {
        return other.slots.value(component, slot) / witness.clear.of(component, other.slots.mu(slot), other.slots.i0());
    }

    @Override
    public boolean nearby() {
        return witness.isNearby();
    }

    @Override
    public double oppositeShare() {
        return ratio() > 0 ? witness.scatter.shareBeyond(1 / ratio()) : 0;
    }
}
