/** Patterns that a logger or an editor leaves: repeats, zeros, straight lines, copies and ceilings. Internal. */
@NullMarked
package org.solqc.diagnosis.logger;

import org.jspecify.annotations.NullMarked;
