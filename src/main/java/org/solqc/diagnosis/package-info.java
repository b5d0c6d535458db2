/** Gathers small daily statistics as rows go by, and puts them to the diagnosis rules. Internal. */
@NullMarked
package org.solqc.diagnosis;

import org.jspecify.annotations.NullMarked;
