package org.solqc.series;

/**
 * A station and its references over one interval. Internal.
 *
 * @param own counted as the station's columns
 * @param reference the median of the references, counted as their variables
 * @param each the same for each reference alone
 */
@SuppressWarnings("ArrayRecordComponent") // Made for every row, and never compared.
public record PairedValues(long start, double minutes, double[] own, double[] reference, double[][] each) {}
