/** Fills the gaps of a series, and measures how well each method does. */
@NullMarked
package org.solqc.fill;

import org.jspecify.annotations.NullMarked;
