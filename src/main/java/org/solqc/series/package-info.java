/** The words that all of solqc shares: stations, steps, units, rows and what was found in them. */
@NullMarked
package org.solqc.series;

import org.jspecify.annotations.NullMarked;
