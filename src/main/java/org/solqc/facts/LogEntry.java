package org.solqc.facts;

import java.util.List;

/** A period that the station's operator knows to be bad. */
public interface LogEntry {
    /** The variables affected. */
    List<String> variables();

    String reason();
}
