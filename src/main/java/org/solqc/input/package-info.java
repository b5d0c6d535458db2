/** The one way in: recognises a station's files and reads them as a series. Only {@link org.solqc.input.Input} is API. */
@NullMarked
package org.solqc.input;

import org.jspecify.annotations.NullMarked;
