package org.solqc.diagnosis.conclusion;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.diagnosis.days.DayRecord;
import org.solqc.engine.MarkedSpan;
import org.solqc.engine.ParameterTable;
import org.solqc.engine.session.RuleSet;
import org.solqc.facts.Numbers;
import org.solqc.profile.Profile;
import org.solqc.series.Quantity;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.support.Medians;

/** One asking of the diagnosis rules: what all its facts share, and where their conclusions go. */
public final class Inquiry {
    /** So many changes from row to row nearly always include one of the least that a column can show. */
    private static final int CHANGES_FOR_RESOLUTION = 200;

    public final SeriesInfo info;
    public final List<DayRecord> days;

    /** Those from which the rules drew their conclusions. */
    public final List<StretchFact> stretches = new ArrayList<>();

    /** By name, the numbers by which a correction can be judged. */
    public final Map<String, Supplier<Gauge>> gauges = new LinkedHashMap<>();

    /** Other large collections that its facts lead to, for {@link #release}. */
    public final List<Collection<?>> bulk = new ArrayList<>();

    final Profile profile;
    final List<Conclusion> conclusions = new ArrayList<>();
    /** The rows that rules have marked, whatever becomes of their diagnoses. */
    final List<MarkedSpan> marked = new ArrayList<>();

    private final RuleSet rules;
    private List<CandidateFact> candidates = List.of();
    private final Numbers numbers;
    private final double longGapDays;

    public Inquiry(SeriesInfo info, Profile profile, List<DayRecord> days, RuleSet rules) {
        this.rules = rules;
        this.info = info;
        this.profile = profile;
        this.numbers = ParameterTable.of(profile);
        this.days = days;
        this.longGapDays = numbers.number("method.diagnosis.long_gap_days");
    }

    /**
     * Drools keeps the last facts of each rule, and with them all that is here, which over a network's stations fills the
     * memory. After this, its conclusions give no proof and no periods.
     */
    public void release() {
        Stream.concat(bulk.stream(), Stream.of(days, stretches, gauges.values(), conclusions))
                .forEach(Collection::clear);
        candidates = List.of();
    }

    public double number(String name) {
        return numbers.number(name);
    }

    public double stepMinutes() {
        return (double) info.step().millis() / Step.MINUTE;
    }

    public Days record() {
        return new Days(days.get(0).date, days.get(days.size() - 1).date);
    }

    /** The place among the days of the last one that has begun by this time, or else of the first. */
    public int placeOf(long time) {
        int low = 0;
        for (int high = days.size() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (days.get(middle).start <= time) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The smallest change that a variable shows around a day. */
    public double resolution(String variable, int place) {
        int column = info.indexOf(variable);
        DoubleStream.Builder ofDays = DoubleStream.builder();
        int changes = 0;
        for (int i = 0;
                changes < CHANGES_FOR_RESOLUTION && i <= 2 * Math.min(days.size(), CHANGES_FOR_RESOLUTION);
                i++) {
            int near = place + (i % 2 == 0 ? i / 2 : -(i + 1) / 2);
            if (near >= 0 && near < days.size() && days.get(near).changeCounts[column] > 0) {
                ofDays.add(days.get(near).leastChanges[column]);
                changes += days.get(near).changeCounts[column];
            }
        }
        // The weather moves by its last digit every day, so there a stray finer value need not count.
        boolean isSlow = info.step().isSubDaily() && Variables.quantity(variable) != Quantity.IRRADIANCE;
        return changes == 0
                ? 0
                : isSlow ? Medians.of(ofDays.build()) : ofDays.build().min().orElseThrow();
    }

    /** Whether so many days without a row lie before the day at this place that no conclusion may reach across them. */
    public boolean followsLongGap(int place) {
        return place > 0 && days.get(place).daysSince(days.get(place - 1)) > longGapDays;
    }

    /** Lets the rules choose among the conclusions so far. An older rule that asks for a cause needs that early. */
    private List<CandidateFact> chosen() {
        if (candidates.size() < conclusions.size()) {
            candidates = IntStream.range(0, conclusions.size())
                    .mapToObj(place -> new CandidateFact(this, place))
                    .toList();
            rules.fire(candidates);
        }
        return candidates;
    }

    /** The diagnoses that stand, before those that are alike are joined. */
    public List<Conclusion> standing() {
        return chosen().stream()
                .filter(CandidateFact::isTold)
                .map(each -> each.conclusion)
                .toList();
    }

    /** The diagnoses that stand, the worst first. To be asked once, at the end. */
    public List<Conclusion> conclusions() {
        chosen().forEach(each -> each.deferredRemedy().ifPresent(each.conclusion::defer));
        return Conclusion.joinedAndRanked(standing(), this);
    }

    public List<MarkedSpan> spans() {
        return Stream.concat(
                        marked.stream(),
                        chosen().stream().filter(CandidateFact::stands).flatMap(each -> each.conclusion.spans.stream()))
                .toList();
    }
}
