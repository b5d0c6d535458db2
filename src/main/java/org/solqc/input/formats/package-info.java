/** Lists the formats, and unpacks archives and workbooks. A format that YAML cannot describe is written here. Internal. */
@NullMarked
package org.solqc.input.formats;

import org.jspecify.annotations.NullMarked;
