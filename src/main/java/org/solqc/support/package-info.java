/** Small tools that know nothing of radiation. Internal. */
@NullMarked
package org.solqc.support;

import org.jspecify.annotations.NullMarked;
