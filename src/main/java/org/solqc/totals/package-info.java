/** Hourly, daily and monthly totals. Java adds up, and the profile's rules decide what counts. Internal but for {@link org.solqc.totals.Totalling}, {@link org.solqc.totals.Period} and {@link org.solqc.totals.PeriodTotal}. */
@NullMarked
package org.solqc.totals;

import org.jspecify.annotations.NullMarked;
