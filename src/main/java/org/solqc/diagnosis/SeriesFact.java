package org.solqc.diagnosis;

import java.util.List;
import org.solqc.facts.Numbers;
import org.solqc.facts.Resolution;
import org.solqc.series.Diagnosis;
import org.solqc.series.SeriesInfo;

/** What every fact of a diagnosis tells the rules: the profile's numbers and the series' resolution. */
abstract class SeriesFact implements Numbers, Resolution {
    final Context context;

    /** What all facts of one series share, and where its diagnoses go. */
    record Context(SeriesInfo info, Numbers numbers, List<Diagnosis> found) {
        double stepMinutes() {
            return info.step().millis() / 60_000.0;
        }
    }

    SeriesFact(Context context) {
        this.context = context;
    }

    @Override
    public double number(String name) {
        return context.numbers().number(name);
    }

    @Override
    public double stepMinutes() {
        return context.stepMinutes();
    }

    @Override
    public boolean subDaily() {
        return context.info().step().isSubDaily();
    }
}
