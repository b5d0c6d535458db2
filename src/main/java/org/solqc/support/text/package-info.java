/** Encodings, names and numbers as text. Internal. */
@NullMarked
package org.solqc.support.text;

import org.jspecify.annotations.NullMarked;
