/** Tests a record for drift and breaks. Internal. */
@NullMarked
package org.solqc.record.homogeneity;

import org.jspecify.annotations.NullMarked;
