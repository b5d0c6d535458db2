package org.solqc.series;

import org.solqc.support.text.Names;

/** Which point of its interval a time stamp names. */
public enum Label {
    START,
    MIDDLE,
    END;

    /** The column that names the label in a filled file. Internal. */
    public static final String COLUMN = "time_label";

    /** The start of an interval of this length whose stamp has this label. Internal. */
    public long startOf(long stamp, long length) {
        return switch (this) {
            case START -> stamp;
            case MIDDLE -> stamp - length / 2;
            case END -> stamp - length;
        };
    }

    @Override
    public String toString() {
        return Names.lower(name());
    }
}
