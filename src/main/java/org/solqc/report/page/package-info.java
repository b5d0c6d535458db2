/** Self-contained HTML pages of text, tables and plots. Internal. */
@NullMarked
package org.solqc.report.page;

import org.jspecify.annotations.NullMarked;
