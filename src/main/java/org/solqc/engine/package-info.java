/** One pass of a profile's rules over a series: the facts of each row, its outcomes and its flags. Internal. */
@NullMarked
package org.solqc.engine;

import org.jspecify.annotations.NullMarked;
