/** How a sensor agrees with the other two, or with a reference. Internal. */
@NullMarked
package org.solqc.diagnosis.agreement;

import org.jspecify.annotations.NullMarked;
