package org.solqc.diagnosis.agreement;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.days.Slots;
import org.solqc.support.Medians;

/**
 * The references' median of one component, which keeps its level where some of them have no value. Otherwise the end of
 * a neighbour that reads low would look like a step at the station.
 */
final class LevelledReferences {
    private static final int STATION = -1;

    private final List<Slots> days;
    private final int component;

    /** The places of the references that have the component. */
    private final int[] places;

    /** By its place, about how much each reference reads where the station reads 1; NaN until it is known. */
    private final double[] levels;

    private final double medianLevel;

    /** The daily ratios of a reference to another series, on the days that they share. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Link(int place, int other, double[] ratios) {}

    LevelledReferences(Inquiry inquiry, int component) {
        this.days = inquiry.days.stream().map(day -> day.paired).toList();
        this.component = component;
        this.levels = new double[inquiry.info.references().descriptions().size()];
        Arrays.fill(levels, Double.NaN);
        List<Link> toStation = IntStream.range(0, levels.length)
                .mapToObj(place -> link(place, STATION))
                .filter(link -> link.ratios.length > 0)
                .toList();
        this.places = toStation.stream().mapToInt(Link::place).toArray();
        findLevels(toStation, inquiry.number("method.agreement.min_days"));
        this.medianLevel = Medians.of(levels);
    }

    /**
     * References are held against each other where they overlap, so that a true change at the station does not get into
     * their levels. Only the station can link those that do not.
     */
    private void findLevels(List<Link> toStation, double leastDays) {
        Comparator<Link> byDays = Comparator.comparingInt(link -> link.ratios.length);
        List<Link> links = Arrays.stream(places)
                .boxed()
                .flatMap(place ->
                        Arrays.stream(places).filter(other -> other != place).mapToObj(other -> link(place, other)))
                .filter(link -> link.ratios.length >= leastDays)
                .toList();
        for (int done = 0; done < places.length; done++) {
            Link next = links.stream()
                    .filter(link -> Double.isNaN(levels[link.place]) && !Double.isNaN(levels[link.other]))
                    .max(byDays)
                    .or(() -> toStation.stream()
                            .filter(link -> Double.isNaN(levels[link.place]))
                            .max(byDays))
                    .orElseThrow();
            levels[next.place] = Medians.of(next.ratios) * (next.other == STATION ? 1 : levels[next.other]);
        }
    }

    private Link link(int place, int other) {
        return new Link(
                place,
                other,
                days.stream()
                        .mapToDouble(day -> ratio(day, place, other))
                        .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                        .toArray());
    }

    private double ratio(Slots day, int place, int other) {
        double sum = 0;
        double otherSum = 0;
        for (int slot = 0; slot < day.count; slot++) {
            double value = day.reference(place, component, slot);
            double otherValue = other == STATION ? day.value(component, slot) : day.reference(other, component, slot);
            if (day.mu(slot) > 0 && !Double.isNaN(value + otherValue)) {
                sum += value;
                otherSum += otherValue;
            }
        }
        return sum / otherSum;
    }

    double at(Slots day, int slot) {
        double[] levelled = Arrays.stream(places)
                .mapToDouble(place -> day.reference(place, component, slot) / levels[place])
                .toArray();
        return Arrays.stream(levelled).anyMatch(Double::isNaN)
                ? medianLevel * Medians.of(levelled)
                : day.reference(component, slot);
    }
}
