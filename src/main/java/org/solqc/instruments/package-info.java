/** Compares, calibrates, estimates and joins validated series, after Garcia et al. 2017. Internal. */
@NullMarked
package org.solqc.instruments;

import org.jspecify.annotations.NullMarked;
