/** Writes results, whole or not at all. Internal. */
@NullMarked
package org.solqc.output;

import org.jspecify.annotations.NullMarked;
