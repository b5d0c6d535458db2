package org.solqc.facts;

/** One value, row after row. Shortwave that repeats near zero is a {@link DarkRun} instead. */
public interface Repeat extends Artefact {
    /** For shortwave, by how many W/m2 the sun's motion would have changed this value meanwhile. */
    double sunChange();

    /** How far the next value is from it. */
    double jump();
}
