package org.solqc.totals;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.solqc.facts.EstimatedTotal;

/** The light of one period's days or of one hour, with what is still lacking filled by a typical share. */
final class EstimateFact implements EstimatedTotal {
    private final Estimator.Sky sky;
    private final Sum wrdc;
    private final List<Light> lights;
    private final SortedMap<Integer, Double> gapsOfClearSky = new TreeMap<>();
    private final SortedMap<Integer, Double> gapsOfReference = new TreeMap<>();
    private double amount;
    private double filled;

    /** Of the gaps that no rule filled, but a reference did. */
    private double clearByReference;

    private int flag = -1;
    private double uncertainty = Double.NaN;

    /** The lights go by the number of their day. */
    EstimateFact(Estimator.Sky sky, Sum wrdc, SortedMap<Integer, Light> byDay) {
        this.sky = sky;
        this.wrdc = wrdc;
        this.lights = List.copyOf(byDay.values());
        byDay.forEach(this::add);
    }

    private void add(int day, Light light) {
        double fill =
                light.filled.values().stream().mapToDouble(part -> part.amount).sum();
        double ofReference = light.clearOfGaps * light.referenceShare();
        boolean byReference = !Double.isNaN(ofReference * sky.ofReference().on(day));
        if (light.clearOfGaps > 0 && byReference) {
            fill += ofReference * sky.ofReference().on(day);
            clearByReference += light.clearOfGaps;
        } else if (light.clearOfGaps > 0) {
            fill += light.clearOfGaps * sky.ofClearSky().on(day);
            gapsOfClearSky.put(day, light.clearOfGaps);
        }
        Light.Part byRules = light.filledBy(Light.REFERENCE);
        if (byReference && ofReference + byRules.amount > 0) {
            gapsOfReference.put(day, ofReference + byRules.clear * light.referenceShare());
        } else if (byRules.clear > 0 && !Double.isNaN(sky.ofClearSky().on(day))) {
            // Without the reference itself, nothing shows that it was better than a guess.
            gapsOfClearSky.merge(day, byRules.clear, Double::sum);
        }
        filled += fill;
        amount += light.isAllMeasured() && !Double.isNaN(light.byWrdc) ? light.byWrdc : light.measured.amount + fill;
    }

    private double sum(ToDoubleFunction<Light> part) {
        return lights.stream().mapToDouble(part).sum();
    }

    private double ofTotal(double part) {
        return part == 0 ? 0 : Math.abs(part / amount);
    }

    private static ToDoubleFunction<Light> of(String methods, ToDoubleFunction<Light.Part> field) {
        return light -> Stream.of(methods.split(" "))
                .map(light::filledBy)
                .mapToDouble(field)
                .sum();
    }

    /** The raw total is the same, less what corrections added. */
    double withoutCorrections() {
        return amount - sum(light -> light.corrected);
    }

    Sum result(TotalRules rules) {
        if (flag < 0 || flag > 9) {
            throw rules.unflagged("an EstimatedTotal");
        }
        double total = rules.meaning(flag).amount(amount);
        return new Sum(
                total,
                Double.isNaN(total) ? 2 : flag,
                wrdc.missing(),
                wrdc.bracketed(),
                wrdc.method(),
                Double.isNaN(total)
                        ? Sum.Shares.UNKNOWN
                        : new Sum.Shares(
                                100 * ofTotal(filled), 100 * ofTotal(sum(light -> light.suspect)), 100 * uncertainty));
    }

    @Override
    public String variable() {
        return sky.variable();
    }

    @Override
    public int wrdcFlag() {
        return wrdc.flag();
    }

    @Override
    public double daylightMeasured() {
        double clear = sum(light -> light.clear);
        return clear == 0 ? 1 : sum(light -> light.measured.clear) / clear;
    }

    @Override
    public double daylightFilledBy(String methods) {
        double clear = sum(of(methods, part -> part.clear))
                + (List.of(methods.split(" ")).contains(Light.REFERENCE) ? clearByReference : 0);
        return clear == 0 ? 0 : clear / sum(light -> light.clear);
    }

    @Override
    public double shareFilledBy(String methods) {
        return ofTotal(sum(of(methods, part -> part.amount)));
    }

    @Override
    public double gapError() {
        return ofTotal(Math.sqrt(
                sky.ofClearSky().variance(gapsOfClearSky) + sky.ofReference().variance(gapsOfReference)));
    }

    @Override
    public double spreadOf(String methods) {
        ToDoubleFunction<Light> clear = of(methods, part -> part.clear);
        return ofTotal(Math.sqrt(sum(light -> Math.pow(clear.applyAsDouble(light), 2))));
    }

    @Override
    public double shareCorrected() {
        return ofTotal(sum(light -> Math.abs(light.corrected)));
    }

    @Override
    public double instrumentUncertainty() {
        return sky.instrumentPercent() / 100;
    }

    @Override
    public void flag(int digit) {
        flag = flag < 0 ? digit : flag;
    }

    @Override
    public void uncertainty(double share) {
        uncertainty = share;
    }

    @Override
    public double number(String name) {
        return sky.numbers().number(name);
    }
}
