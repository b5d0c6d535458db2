/** Where the sun stands, and how much of its light an interval gets. Internal. */
@NullMarked
package org.solqc.solar;

import org.jspecify.annotations.NullMarked;
