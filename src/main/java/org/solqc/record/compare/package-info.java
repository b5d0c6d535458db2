/** Holds instruments against a reference. Internal. */
@NullMarked
package org.solqc.record.compare;

import org.jspecify.annotations.NullMarked;
