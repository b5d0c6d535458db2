package org.solqc.record.clearsky;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.engine.session.RuleSet;
import org.solqc.facts.Numbers;
import org.solqc.facts.SkyDay;
import org.solqc.facts.SkyMinute;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.solar.Sun;

/** Long and Ackerman's iteration over one day: the rules pick clear minutes, a curve is fitted to them, and so on. */
public final class ClearMinutes {
    private final Numbers numbers;
    private final List<JudgedRow> rows;
    private final int ghi;
    private final int dhi;
    private final double noonMu;
    private final int reach;
    private final double[] fractions;
    private BitSet clear = new BitSet();
    private double a = Double.NaN;
    private double b;
    private double c;
    private double clearShare;
    private boolean cloudFree;

    /** Judges the rows of one day, which are a minute apart or more. */
    public ClearMinutes(List<JudgedRow> rows, CheckPlan plan, RuleSet rules, Numbers numbers) {
        this.numbers = numbers;
        this.rows = rows;
        this.ghi = plan.info().indexOf(Variables.GHI);
        this.dhi = plan.info().indexOf(Variables.DHI);
        this.reach = (int) method("spread_minutes") / 2;
        this.fractions = new double[rows.size()];
        this.b = method("first_b");
        this.c = method("first_c");
        Sun sun = plan.requireSun();
        long solar = sun.solarTime(rows.get(rows.size() / 2).sample().middle());
        long noon = sun.instantOf(solar - Math.floorMod(solar, Step.DAY) + Step.DAY / 2);
        this.noonMu = sun.cosZenith(noon);
        iterate(rules);
        judgeDay(rules, sun, noon);
    }

    private double method(String name) {
        return numbers.number("method.clear_sky." + name);
    }

    public boolean isClear(int row) {
        return clear.get(row);
    }

    public int count() {
        return clear.cardinality();
    }

    public double clearShare() {
        return clearShare;
    }

    public boolean isCloudFree() {
        return cloudFree;
    }

    private void iterate(RuleSet rules) {
        clear = ask(rules);
        for (int pass = 1; pass < method("max_passes") && fit(); pass++) {
            BitSet next = ask(rules);
            // A fit that leaves too few minutes to fit again was a bad one.
            if (next.equals(clear) || next.cardinality() < method("min_fit_minutes")) {
                return;
            }
            clear = next;
        }
    }

    private BitSet ask(RuleSet rules) {
        Arrays.setAll(
                fractions,
                row -> mu(row) > 0
                        ? rows.get(row).measured(dhi) / rows.get(row).measured(ghi) / Math.pow(mu(row), c)
                        : Double.NaN);
        List<Minute> minutes = IntStream.range(0, rows.size())
                .filter(row -> mu(row) > 0)
                .mapToObj(Minute::new)
                .toList();
        rules.fire(minutes);
        BitSet found = new BitSet();
        minutes.stream().filter(minute -> minute.tested && !minute.failed).forEach(minute -> found.set(minute.row));
        return found;
    }

    private double mu(int row) {
        return rows.get(row).sunlight().mu();
    }

    private boolean fit() {
        SimpleRegression global = new SimpleRegression();
        SimpleRegression fraction = new SimpleRegression();
        clear.stream()
                .filter(row -> rows.get(row).measured(dhi) > 0 && rows.get(row).measured(ghi) > 0)
                .forEach(row -> {
                    global.addData(Math.log(mu(row)), Math.log(rows.get(row).measured(ghi)));
                    fraction.addData(
                            Math.log(mu(row)),
                            Math.log(rows.get(row).measured(dhi) / rows.get(row).measured(ghi)));
                });
        if (global.getN() < method("min_fit_minutes") || Double.isNaN(global.getSlope())) {
            return false;
        }
        a = Math.exp(global.getIntercept());
        b = global.getSlope();
        c = fraction.getSlope();
        return true;
    }

    private void judgeDay(RuleSet rules, Sun sun, long noon) {
        double lowest = Math.cos(Math.toRadians(method("day_zenith")));
        long due = LongStream.range(-720, 720)
                .filter(minute -> sun.cosZenith(noon + minute * Step.MINUTE) > lowest)
                .count();
        clearShare = due == 0
                ? 0
                : Math.min(
                        1,
                        (double) clear.stream()
                                        .filter(row -> rows.get(row).sunlight().cosZenith() > lowest)
                                        .count()
                                / due);
        rules.fire(List.of(new SkyDayFact()));
    }

    private final class SkyDayFact implements SkyDay {
        @Override
        public double clearShare() {
            return clearShare;
        }

        @Override
        public void cloudFree() {
            cloudFree = true;
        }

        @Override
        public double number(String name) {
            return numbers.number(name);
        }

        @Override
        public String toString() {
            return "the day from " + rows.get(0).time();
        }
    }

    private final class Minute implements SkyMinute {
        final int row;
        boolean tested;
        boolean failed;

        Minute(int row) {
            this.row = row;
        }

        private boolean isWithin(int other, int minutes) {
            return other >= 0
                    && other < rows.size()
                    && Math.abs(rows.get(other).sample().start()
                                    - rows.get(row).sample().start())
                            <= minutes * Step.MINUTE;
        }

        private double change(ToDoubleFunction<JudgedRow> quantity) {
            int other = isWithin(row - 1, 1) && !Double.isNaN(rows.get(row - 1).measured(ghi)) ? row - 1 : row + 1;
            return isWithin(other, 1)
                    ? Math.abs(quantity.applyAsDouble(rows.get(row)) - quantity.applyAsDouble(rows.get(other)))
                    : Double.NaN;
        }

        @Override
        public double ghi() {
            return rows.get(row).measured(ghi);
        }

        @Override
        public double dhi() {
            return rows.get(row).measured(dhi);
        }

        @Override
        public double mu() {
            return ClearMinutes.this.mu(row);
        }

        @Override
        public double noonMu() {
            return noonMu;
        }

        @Override
        public double ghiChange() {
            return change(each -> each.measured(ghi));
        }

        @Override
        public double toaChange() {
            return change(JudgedRow::toa);
        }

        @Override
        public double spread() {
            double[] around = IntStream.rangeClosed(row - reach, row + reach)
                    .filter(other -> isWithin(other, reach))
                    .mapToDouble(other -> fractions[other])
                    .filter(Double::isFinite)
                    .toArray();
            return around.length > reach ? Math.sqrt(StatUtils.variance(around)) : Double.NaN;
        }

        @Override
        public boolean fitted() {
            return !Double.isNaN(a);
        }

        @Override
        public double level() {
            return a;
        }

        @Override
        public double exponent() {
            return b;
        }

        @Override
        public void between(double value, double low, double high) {
            tested = true;
            failed |= !(value >= low && value <= high);
        }

        @Override
        public double number(String name) {
            return numbers.number(name);
        }

        @Override
        public String toString() {
            return "the minute at " + rows.get(row).time();
        }
    }
}
