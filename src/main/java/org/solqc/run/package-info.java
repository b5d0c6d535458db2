/** What the commands do, as library calls. Internal. */
@NullMarked
package org.solqc.run;

import org.jspecify.annotations.NullMarked;
