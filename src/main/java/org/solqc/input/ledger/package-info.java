/** Applies a station's corrections to its rows, and keeps the raw values beside them. */
@NullMarked
package org.solqc.input.ledger;

import org.jspecify.annotations.NullMarked;
