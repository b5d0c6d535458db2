/** The page that shows one station's validation. Internal. */
@NullMarked
package org.solqc.report;

import org.jspecify.annotations.NullMarked;
