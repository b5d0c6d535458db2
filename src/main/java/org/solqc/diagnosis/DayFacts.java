package org.solqc.diagnosis;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.conclusion.MarkableFact;
import org.solqc.diagnosis.conclusion.Symptom;
import org.solqc.diagnosis.days.ComponentSums;
import org.solqc.diagnosis.days.DayRecord;
import org.solqc.diagnosis.days.RunningSums;
import org.solqc.facts.Observed;
import org.solqc.facts.SensorDay;
import org.solqc.facts.StationDay;

/** A day as the rules see it, whole and by variable, and the symptoms that they find in it. */
final class DayFacts {
    final List<Symptom> symptoms = new ArrayList<>();
    final DayRecord day;
    private final Inquiry series;

    DayFacts(DayRecord day, Inquiry series) {
        this.day = day;
        this.series = series;
    }

    List<Observed> facts() {
        List<Observed> facts = new ArrayList<>(List.of(new Whole()));
        IntStream.range(0, day.values.length)
                .filter(i -> day.values[i].count > 0)
                .forEach(i -> facts.add(new Sensor(i)));
        return facts;
    }

    private abstract class Common extends MarkableFact implements Observed {
        Common() {
            super(series);
        }

        @Override
        protected LocalDate first() {
            return day.date;
        }

        @Override
        protected LocalDate last() {
            return day.date;
        }

        @Override
        public double toaMean() {
            return day.toaSum / day.rows;
        }

        @Override
        public double toaMax() {
            return Double.isNaN(day.toaSum) ? Double.NaN : day.toaMax;
        }

        @Override
        public double clockError() {
            return day.clockError;
        }

        @Override
        public void symptom(String name, String variables, boolean present, double measure) {
            symptoms.add(new Symptom(name, variables, present, measure));
        }

        @Override
        public String toString() {
            return "the day " + day.date;
        }
    }

    private final class Sensor extends Common implements SensorDay {
        private final int column;
        private final RunningSums values;

        Sensor(int column) {
            this.column = column;
            this.values = day.values[column];
        }

        @Override
        public String variable() {
            return inquiry.info.columns().get(column).variable();
        }

        @Override
        public double minutes() {
            return day.minutes * values.count / day.rows;
        }

        @Override
        public double min() {
            return values.min;
        }

        @Override
        public double max() {
            return values.max;
        }

        @Override
        public double mean() {
            return values.mean();
        }

        /** Over the rows in which this variable has a value. */
        @Override
        public double toaMean() {
            return values.otherMean();
        }

        @Override
        public double nightMean() {
            return day.nightSums[column] / day.nightCounts[column];
        }

        @Override
        public @Nullable SensorDay beside(String variable) {
            int other = inquiry.info.indexOf(variable);
            return other < 0 || day.values[other].count == 0 ? null : new Sensor(other);
        }

        @Override
        public double followsSun() {
            return values.correlation();
        }
    }

    private final class Whole extends Common implements StationDay {
        @Override
        public double mean(String variable) {
            int column = inquiry.info.indexOf(variable);
            // Means over different parts of a day cannot be compared.
            return column < 0 || day.values[column].count < 0.9 * day.rows ? Double.NaN : day.values[column].mean();
        }

        @Override
        public double brightMinutes() {
            return day.brightMinutes;
        }

        @Override
        public double beamlessMinutes() {
            return day.beamlessMinutes;
        }

        @Override
        public double closure(double fromZenith, double toZenith) {
            return ComponentSums.closure(List.of(day.components), fromZenith, toZenith);
        }

        @Override
        public double misfit(String asGhi, String asDni, String asDhi) {
            return day.components.misfit(asGhi, asDni, asDhi);
        }

        @Override
        public double levelMisfit() {
            return day.components.levelMisfit();
        }

        @Override
        public double beamFromGlobal() {
            return day.components.beams.mean();
        }

        @Override
        public double beamFromDirect() {
            return day.components.beams.otherMean();
        }

        @Override
        public double beamsAgree() {
            return day.components.beams.correlation();
        }
    }
}
