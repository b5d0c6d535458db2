package org.solqc.diagnosis.conclusion;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.solqc.facts.Incident;
import org.solqc.series.Step;

/** Some rows of one variable, and the symptoms that rules find in them. Times are epoch milliseconds. */
public abstract class IncidentFact extends SeriesFact implements Incident {
    public final long start;
    public final long end;
    private final String variable;
    private final List<Symptom> symptoms = new ArrayList<>(0);

    protected IncidentFact(Inquiry inquiry, String variable, long start, long end) {
        super(inquiry);
        this.variable = variable;
        this.start = start;
        this.end = end;
    }

    public List<Symptom> symptoms() {
        return symptoms;
    }

    /** The sensors that its evidence comes from. */
    protected List<String> restsOn() {
        return List.of(variable);
    }

    /** The place of its first day among the series' days. */
    protected final int place() {
        return inquiry.placeOf(start + Math.min(end - start, inquiry.info.step().millis()) / 2);
    }

    final int lastPlace() {
        return inquiry.placeOf(end - Math.min(end - start, inquiry.info.step().millis()) / 2 - 1);
    }

    @Override
    public String variable() {
        return variable;
    }

    @Override
    public double minutes() {
        return (double) (end - start) / Step.MINUTE;
    }

    @Override
    public double clockError() {
        return inquiry.days.get(place()).clockError;
    }

    @Override
    public void symptom(String name, String variables, double measure) {
        symptoms.add(new Symptom(name, variables, true, measure));
    }

    @Override
    public String toString() {
        return variable + " from " + Instant.ofEpochMilli(start) + " to " + Instant.ofEpochMilli(end);
    }
}
