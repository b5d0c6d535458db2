package org.solqc.facts;

import java.util.List;

/** A period on which the station's operator has given a verdict. */
public interface LogEntry {
    /** The variables affected. */
    List<String> variables();

    String reason();
}
