package org.solqc.series;

/**
 * What the references say of one row. Variables are counted as in {@link SeriesInfo.JoinedReferences#variables()}. Internal.
 *
 * @param atRow over the row's own interval; NaN where only a coarser reference has a value
 * @param pairedMinutes the length of the interval of {@code pairedOwn} and {@code pairedReference}
 * @param pairedOwn the station's own values, counted as its columns, over the coarser of the row's and the references' intervals
 * @param pairedReference the references' over the same
 */
@SuppressWarnings("ArrayRecordComponent") // Made for every row, and never compared.
public record ReferenceValues(double[] atRow, double pairedMinutes, double[] pairedOwn, double[] pairedReference) {}
