/** Reads dates and stamps in their many spellings, and puts them on a clock. Internal. */
@NullMarked
package org.solqc.input.time;

import org.jspecify.annotations.NullMarked;
