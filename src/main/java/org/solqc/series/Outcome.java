package org.solqc.series;

import org.solqc.support.text.Names;

/** What became of one check on one row. */
public enum Outcome {
    PASSED,
    FAILED,
    /** An input was missing, or the row lay outside the check's domain. */
    UNTESTED;

    @Override
    public String toString() {
        return Names.lower(name());
    }
}
