/** Follows a network's faults from one morning to the next. Internal. */
@NullMarked
package org.solqc.status;

import org.jspecify.annotations.NullMarked;
