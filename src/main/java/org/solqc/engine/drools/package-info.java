/** All that solqc uses of Drools beyond its supported API and its parser. Read it when you upgrade Drools. Internal. */
@NullMarked
package org.solqc.engine.drools;

import org.jspecify.annotations.NullMarked;
