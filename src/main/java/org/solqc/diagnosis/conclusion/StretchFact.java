package org.solqc.diagnosis.conclusion;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.solqc.diagnosis.days.DayRecord;
import org.solqc.facts.Stretch;

/** A period that rules can draw conclusions about. */
public abstract class StretchFact extends MarkableFact implements Stretch {
    private String lastFinding = "";

    protected StretchFact(Inquiry inquiry) {
        super(inquiry);
    }

    /** The variables that its diagnoses are about, unless the rule names others. */
    protected abstract List<String> about();

    protected abstract Optional<Proof> proof(List<String> blamed);

    /** The sensors that its evidence comes from; none stands for all. */
    protected List<String> restsOn() {
        return about();
    }

    /** The days with which its own are compared. */
    protected Optional<StretchFact> before() {
        return Optional.empty();
    }

    /** The days that give its evidence. */
    protected List<LocalDate> dates() {
        return first().datesUntil(last().plusDays(1)).toList();
    }

    /** The times in which all of its values are at fault. */
    protected List<Times> periods() {
        return wholeDays();
    }

    final List<Times> wholeDays() {
        List<DayRecord> own = inquiry.days.stream()
                .filter(day -> !day.date.isBefore(first()) && !day.date.isAfter(last()))
                .toList();
        return own.isEmpty() ? List.of() : List.of(new Times(own.get(0).start, own.get(own.size() - 1).end));
    }

    protected double minutesAffected() {
        return 1440.0 * (length() + 1);
    }

    public double length() {
        return (double) (last().toEpochDay() - first().toEpochDay());
    }

    public final Days own() {
        return new Days(first(), last());
    }

    /** Its own days, and those on either side about which the data says nothing else. */
    public Days reach() {
        return own();
    }

    /** Halfway to its neighbours in a row of stretches, or else to the ends of the record. */
    protected final Days reachAmong(List<? extends StretchFact> all) {
        int place = all.indexOf(this);
        return new Days(
                place == 0
                        ? inquiry.record().first()
                        : halfway(all.get(place - 1), this).plusDays(1),
                place + 1 == all.size() ? inquiry.record().last() : halfway(this, all.get(place + 1)));
    }

    private static LocalDate halfway(StretchFact earlier, StretchFact later) {
        return earlier.last().plusDays(-earlier.own().sharedWith(later.own()) / 2);
    }

    /** The days by which it may reach further, since a long one's first and last may be too cloudy to show it. */
    final long margin() {
        return Math.min(days() / 4, Math.round(number("method.diagnosis.silent_days")));
    }

    final boolean reaches(LocalDate date) {
        return !date.isBefore(first().minusDays(margin())) && !date.isAfter(last().plusDays(margin()));
    }

    /** Whether those of one kind that bear on its sensors reach most of its days between them. */
    final boolean isCoveredBy(String kind, List<Conclusion> conclusions) {
        List<Conclusion> bearing = conclusions.stream()
                .filter(each -> each.kind.equals(kind) && each.bearsOn(restsOn()) && each.touches(this))
                .toList();
        return !bearing.isEmpty() && isMostly(date -> bearing.stream().anyMatch(each -> each.reaches(date)));
    }

    final boolean isMostly(Predicate<LocalDate> wanted) {
        List<LocalDate> dates = dates();
        return 2 * dates.stream().filter(wanted).count() >= dates.size();
    }

    @Override
    public String cause(String kinds) {
        List<Conclusion> standing = inquiry.standing();
        return words(kinds).stream()
                .filter(kind -> isCoveredBy(kind, standing))
                .findFirst()
                .orElse("");
    }

    @Override
    public Figures diagnose(String kind, String finding, String evidence, String remedy) {
        lastFinding = finding;
        Conclusion conclusion = new Conclusion(this, kind, finding, evidence, remedy);
        inquiry.conclusions.add(conclusion);
        return conclusion;
    }

    @Override
    public String toString() {
        return "the days from " + first() + " to " + last();
    }

    @Override
    protected String remark() {
        return lastFinding.isEmpty() ? super.remark() : lastFinding;
    }
}
