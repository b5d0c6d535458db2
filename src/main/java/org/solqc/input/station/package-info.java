/** What is known of the station: from a station file, from the title of a data file, and across several files. Internal. */
@NullMarked
package org.solqc.input.station;

import org.jspecify.annotations.NullMarked;
