package org.solqc.status;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.solqc.diagnosis.conclusion.Times;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.facts.Numbers;
import org.solqc.facts.Silence;
import org.solqc.input.reading.ReadingWindow;
import org.solqc.series.Sample;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.solar.Sun;
import org.solqc.support.Medians;

/** Finds the times in which a station, or some of its variables, gave no values. */
final class Silences implements Consumer<JudgedRow> {
    private final Numbers numbers;
    private final @Nullable Sun sun;
    private final TimeForm form;
    private final Arrivals station = new Arrivals();
    private final Map<String, Arrivals> variables = new LinkedHashMap<>();

    /** When one variable's values came, or any variable's. */
    private static final class Arrivals {
        final List<Times> gaps = new ArrayList<>();
        final DoubleStream.Builder spacings = DoubleStream.builder();
        long start;
        long end = Long.MIN_VALUE;
        long count;
        long byNight;
        private double usualHours = Double.NaN;

        void add(Sample sample, boolean night) {
            if (count == 0) {
                start = sample.start();
            } else {
                addGapUpTo(sample.start());
            }
            // The first values tell the rhythm well enough, and all would take much room.
            if (count < 10_000) {
                spacings.add((double) (sample.end() - (count == 0 ? sample.start() : end)) / Step.HOUR);
            }
            end = Math.max(end, sample.end());
            count++;
            byNight += night ? 1 : 0;
        }

        void addGapUpTo(long time) {
            if (time - end >= Step.HOUR) {
                gaps.add(new Times(end, time));
            }
        }

        double usualHours() {
            if (Double.isNaN(usualHours)) {
                usualHours = count == 0 ? 0 : Medians.of(spacings.build());
            }
            return usualHours;
        }
    }

    Silences(CheckPlan plan) {
        this(plan.numbers(), plan.sun(), plan.info().timeForm());
        plan.variables().forEach(variable -> variables.put(variable, new Arrivals()));
    }

    /** For a station without rows. */
    Silences(Numbers numbers, @Nullable Sun sun, TimeForm form) {
        this.numbers = numbers;
        this.sun = sun;
        this.form = form;
    }

    @Override
    public void accept(JudgedRow row) {
        boolean night = row.toa() == 0;
        int place = 0;
        for (Arrivals variable : variables.values()) {
            if (!Double.isNaN(row.sample().value(place++))) {
                variable.add(row.sample(), night);
            }
        }
        if (row.sample().present() != 0) {
            station.add(row.sample(), night);
        }
    }

    /** When the values of the variable that stopped first came to an end; for none, those of the station. */
    long lastValues(List<String> names) {
        return names.stream()
                .mapToLong(name -> variables.getOrDefault(name, new Arrivals()).end)
                .min()
                .orElse(station.end);
    }

    /** When these variables' values began, if that was over a day after the station's; else the earliest of all times. */
    long lateStart(List<String> names) {
        return names.stream()
                .map(name -> variables.getOrDefault(name, new Arrivals()))
                .filter(variable -> variable.count > 0 && variable.start - station.start > Step.DAY)
                .mapToLong(variable -> variable.start)
                .max()
                .orElse(Long.MIN_VALUE);
    }

    /** To be asked once, after the last row. Variables that fell silent together have one silence. */
    List<SilenceFact> in(ReadingWindow window) {
        Map<Times, List<String>> together = new LinkedHashMap<>();
        variables.forEach((name, variable) -> {
            if (variable.count > 0) {
                variable.addGapUpTo(station.end);
                variable.gaps.forEach(gap ->
                        together.computeIfAbsent(gap, key -> new ArrayList<>()).add(name));
            }
        });
        if (station.count == 0) {
            station.end = window.lastSeen().orElse(window.from);
        } else {
            window.lastBefore().stream()
                    .filter(stamp -> station.start - stamp >= Step.HOUR)
                    .forEach(stamp -> station.gaps.add(new Times(stamp, station.start)));
        }
        station.addGapUpTo(window.until);
        List<SilenceFact> facts = new ArrayList<>();
        station.gaps.forEach(gap -> facts.add(new SilenceFact(List.of(), gap, station)));
        together.forEach((gap, names) ->
                facts.add(new SilenceFact(names, gap, Objects.requireNonNull(variables.get(names.get(0))))));
        return facts;
    }

    final class SilenceFact implements Silence {
        private final List<String> names;
        private final Times times;
        private final Arrivals arrivals;
        private Optional<Showing> reported = Optional.empty();

        private SilenceFact(List<String> names, Times times, Arrivals arrivals) {
            this.names = names;
            this.times = times;
            this.arrivals = arrivals;
        }

        Optional<Showing> reported() {
            return reported;
        }

        @Override
        public double number(String name) {
            return numbers.number(name);
        }

        @Override
        public String variables() {
            return String.join(" ", names);
        }

        @Override
        public String since() {
            return form == TimeForm.INSTANT
                    ? form.format(times.start()).replaceFirst("T(\\d+:\\d+).*", " $1 UTC")
                    : form.format(times.start() + Step.DAY / 2);
        }

        @Override
        public double hours() {
            return (double) times.millis() / Step.HOUR;
        }

        @Override
        public double usualHours() {
            return arrivals.usualHours();
        }

        @Override
        public double ownHours() {
            return own(part -> (double) part.millis() / Step.HOUR);
        }

        @Override
        public double sunlitHours() {
            return sun == null
                    ? ownHours()
                    : own(part -> sun.over(part.start(), part.end()).sunlitSeconds() / 3600);
        }

        private double own(ToDoubleFunction<Times> measure) {
            return measure.applyAsDouble(times)
                    - station.gaps.stream()
                            .filter(gap -> !names.isEmpty() && gap.start() >= times.start() && gap.end() <= times.end())
                            .mapToDouble(measure)
                            .sum();
        }

        @Override
        public boolean hasNights() {
            return 20 * arrivals.byNight > arrivals.count;
        }

        @Override
        public void report(String message, String remedy) {
            reported = Optional.of(Showing.plain(Showing.SILENT, names, times, message, remedy));
        }
    }
}
