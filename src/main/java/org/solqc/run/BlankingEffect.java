package org.solqc.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.series.Column;
import org.solqc.series.Quality;
import org.solqc.series.Unit;
import org.solqc.support.text.Decimals;

/** Tells how far leaving out the bad values moves each variable's daytime mean, since that can bias a total. */
public final class BlankingEffect implements Consumer<JudgedRow> {
    private final CheckPlan plan;
    private final double[] allSums;
    private final double[] allSeconds;
    private final double[] keptSums;
    private final double[] keptSeconds;

    public BlankingEffect(CheckPlan plan) {
        this.plan = plan;
        int variables = plan.variables().size();
        allSums = new double[variables];
        allSeconds = new double[variables];
        keptSums = new double[variables];
        keptSeconds = new double[variables];
    }

    /** Without a position, every row counts as daytime. */
    @Override
    public void accept(JudgedRow row) {
        if (row.toa() == 0) {
            return;
        }
        double seconds = row.sample().seconds();
        for (int i = 0; i < allSums.length; i++) {
            double value = row.sample().value(i);
            if (!Double.isNaN(value)) {
                boolean kept = row.verdict().quality(i) != Quality.BAD;
                allSums[i] += value * seconds;
                allSeconds[i] += seconds;
                keptSums[i] += kept ? value * seconds : 0;
                keptSeconds[i] += kept ? seconds : 0;
            }
        }
    }

    /** One sentence for each variable whose mean moves by more than the profile allows. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        for (int i = 0; i < allSums.length; i++) {
            Column column = plan.info().columns().get(i);
            double before = allSums[i] / allSeconds[i];
            double after = keptSums[i] / keptSeconds[i];
            double share = (after - before) / Math.abs(before);
            String mean = (plan.sun() == null ? "mean of " : "daytime mean of ") + column.variable();
            if (allSeconds[i] > 0 && keptSeconds[i] == 0) {
                remarks.add("Blanking the bad values left nothing for the " + mean + ".");
            } else if (Math.abs(share) > plan.numbers().number("method.clean.max_shift")) {
                remarks.add("Blanking the bad values " + (share > 0 ? "raised" : "lowered") + " the " + mean
                        + (Double.isFinite(share) ? " by " + Decimals.rounded(100 * Math.abs(share), 1) + " %" : "")
                        + ", from " + Decimals.significant(before, 4) + " to " + Decimals.significant(after, 4)
                        + (column.standardUnit().equals(Unit.AS_GIVEN) ? "" : " " + column.standardUnit()) + ".");
            }
        }
        return remarks;
    }
}
