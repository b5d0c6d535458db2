/** Numbers that rules note row by row, summed up over days, months or years. */
@NullMarked
package org.solqc.diagnosis.statistics;

import org.jspecify.annotations.NullMarked;
