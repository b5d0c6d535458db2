package org.solqc.facts;

/** Shortwave that repeats the values of an earlier day, at the same time of day; or another variable that does so together with ghi. */
public interface Copy extends Artefact {
    /** How many days earlier the original is. */
    double daysBack();

    /** The chance that the weather repeats itself so exactly, on any of the earlier days. */
    double chance();
}
