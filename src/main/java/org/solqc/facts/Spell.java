package org.solqc.facts;

import java.util.List;

/** A run of days or {@link Figure}s with one symptom, or of {@link Incident}s with no more than some days between them. */
public interface Spell extends Stretch {
    String symptom();

    /** As the symptom named them. */
    String variables();

    /** How many days, incidents, or periods of figures show the symptom. */
    int count();

    /** The figures that show the symptom; none if days or incidents do. */
    List<Figure> figures();

    /** How long it lasts in all: its days, or its incidents. */
    double minutes();

    /** Says in words when its incidents were, such as "from 2023-05-03 06:00 to 09:10 UTC". */
    String when();

    /** The median of the measures given with the symptom. */
    double median();

    /** The highest of the measures given with the symptom. */
    double highest();

    /** The lowest of the measures given with the symptom. */
    double lowest();

    /** It cut into runs of days or figures whose measures differ by no more than so much. A figure without the symptom is in none. */
    List<Spell> steadyParts(double within);

    /** The share of the record that it spans, from 0 to 1, counting the days on which its first variable has a value. */
    double share();

    /** Whether one of the series' files begins on its first day, or within a day of it. */
    boolean beginsWithAFile();

    /** As {@link StationDay#closure}, over all its days. */
    double closure(double fromZenith, double toZenith);

    /** The same, of the rows without a beam. */
    double overcastClosure();

    /** The share of the misfit of ghi and dhi + dni mu on its days that a factor on each, and a cosine error, would remove. */
    double closureFit();

    /** Whether at least half of another spell's days lie within this one's period, or close to it. */
    boolean covers(Spell other);

    /** The unit in which the first variable would come out about this many times as large, or the empty string. */
    String unitFor(double factor);

    /** The same, if the unit's own factor is no further from that than {@code within} times. */
    String unitFor(double factor, double within);
}
