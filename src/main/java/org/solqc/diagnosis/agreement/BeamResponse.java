package org.solqc.diagnosis.agreement;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.MillerUpdatingRegression;
import org.apache.commons.math3.stat.regression.RegressionResults;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.solar.Sun;
import org.solqc.support.Medians;

/**
 * How ghi takes the beam on one sunny day. A level pyranometer gets dni mu. A lean to the east adds dni times the sun's
 * eastward part. A lean to the north, like a cosine error, adds dni times a constant and a multiple of mu.
 *
 * @param east the sine of the lean to the east
 * @param constant the share of dni that does not go with the sun's height or direction
 * @param lowSun the share of dni by which ghi is too high under a low sun, morning and evening together
 * @param weight the inverse variance of {@code east}
 */
record BeamResponse(double east, double constant, double lowSun, double weight) {
    static final BeamResponse UNKNOWN = new BeamResponse(Double.NaN, Double.NaN, Double.NaN, 0);
    private static final int FEWEST_SLOTS = 5;
    /** The share of the beam on a level surface by which ghi is too high in a slot. */
    static double excess(ComparedDay day, int slot, double overcastRatio) {
        return (day.value[slot] - overcastRatio * day.withResponse(slot)) / (overcastRatio * day.beam[slot]);
    }

    static BeamResponse of(ComparedDay day, int[] sunny, double overcastRatio, Witness witness) {
        Inquiry inquiry = witness.inquiry;
        Sun sun = witness.sun;
        double reach = inquiry.number("method.lean.reach");
        double lowSun = inquiry.number("method.lean.low_sun");
        double[] easts = Arrays.stream(sunny)
                .mapToDouble(slot -> sun.east(day.slots.middle(slot)))
                .toArray();
        if (sunny.length < FEWEST_SLOTS || StatUtils.max(easts) < reach || StatUtils.min(easts) > -reach) {
            return UNKNOWN;
        }
        MillerUpdatingRegression fit = new MillerUpdatingRegression(2, true);
        for (int i = 0; i < sunny.length; i++) {
            double mu = day.slots.mu(sunny[i]);
            fit.addObservation(new double[] {easts[i], mu}, excess(day, sunny[i], overcastRatio) * mu);
        }
        RegressionResults result = fit.regress();
        double misfit = Math.max(result.getMeanSquareError(), Math.pow(inquiry.number("method.lean.least_misfit"), 2));
        return new BeamResponse(
                result.getParameterEstimate(1),
                result.getParameterEstimate(0),
                Medians.of(IntStream.range(0, sunny.length)
                        .filter(i -> day.slots.mu(sunny[i]) < lowSun)
                        .mapToDouble(i -> excess(day, sunny[i], overcastRatio) * day.slots.mu(sunny[i])
                                - result.getParameterEstimate(1) * easts[i])),
                StatUtils.populationVariance(easts)
                        * Math.min(sunny.length, inquiry.number("method.lean.full_minutes") / day.slots.minutes())
                        / misfit);
    }
}
