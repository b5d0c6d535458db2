package org.solqc.diagnosis.conclusion;

import java.util.List;

/** What a report draws to show that a diagnosis is true. */
@SuppressWarnings("ArrayRecordComponent") // These are only ever drawn, never compared.
public sealed interface Proof {
    /** The rows from one time to another, among which are those of the fault. Times are epoch milliseconds. */
    record OfRows(long from, long to, long faultFrom, long faultTo, List<String> variables) implements Proof {}

    /**
     * Points and the lines through them.
     *
     * @param xLabel empty if x is the time, in epoch milliseconds
     */
    record OfPoints(String xLabel, String yLabel, List<Curve> curves) implements Proof {}

    /** The sky map, with these azimuths and elevations outlined. */
    record OfSky(double fromAzimuth, double toAzimuth, double lowest, double highest) implements Proof {}

    /** Measured points, and the fitted line, which breaks at NaN. Either may be empty. */
    record Curve(String label, double[] xs, double[] ys, double[] lineXs, double[] lineYs) {}
}
