package org.solqc.diagnosis.conclusion;

import java.util.List;
import org.solqc.facts.Numbers;
import org.solqc.facts.Resolution;

/** What every fact of a diagnosis tells the rules: the profile's numbers and the series' resolution. */
public abstract class SeriesFact implements Numbers, Resolution {
    protected final Inquiry inquiry;

    protected SeriesFact(Inquiry inquiry) {
        this.inquiry = inquiry;
    }

    public final Inquiry inquiry() {
        return inquiry;
    }

    protected static List<String> words(String text) {
        return List.of(text.strip().split("[ ,]+", -1));
    }

    @Override
    public double number(String name) {
        return inquiry.number(name);
    }

    @Override
    public double stepMinutes() {
        return inquiry.stepMinutes();
    }

    @Override
    public boolean subDaily() {
        return inquiry.info.step().isSubDaily();
    }
}
