package org.solqc.climate;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.solqc.engine.JudgedRow;

/** Daily and monthly radiation: a ceiling on the ratio to TOA for each half month. */
final class SeasonalCeiling extends LimitFit {
    private static final int PARTS = 24;
    private static final double YEAR = 365.25;

    private final List<Reservoir> ratios =
            Stream.generate(Reservoir::new).limit(PARTS).toList();
    private final double window;

    SeasonalCeiling(String variable, FitSettings method) {
        super(variable, method);
        window = method.byStep("window_days");
    }

    @Override
    boolean take(double value, JudgedRow row, LocalDate date) {
        double toa = row.sunlight().toa();
        for (int part = 0; part < PARTS && toa > 0; part++) {
            if (Math.abs(Math.IEEEremainder(date.getDayOfYear() - 0.5 - (part + 0.5) * YEAR / PARTS, YEAR)) <= window) {
                ratios.get(part).add(value / toa);
            }
        }
        return true;
    }

    @Override
    Map<String, double[]> fit() {
        return Map.of(
                "max_toa",
                ratios.stream()
                        .mapToDouble(part -> part.count() < Math.max(1, method.fewestIn(2 * window))
                                ? Double.NaN
                                : part.quantile(method.quantile("daily_quantile")) * method.byStep("margin"))
                        .toArray());
    }

    @Override
    String formula() {
        return "at most max_toa times TOA, for each half month from January";
    }
}
