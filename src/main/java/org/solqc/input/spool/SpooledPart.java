package org.solqc.input.spool;

import java.util.List;
import org.solqc.series.Column;

/**
 * One spooled file.
 *
 * @param rank its place among the files, earliest first
 */
public record SpooledPart(String name, String shortName, int rank, List<Column> columns, Kind kind) {
    /** What a file's rows are. */
    public enum Kind {
        /** Each has all the variables of its time. */
        ROWS,
        /** Each has one variable, so that rows of one time belong together. */
        SCATTERED,
        /** A program gave them, and they are taken as they are. */
        SUPPLIED
    }
}
