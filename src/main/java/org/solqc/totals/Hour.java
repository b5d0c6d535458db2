package org.solqc.totals;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.solar.Sun;
import org.solqc.solar.Sunlight;

/** One hour of the clock, with what the input has for it: a row of its own, or parts of other rows. */
final class Hour {
    final int ofDay;
    long start;
    long end;
    /** How much later than this hour the hourly row that gave its sums begins. */
    long ownShift;

    private final Sun sun;
    private @Nullable Sunlight light;
    /** One for each variable where an hourly row gives them, or once the rules have flagged the parts. */
    List<Sum> sums = List.of();

    private List<HourFact> parts = List.of();

    Hour(int ofDay, long start, long end, Sun sun) {
        this.ofDay = ofDay;
        this.start = start;
        this.end = end;
        this.sun = sun;
    }

    /** Makes it one of the input's own hours. */
    void moveTo(long newStart) {
        start = newStart;
        end = newStart + Step.HOUR;
        light = null;
    }

    double seconds() {
        return (end - start) / 1000.0;
    }

    Sunlight light() {
        if (light == null) {
            light = sun.over(start, end);
        }
        return light;
    }

    boolean hasParts() {
        return !parts.isEmpty();
    }

    List<HourFact> parts(TotalRules rules, List<String> variables) {
        if (parts.isEmpty()) {
            boolean polarNight = sun.isPolarNight(start, end);
            parts = variables.stream()
                    .map(variable -> new HourFact(
                            rules,
                            variable,
                            polarNight,
                            Variables.followsSun(variable) ? light().sunlitSeconds() : seconds()))
                    .toList();
        }
        return parts;
    }
}
