/** Holds parsed rows, on disk when they are many, and gives them back in time order with their intervals. Internal. */
@NullMarked
package org.solqc.input.spool;

import org.jspecify.annotations.NullMarked;
