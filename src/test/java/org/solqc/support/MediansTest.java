package org.solqc.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;

class MediansTest {
    @Test
    void quantilesAreThoseOfCommonsMathAndLeaveOutWhatIsMissing() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            double[] values = random.doubles(1 + trial % 20)
                    .map(value -> value < 0.2 ? Double.NaN : value)
                    .toArray();
            values[0] = 0.5;
            for (double share : new double[] {0.01, 0.2, 0.5, 0.99, 1}) {
                assertThat(Medians.quantile(values, share))
                        .isCloseTo(
                                new Percentile()
                                        .withEstimationType(Percentile.EstimationType.R_7)
                                        .evaluate(values, 100 * share),
                                within(1e-12));
            }
        }
        assertThat(List.of(Medians.of(), Medians.of(Double.NaN))).containsOnly(Double.NaN);
    }
}
