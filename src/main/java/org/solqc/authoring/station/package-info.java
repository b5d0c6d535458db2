/** Makes up the stations that the examples of diagnoses describe. Internal. */
@NullMarked
package org.solqc.authoring.station;

import org.jspecify.annotations.NullMarked;
