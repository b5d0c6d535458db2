package org.solqc.facts;

/** A run of days with one symptom. */
public interface Spell extends Stretch {
    String symptom();

    /** As the symptom named them. */
    String variables();

    /** Of the days' measures. */
    double median();

    /** Of the days' measures. */
    double highest();

    /** As {@link StationDay#closure}, over all its days. */
    double closure(double fromZenith, double toZenith);

    /** Whether at least half of another spell's days lie within this one's period, or close to it. */
    boolean covers(Spell other);

    /** The unit in which the first variable would come out about this many times as large, or the empty string. */
    String unitFor(double factor);
}
