package org.solqc.series;

/**
 * What the references say of one row. Variables are counted as in {@link SeriesInfo.JoinedReferences#variables()}. Internal.
 *
 * @param atRow over the row's own interval; NaN where only a coarser reference has a value
 * @param paired over the longest interval for which a reference has a value of that variable, or else the row's own
 * @param each for each reference alone
 */
@SuppressWarnings("ArrayRecordComponent") // Made for every row, and never compared.
public record ReferenceValues(double[] atRow, PairedValues[] paired, Single[] each) {
    /** One reference's values over the row's interval, or over the longer one of its own that holds the row. */
    public record Single(long start, double minutes, double[] values) {}
}
