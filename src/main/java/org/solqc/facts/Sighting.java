package org.solqc.facts;

/** A diagnosis that stands this morning. It makes an incident, or belongs to one, unless a rule says to ignore it. */
public interface Sighting extends Numbers, Resolution {
    /** Such as {@code frozen}. */
    String kind();

    /** Those that it blames, separated by spaces; empty for a fault of the whole station. */
    String variables();

    /** One of the numbers that its rule gave with {@code with}, or else NaN. */
    double figure(String name);

    /** By what share its values are wrong. */
    double harm();

    /** The days that it was drawn from. */
    Stretch stretch();

    /** Says that it is no incident. */
    void ignore();

    /** Kinds of one family on the same sensor are one incident. Without this, each kind is a family of its own. */
    void family(String name);

    /**
     * Has the incident remember a level, for {@link WatchedFault#recovery}.
     *
     * @param gauge "clock error", "sunshine ratio", "overcast ratio", or a variable followed by " over reference" or " at night"
     * @param right what that shows without the fault
     * @param wrong what it shows with it
     */
    void watch(String gauge, double right, double wrong);
}
