/** What daylight says about the clock. Internal. */
@NullMarked
package org.solqc.diagnosis.clock;

import org.jspecify.annotations.NullMarked;
