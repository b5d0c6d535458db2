package org.solqc.facts;

/** An incident that a logger or an editor may have left in several columns at once. */
public interface Artefact extends Incident {
    /** How many rows it has. */
    int rows();

    /** The mean of its values. */
    double value();

    /** The smallest change that the column shows around this time. */
    double resolution();

    /** The variables that do the same in these rows, itself included, separated by spaces. */
    String together();
}
