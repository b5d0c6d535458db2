/** Places in the sky where the beam is lost. Internal. */
@NullMarked
package org.solqc.diagnosis.shadow;

import org.jspecify.annotations.NullMarked;
