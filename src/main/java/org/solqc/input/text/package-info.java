/** A file as text: its encoding, lines, cells and headers. Internal. */
@NullMarked
package org.solqc.input.text;

import org.jspecify.annotations.NullMarked;
