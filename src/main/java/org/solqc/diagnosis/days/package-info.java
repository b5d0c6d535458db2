/** What is kept of each day of a series, for the diagnoses. Internal. */
@NullMarked
package org.solqc.diagnosis.days;

import org.jspecify.annotations.NullMarked;
