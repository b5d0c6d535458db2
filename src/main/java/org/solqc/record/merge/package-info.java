/** Joins daily series into one record. Internal. */
@NullMarked
package org.solqc.record.merge;

import org.jspecify.annotations.NullMarked;
