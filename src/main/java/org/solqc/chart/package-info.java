/** Digitises scanned strip charts. Internal. */
@NullMarked
package org.solqc.chart;

import org.jspecify.annotations.NullMarked;
