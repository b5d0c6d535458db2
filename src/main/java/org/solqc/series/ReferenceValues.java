package org.solqc.series;

/**
 * What the references say of one row. Variables are counted as in {@link SeriesInfo.JoinedReferences#variables()}. Internal.
 *
 * @param atRow over the row's own interval; NaN where only a coarser reference has a value
 * @param paired over the longest interval for which a reference has a value of that variable, or else the row's own
 */
@SuppressWarnings("ArrayRecordComponent") // Made for every row, and never compared.
public record ReferenceValues(double[] atRow, PairedValues[] paired) {}
