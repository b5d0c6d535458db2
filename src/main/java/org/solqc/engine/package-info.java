/** Compiles rules and feeds them rows. The only package that knows Drools. Internal. */
@NullMarked
package org.solqc.engine;

import org.jspecify.annotations.NullMarked;
