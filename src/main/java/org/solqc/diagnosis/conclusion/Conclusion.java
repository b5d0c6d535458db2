package org.solqc.diagnosis.conclusion;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.engine.MarkedSpan;
import org.solqc.facts.Span;
import org.solqc.facts.Stretch;
import org.solqc.series.Diagnosis;

/** A diagnosis as a rule draws it, with its harm and its proof. */
public final class Conclusion implements Stretch.Figures {
    /** For a rule that does not say how wrong the values are. */
    private static final double USUAL_HARM = 0.1;

    /** The share of its harm that a consequence keeps, which puts it after all causes. */
    private static final double CONSEQUENCE = 0.002;

    final String kind;
    final StretchFact stretch;
    private final String finding;
    private String remedy;
    final Map<String, Double> figures = new LinkedHashMap<>();
    /** The rows that it marks if it stands. */
    final List<MarkedSpan> spans = new ArrayList<>();

    private final LocalDate reachesFrom;
    private final LocalDate reachesTo;
    double fit = Double.NaN;
    boolean told = true;
    private String evidence;
    /** Its own stretch, unless its rule blames another, as for a step that mends a sensor. */
    private StretchFact blamedDays;

    /** Its own stretch, and those of the conclusions that were joined to it. */
    private List<StretchFact> parts;

    List<String> variables;
    private LocalDate start;
    private LocalDate end;
    double minutes;
    private double harm = USUAL_HARM;
    private double most = Double.POSITIVE_INFINITY;

    Conclusion(StretchFact stretch, String kind, String finding, String evidence, String remedy) {
        this.stretch = stretch;
        this.parts = List.of(stretch);
        this.blamedDays = stretch;
        this.kind = kind;
        this.finding = finding;
        this.evidence = evidence;
        this.remedy = remedy;
        this.variables = stretch.about();
        this.start = stretch.first();
        this.end = stretch.last();
        this.minutes = stretch.minutesAffected();
        this.reachesFrom = start.minusDays(stretch.margin());
        this.reachesTo = end.plusDays(stretch.margin());
    }

    @Override
    public Conclusion with(String name, double value) {
        figures.put(name, value);
        return this;
    }

    @Override
    public Conclusion about(String names) {
        variables = SeriesFact.words(names);
        return this;
    }

    @Override
    public Conclusion harm(double share) {
        harm = Double.isNaN(share) ? USUAL_HARM : Math.min(1, Math.abs(share));
        return this;
    }

    @Override
    public Conclusion atMost(double count) {
        most = count;
        return this;
    }

    @Override
    public Conclusion fit(double share) {
        fit = share;
        return this;
    }

    @Override
    public Conclusion untold() {
        told = false;
        return this;
    }

    @Override
    public Span marks(String check) {
        return stretch.canMark(check) ? stretch.spansOf(check, variables, spans).note(finding) : SpanGroup.NONE;
    }

    @Override
    public Span blames() {
        return blames(stretch);
    }

    @Override
    public Span blames(Stretch days) {
        blamedDays = (StretchFact) days;
        return blamedDays.spansOf(null, variables, spans);
    }

    /** Makes it a mere consequence of another diagnosis, to which its new remedy points. */
    void defer(String newRemedy) {
        remedy = newRemedy;
        harm *= CONSEQUENCE;
    }

    public Diagnosis diagnosis() {
        return new Diagnosis(
                kind, variables, start, end, finding, evidence, remedy, Collections.unmodifiableMap(figures));
    }

    public StretchFact stretch() {
        return stretch;
    }

    /** By what share its values are wrong. */
    public double harmShare() {
        return harm;
    }

    /** That share, times the minutes that it is about. */
    public double harmedMinutes() {
        return harm * minutes;
    }

    /** The times in which it shows, without those of others that were joined to it. For a shadow, these are whole days. */
    public List<Times> showings() {
        List<Times> own = stretch.periods();
        return own.isEmpty() ? stretch.wholeDays() : own;
    }

    /** Empty if there is nothing to draw. */
    public Optional<Proof> proof() {
        return stretch.proof(variables);
    }

    /** The times in which its variables are at fault; none if that is only part of each day, as with a shadow. */
    public List<Times> periods() {
        return parts.stream()
                .flatMap(part -> part.periods().stream())
                .sorted(Comparator.comparingLong(Times::start))
                .toList();
    }

    /** As {@link #periods}, or those of the days that it blames instead. */
    public List<Times> faultyPeriods() {
        return blamedDays.equals(stretch) ? periods() : blamedDays.periods();
    }

    /** Its own days, or those that it blames instead. */
    public Days faultyDays() {
        return blamedDays.equals(stretch) ? new Days(start, end) : blamedDays.own();
    }

    /** Whether it is more than a blemish. */
    public boolean isSerious() {
        return harm >= stretch.number("method.overview.min_harm");
    }

    boolean bearsOn(List<String> sensors) {
        return variables.isEmpty() || sensors.isEmpty() || !Collections.disjoint(variables, sensors);
    }

    boolean reaches(LocalDate date) {
        return !date.isBefore(reachesFrom) && !date.isAfter(reachesTo);
    }

    boolean touches(StretchFact other) {
        return !other.last().isBefore(reachesFrom) && !other.first().isAfter(reachesTo);
    }

    static List<Conclusion> joinedAndRanked(List<Conclusion> all, Inquiry inquiry) {
        Map<List<Object>, List<Conclusion>> groups = all.stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(each.kind, each.variables, each.remedy),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return groups.values().stream()
                .flatMap(group -> group.size() > Math.max(1, group.get(0).most)
                        ? Stream.of(joined(group, inquiry))
                        : group.stream())
                .sorted(Comparator.<Conclusion>comparingDouble(each -> -each.harmedMinutes())
                        .thenComparing(each -> each.start)
                        .thenComparing(each -> each.kind)
                        .thenComparing(each -> each.finding))
                .toList();
    }

    /** The period takes in the others, but for those beyond a long gap in the record. */
    private static Conclusion joined(List<Conclusion> group, Inquiry inquiry) {
        Conclusion worst = Collections.max(
                group,
                Comparator.<Conclusion>comparingDouble(each -> each.harm)
                        .thenComparingDouble(each -> each.minutes)
                        .thenComparing(each -> each.start, Comparator.reverseOrder()));

        List<LocalDate> restarts = IntStream.range(0, inquiry.days.size())
                .filter(inquiry::followsLongGap)
                .mapToObj(place -> inquiry.days.get(place).date)
                .toList();
        ToLongFunction<Conclusion> block = each ->
                restarts.stream().filter(date -> !date.isAfter(each.start)).count();
        List<Conclusion> near = group.stream()
                .filter(each -> block.applyAsLong(each) == block.applyAsLong(worst))
                .toList();
        worst.evidence +=
                " It is found in " + group.size() + " periods from " + startOf(group) + " to " + endOf(group) + ".";
        worst.minutes = group.stream().mapToDouble(each -> each.minutes).sum();
        worst.parts = group.stream().map(each -> each.stretch).toList();
        worst.start = startOf(near);
        worst.end = endOf(near);
        return worst;
    }

    private static LocalDate startOf(List<Conclusion> group) {
        return Collections.min(group.stream().map(each -> each.start).toList());
    }

    private static LocalDate endOf(List<Conclusion> group) {
        return Collections.max(group.stream().map(each -> each.end).toList());
    }
}
