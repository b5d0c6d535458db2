/** What a row can see of the rows around it. Internal. */
@NullMarked
package org.solqc.engine.history;

import org.jspecify.annotations.NullMarked;
