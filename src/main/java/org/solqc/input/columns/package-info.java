/** Decides which column holds which variable, and reads its numbers. Internal. */
@NullMarked
package org.solqc.input.columns;

import org.jspecify.annotations.NullMarked;
