/** Fits limits to a station's own record, and writes them as a profile. Internal. */
@NullMarked
package org.solqc.climate;

import org.jspecify.annotations.NullMarked;
