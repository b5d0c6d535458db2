package org.solqc.diagnosis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.solqc.facts.Stretch;
import org.solqc.series.Diagnosis;

/** A period that rules can draw conclusions about. */
abstract class StretchFact extends SeriesFact implements Stretch {

    private String lastFinding = "";

    private record Open(Map<String, Double> figures) implements Figures {
        @Override
        public Figures with(String name, double value) {
            figures.put(name, value);
            return this;
        }
    }

    StretchFact(Context context) {
        super(context);
    }

    abstract List<String> about();

    static double medianOf(DoubleStream values) {
        return new Median().evaluate(values.toArray());
    }

    @Override
    public Figures diagnose(String kind, String finding, String evidence, String remedy) {
        lastFinding = finding;
        Map<String, Double> figures = new LinkedHashMap<>();
        context.found()
                .add(new Diagnosis(
                        kind,
                        about(),
                        first(),
                        last(),
                        finding,
                        evidence,
                        remedy,
                        Collections.unmodifiableMap(figures)));
        return new Open(figures);
    }

    @Override
    public String toString() {
        return "the days from " + first() + " to " + last();
    }

    @Override
    String remark() {
        return lastFinding.isEmpty() ? super.remark() : lastFinding;
    }
}
