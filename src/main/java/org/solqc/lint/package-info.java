/** Finds what compiles but cannot be meant in a profile and its rules. Internal. */
@NullMarked
package org.solqc.lint;

import org.jspecify.annotations.NullMarked;
