package org.solqc.facts;

/** Failures of one check with no long pause between them. Its variable is the check's first. */
public interface CheckEpisode extends Incident {
    /** The check's id. */
    String check();

    /** How many rows failed. */
    int rows();
}
