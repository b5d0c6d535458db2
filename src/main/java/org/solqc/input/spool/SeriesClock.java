package org.solqc.input.spool;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.solqc.series.Label;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;

/**
 * How the files of a series tell time.
 *
 * @param form the finest form that any stamp has
 * @param onlyMidnights whether every stamp is a midnight on its own clock
 * @param step as the user or the format gives it; null to find it from the stamps
 * @param exactStamps whether stamps that lie a little off the step are meant so
 */
public record SeriesClock(
        TimeForm form,
        boolean onlyMidnights,
        @Nullable ZoneId zone,
        Label label,
        @Nullable Step step,
        boolean exactStamps) {
    /** Whether the stamps name days, months or years rather than instants. */
    public boolean isCalendar() {
        return onlyMidnights && (step == null || step.months() > 0 || step.millis() % Step.DAY == 0);
    }
}
