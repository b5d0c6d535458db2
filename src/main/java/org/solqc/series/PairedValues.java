package org.solqc.series;

/**
 * A station and its references over one interval. Internal.
 *
 * @param own counted as the station's columns
 * @param reference counted as the references' variables
 */
@SuppressWarnings("ArrayRecordComponent") // Made for every row, and never compared.
public record PairedValues(long start, double minutes, double[] own, double[] reference) {}
