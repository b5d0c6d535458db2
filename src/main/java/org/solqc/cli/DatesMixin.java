package org.solqc.cli;

import org.jspecify.annotations.Nullable;
import org.solqc.record.DateRange;
import picocli.CommandLine.Option;

/** The options that bound a period. */
final class DatesMixin {
    @Option(names = "--from", paramLabel = "DATE", order = 20, description = "The first day, month or year to use.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "DATE", order = 21, description = "The last one.")
    @Nullable
    String to;

    DateRange range() {
        return DateRange.of(from, to);
    }
}
