/** Self-contained HTML pages of text, tables and charts. Internal. */
@NullMarked
package org.solqc.page;

import org.jspecify.annotations.NullMarked;
