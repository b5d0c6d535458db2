package org.solqc.series;

import org.solqc.support.text.Names;

/** A value's flag in the {@code words} scheme. */
public enum Quality {
    GOOD,
    SUSPECT,
    BAD,
    MISSING,
    UNTESTED;

    private final String word = Names.lower(name());

    @Override
    public String toString() {
        return word;
    }
}
