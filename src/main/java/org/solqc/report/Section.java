package org.solqc.report;

import java.util.function.Consumer;
import org.solqc.engine.JudgedRow;
import org.solqc.report.page.Page;
import org.solqc.series.Column;
import org.solqc.series.Quality;
import org.solqc.series.Unit;

/** A part of the report that sums rows up as they go by, in memory that does not grow with them. */
interface Section extends Consumer<JudgedRow> {
    /** Adds nothing if the series gives it nothing to show. */
    void addTo(Page page);

    /** A variable with the unit that its values are shown in. */
    static String titleOf(Column column) {
        return column.variable()
                + (column.standardUnit().equals(Unit.AS_GIVEN) ? "" : " [" + column.standardUnit() + "]");
    }

    /** The worse of two flags, where only suspect and bad count. */
    static Quality worse(Quality one, Quality other) {
        return other == Quality.BAD || (other == Quality.SUSPECT && one != Quality.BAD) ? other : one;
    }
}
