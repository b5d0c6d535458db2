/** Digitises scanned strip charts. Internal. */
@NullMarked
package org.solqc.record.stripchart;

import org.jspecify.annotations.NullMarked;
