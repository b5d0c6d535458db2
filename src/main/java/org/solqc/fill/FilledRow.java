package org.solqc.fill;

import java.time.Instant;
import java.util.List;

/** A row of a series whose gaps are filled. Immutable; not for users to implement. */
public interface FilledRow {
    /** The row's own stamp; for a bare date or month, the start of the station's day or month. */
    Instant time();

    List<String> variables();

    /** The measured or filled value in the variable's standard unit; NaN where a gap stays. */
    double value(String variable);

    /** WRDC's flag, which is 3 where the value was filled. */
    int flag(String variable);

    /** The method that filled it, now or earlier, such as {@code components}; empty if none did. */
    String method(String variable);
}
