/** The days that a report can open for review, and what it says of them. */
@NullMarked
package org.solqc.report.review;

import org.jspecify.annotations.NullMarked;
