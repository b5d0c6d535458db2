/** From the text of rule files to classes: Drools' parser, the fast path, errors in plain words, and the cache. Internal. */
@NullMarked
package org.solqc.engine.compile;

import org.jspecify.annotations.NullMarked;
