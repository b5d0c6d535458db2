/** Runs compiled rules on facts through Drools' supported API, and names a rule that fails. Internal. */
@NullMarked
package org.solqc.engine.session;

import org.jspecify.annotations.NullMarked;
