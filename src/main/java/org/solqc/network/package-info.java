/** Validates many stations side by side. Internal. */
@NullMarked
package org.solqc.network;

import org.jspecify.annotations.NullMarked;
