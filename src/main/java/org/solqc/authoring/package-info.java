/** What helps a user to write, prove and understand rules. Internal. */
@NullMarked
package org.solqc.authoring;

import org.jspecify.annotations.NullMarked;
