/** What a cloudless sky gives, and which minutes had one. Internal. */
@NullMarked
package org.solqc.record.clearsky;

import org.jspecify.annotations.NullMarked;
