/** The long record, after Garcia et al. 2017. This package holds what its jobs share; each job has a package below. Internal. */
@NullMarked
package org.solqc.record;

import org.jspecify.annotations.NullMarked;
