package org.solqc.diagnosis.agreement;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.solqc.support.Medians;

/** How far a component's ratio to its witness usually strays, by the cloudiness and the height of the sun. */
final class Scatter {
    private static final int SKIES = 5;
    private static final int HEIGHTS = 3;
    private static final int FEWEST = 30;
    /** Three quarters of a normal sample lie within so many standard deviations. A fault seldom fills the last quarter. */
    private static final double UPPER_QUARTILE = 1.15;

    private final Witness witness;
    private final double[] byClass = new double[SKIES * HEIGHTS];
    private final double overall;

    /** The logarithms of the ratios, in rising order. */
    private final double[] all;

    Scatter(Witness witness) {
        this.witness = witness;
        List<DoubleStream.Builder> misses =
                Stream.generate(DoubleStream::builder).limit(byClass.length).toList();
        // A long record is thinned, which changes a quartile little.
        int stride = 1 + witness.days.size() * (witness.days.isEmpty() ? 0 : witness.days.get(0).slots.count) / 50_000;
        for (int place = 0; place < witness.days.size(); place += stride) {
            ComparedDay day = witness.days.get(place);
            day.slots()
                    .filter(slot -> witness.isBright(day, slot) && day.value[slot] > 0)
                    .forEach(slot -> misses.get(classOf(day, slot))
                            .add(Math.log(day.value[slot] / day.expected[slot] / day.usual)));
        }
        List<double[]> classes =
                misses.stream().map(each -> each.build().toArray()).toList();
        all = classes.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
        overall = of(all);
        Arrays.setAll(byClass, i -> classes.get(i).length < FEWEST ? overall : of(classes.get(i)));
    }

    private static double of(double[] misses) {
        return Medians.quantile(Arrays.stream(misses).map(Math::abs).toArray(), 0.75) / UPPER_QUARTILE;
    }

    private int classOf(ComparedDay day, int slot) {
        double mu = day.slots.mu(slot);
        double sky = witness.clear.of(witness.component, mu, day.slots.i0());
        // A day's mean of mu is about a third of that at its noon.
        double height = day.slots.count == 1 ? 2.5 * mu : 1.5 * mu;
        return Math.min(HEIGHTS - 1, (int) (HEIGHTS * height)) * SKIES
                + Math.min(SKIES - 1, (int) (SKIES * day.expected[slot] / sky));
    }

    /** A standard deviation of the ratio's logarithm. */
    double at(ComparedDay day, int slot) {
        return byClass[classOf(day, slot)];
    }

    double overall() {
        return overall;
    }

    /** The share of all slots whose ratio is this far from 1 or further, on the same side. */
    double shareBeyond(double ratio) {
        int found = Arrays.binarySearch(all, Math.log(ratio));
        double below = (double) (found >= 0 ? found : -found - 1) / all.length;
        return ratio < 1 ? below : 1 - below;
    }
}
