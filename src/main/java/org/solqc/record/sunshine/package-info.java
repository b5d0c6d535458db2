/** Sunshine from the beam, and radiation from sunshine. Internal. */
@NullMarked
package org.solqc.record.sunshine;

import org.jspecify.annotations.NullMarked;
