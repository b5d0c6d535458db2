package org.solqc.climate;

import java.time.LocalDate;
import java.util.Map;
import org.solqc.engine.JudgedRow;
import org.solqc.solar.Sunlight;
import org.solqc.support.text.Decimals;

/** Hourly and finer radiation: the multiplier of BSRN's curve, as in QCRad. */
final class CurveFactor extends LimitFit {
    private final Reservoir factors = new Reservoir();
    private final double exponent;
    private final double offset;
    private final double lowestMu;

    CurveFactor(String variable, FitSettings method) {
        super(variable, method);
        exponent = method.numbers().number(variable + ".climate.exponent");
        offset = method.numbers().number(variable + ".climate.offset");
        lowestMu = Math.max(0, method.number("min_mu"));
    }

    @Override
    boolean take(double value, JudgedRow row, LocalDate date) {
        Sunlight sun = row.sunlight();
        if (sun.mu() > lowestMu) {
            factors.add((value - offset) / (sun.i0() * Math.pow(sun.mu(), exponent)));
        }
        return sun.mu() > lowestMu;
    }

    @Override
    Map<String, double[]> fit() {
        return Map.of("factor", new double[] {
            Math.max(0, factors.quantile(method.quantile("factor_quantile"))) * method.number("factor_margin")
        });
    }

    @Override
    String formula() {
        return "at most factor I0 mu^" + Decimals.exact(exponent) + " + " + Decimals.exact(offset) + " W/m2";
    }
}
