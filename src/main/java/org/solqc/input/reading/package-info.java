/** What all formats share: the options that they are given, and where they put what they find. Internal. */
@NullMarked
package org.solqc.input.reading;

import org.jspecify.annotations.NullMarked;
