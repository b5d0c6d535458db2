package org.solqc.status;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.solqc.diagnosis.conclusion.Gauge;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.conclusion.Times;
import org.solqc.engine.session.RuleSet;
import org.solqc.facts.SunlitHour;
import org.solqc.facts.WatchedFault;
import org.solqc.series.Step;
import org.solqc.support.Medians;

/** What a station's data shows this morning, and the rules that judge it. */
record MorningData(Inquiry inquiry, Hours hours, Silences silences, RuleSet rules, double days) {

    /** Empty if the fault had ended by then; else what is still awaited, which may be an empty text. */
    Optional<String> lacking(KnownIncident incident, long until) {
        Watched fact = new Watched(this, incident, new Times(incident.lastShown.end(), until));
        rules.fire(List.of(fact));
        return fact.closed && fact.awaited.isEmpty()
                ? Optional.empty()
                : Optional.of(String.join(" and ", fact.awaited));
    }

    private static final class Watched implements WatchedFault {
        private final MorningData data;
        private final KnownIncident incident;
        private final Times since;
        private final Set<String> awaited = new TreeSet<>();
        private boolean closed;

        Watched(MorningData data, KnownIncident incident, Times since) {
            this.data = data;
            this.incident = incident;
            this.since = since;
        }

        @Override
        public double number(String name) {
            return data.inquiry.number(name);
        }

        @Override
        public String kind() {
            return incident.kind;
        }

        @Override
        public String variables() {
            return String.join(" ", incident.variables);
        }

        @Override
        public double figure(String name) {
            return incident.figures.getOrDefault(name, Double.NaN);
        }

        @Override
        public int returns() {
            return incident.returns;
        }

        @Override
        public boolean valuesCame() {
            return data.silences.lastValues(incident.variables) > incident.lastShown.start();
        }

        @Override
        public double hoursMeasured() {
            return data.hours.measured(incident.variables, since, false);
        }

        @Override
        public double daysMeasured() {
            return data.hours.daysMeasured(incident.variables, since);
        }

        @Override
        public double daysJudged() {
            return data.days;
        }

        @Override
        public double hoursMoving() {
            return data.hours.measured(incident.variables, since, true);
        }

        @Override
        public List<SunlitHour> sunlit(String component) {
            return data.hours.sunlit(component, since);
        }

        @Override
        public boolean isWatched() {
            return incident.level != null;
        }

        @Override
        public double recovery(double days) {
            Showing.WatchedLevel level = incident.level;
            if (level == null) {
                return Double.NaN;
            }
            Gauge gauge = data.inquiry
                    .gauges
                    .getOrDefault(level.gauge(), () -> Gauge.NONE)
                    .get();
            double[] values = IntStream.range(0, gauge.days().length)
                    .filter(i -> {
                        double noon = (gauge.days()[i] + 0.5) * Step.DAY - (double) data.inquiry.info.dayLeadMillis();
                        return noon > (double) since.start() && noon < (double) since.end();
                    })
                    .mapToDouble(i -> gauge.values()[i])
                    .filter(Double::isFinite)
                    .toArray();
            return values.length < days
                    ? Double.NaN
                    : (Medians.of(Arrays.stream(values).skip(values.length - (long) days)) - level.wrong())
                            / (level.right() - level.wrong());
        }

        @Override
        public void close() {
            closed = true;
        }

        @Override
        public void await(String evidence) {
            awaited.add(evidence);
        }
    }
}
