/** The embedding API starts at {@link org.solqc.Validator}. {@code docs/embedding.md} lists its types; all others are internal. */
@NullMarked
package org.solqc;

import org.jspecify.annotations.NullMarked;
