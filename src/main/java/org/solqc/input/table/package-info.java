/** Reads any delimited table, as a YAML description or the table itself says. Internal. */
@NullMarked
package org.solqc.input.table;

import org.jspecify.annotations.NullMarked;
