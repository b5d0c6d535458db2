/** Proposes corrections for the faults that were diagnosed, and tries them on the data. */
@NullMarked
package org.solqc.correct;

import org.jspecify.annotations.NullMarked;
