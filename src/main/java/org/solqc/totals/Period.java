package org.solqc.totals;

import org.solqc.support.text.Names;

/** What a total is taken over. */
public enum Period {
    HOUR,
    DAY,
    MONTH,
    YEAR;

    @Override
    public String toString() {
        return Names.lower(name());
    }
}
