/** Joins other series to a station's on time: a twin, neighbours or a satellite. Internal. */
@NullMarked
package org.solqc.input.reference;

import org.jspecify.annotations.NullMarked;
