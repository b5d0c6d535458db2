/** Encodings, names and numbers as text. Internal. */
@NullMarked
package org.solqc.text;

import org.jspecify.annotations.NullMarked;
