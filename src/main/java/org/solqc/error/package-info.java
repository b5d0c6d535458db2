/** The one exception that solqc throws for bad input. */
@NullMarked
package org.solqc.error;

import org.jspecify.annotations.NullMarked;
