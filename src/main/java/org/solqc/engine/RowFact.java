package org.solqc.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.compile.InlinedRuleTracker;
import org.solqc.engine.history.Surroundings;
import org.solqc.engine.session.RuleMistake;
import org.solqc.facts.Check;
import org.solqc.facts.LogEntry;
import org.solqc.facts.Pair;
import org.solqc.facts.Row;
import org.solqc.facts.Run;
import org.solqc.facts.Statistic;
import org.solqc.facts.Window;
import org.solqc.profile.HistoryDefinition;
import org.solqc.profile.RuleFile;
import org.solqc.series.Horizon;
import org.solqc.series.LoggedPeriod;
import org.solqc.series.PairedValues;
import org.solqc.series.Plane;
import org.solqc.series.Quality;
import org.solqc.series.ReferenceValues;
import org.solqc.series.Sample;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.solar.Incidence;
import org.solqc.solar.Solis;
import org.solqc.solar.Sunlight;
import org.solqc.support.text.Decimals;

/** A row as check rules see it. */
final class RowFact extends InlinedRuleTracker implements Row {
    /** The calls whose number {@code explain} shows anyway. */
    private static final Set<String> PLAIN_TO_SEE = Set.of("change", "altitude", "paired");

    private static final List<String> VERDICTS = List.of("good", "suspect", "bad");

    final CheckPlan plan;
    final RowView view;
    final Sample sample;
    final Surroundings around;
    final RowOutcomes outcomes;

    /** Only in a {@link NotePass}. */
    NotePass.@Nullable Notes notes;

    private @Nullable Sunlight sunlight;
    private @Nullable Solis solis;
    private @Nullable List<LoggedPeriod> logged;
    private double zenith = Double.NaN;

    private record Logged(List<String> variables, String reason) implements LogEntry {}

    private record PairFact(double value, double reference, double minutes) implements Pair {}

    RowFact(CheckPlan plan, Surroundings around) {
        this(plan, around, around.sample());
    }

    /** With its sample moved to the true time. */
    RowFact(CheckPlan plan, Surroundings around, Sample sample) {
        this(plan, plan.viewsOf(sample)[0], around, sample, new RowOutcomes(plan));
    }

    private RowFact(CheckPlan plan, RowView view, Surroundings around, Sample sample, RowOutcomes outcomes) {
        this.plan = plan;
        this.view = view;
        this.sample = sample;
        this.around = around;
        this.outcomes = outcomes;
    }

    /** This row, and the same as each second sensor sees it. */
    Stream<RowFact> withOtherViews() {
        return Stream.concat(
                Stream.of(this),
                Arrays.stream(plan.viewsOf(sample))
                        .skip(1)
                        .map(other -> new RowFact(plan, other, around, sample, outcomes)));
    }

    @Override
    public boolean has(String variable) {
        int column = view.variables.of(variable);
        return column >= 0
                ? !Double.isNaN(sample.value(column))
                : plan.hasTexts && !text(variable).isEmpty();
    }

    @Override
    public double value(String variable) {
        return sample.value(view.variables.of(variable));
    }

    @Override
    public boolean filled(String variable) {
        return sample.isFilled(view.variables.of(variable));
    }

    @Override
    public String text(String variable) {
        return sample.text(plan.info.textVariables().indexOf(variable));
    }

    @Override
    public double change(String variableOrStep) {
        int declared = plan.historyNames.of(variableOrStep);
        if (declared >= 0) {
            return Decimals.denoise(value(plan.history.get(declared).variable()) - lag(variableOrStep));
        }
        Sample earlier = plan.info.timeForm() == TimeForm.INSTANT
                ? around.shiftedBy(sample.start() - sample.end())
                : around.adjoining();
        return Decimals.denoise(value(variableOrStep)
                - available(
                        valueIn(earlier, variableOrStep),
                        "change",
                        variableOrStep,
                        "there is no value exactly one step earlier"));
    }

    @Override
    public double lag(String name) {
        HistoryDefinition look = plan.history.get(declared(name, "lag"));
        return available(
                valueIn(around.shiftedBy(-look.millis()), look.variable()),
                "lag",
                name,
                "there is no value exactly the declared time earlier");
    }

    @Override
    public double lead(String name) {
        HistoryDefinition look = plan.history.get(declared(name, "lead"));
        return available(
                valueIn(around.shiftedBy(look.millis()), look.variable()),
                "lead",
                name,
                "there is no value exactly the declared time later");
    }

    @Override
    public Window window(String name) {
        return shown(around.window(view.lookOf(declared(name, "window"))), "window", name);
    }

    @Override
    public Run run(String name) {
        return shown(around.run(view.lookOf(declared(name, "run"))), "run", name);
    }

    private int declared(String name, String what) {
        int declared = plan.historyNames.require(name, what);
        if (outcomes.trace != null && plan.history.get(declared).kind().looksAhead()) {
            outcomes.trace.lookedAhead();
        }
        return declared;
    }

    private double valueIn(@Nullable Sample other, String variable) {
        return other == null ? Double.NaN : other.unlessFilled(view.variables.of(variable));
    }

    /** Notes what a call gave, or why it gave no number, in runs that keep findings. */
    private double available(double value, String method, String argument, String otherwise) {
        if (outcomes.trace != null && Double.isNaN(value)) {
            outcomes.trace.lacking(method, argument, otherwise);
        }
        return outcomes.trace == null || PLAIN_TO_SEE.contains(method) ? value : shown(value, method, argument);
    }

    private <T> T shown(T answer, String method, String argument) {
        if (outcomes.trace != null && view.isOfTheRowItself()) {
            outcomes.trace.saw(method, argument, Objects.requireNonNull(answer));
        }
        return answer;
    }

    @Override
    public double reference(String variable) {
        ReferenceValues references = sample.references();
        int column = plan.info.references().variables().indexOf(variable);
        return referred(
                references == null || column < 0 ? Double.NaN : references.atRow()[column], "reference", variable);
    }

    @Override
    public Pair paired(String variable) {
        ReferenceValues references = sample.references();
        int column = plan.info.references().variables().indexOf(variable);
        int own = plan.info.indexOf(view.swapped(variable));
        if (references == null || column < 0) {
            return new PairFact(value(variable), referred(Double.NaN, "paired", variable), stepMinutes());
        }
        PairedValues pair = references.paired()[column];
        double mean = own < 0 ? Double.NaN : pair.own()[own];
        return shown(
                new PairFact(
                        available(
                                mean,
                                "paired",
                                variable,
                                "the station has too few values that fit into the reference's interval"),
                        referred(pair.reference()[column], "paired", variable),
                        pair.minutes()),
                "paired",
                variable);
    }

    /** Whether a call of {@code reference}, {@code paired} or {@code lead} gives no number on this row. */
    boolean lacks(RuleFile.Literal call) {
        return Double.isNaN(
                switch (call.method()) {
                    case "reference" -> reference(call.text());
                    case "paired" -> {
                        Pair pair = paired(call.text());
                        yield pair.value() - pair.reference();
                    }
                    default -> lead(call.text());
                });
    }

    private double referred(double value, String method, String variable) {
        return outcomes.trace == null
                ? value
                : available(value, method, variable, UntestedReasons.ofReference(plan.info, method, variable));
    }

    @Override
    public double clearSky(String variable) {
        int own = plan.clearSky.columnOf(variable);
        if (own >= 0) {
            return available(sample.value(own), "clearSky", variable, "the file's own clear-sky value is missing");
        }
        if (solis == null) {
            solis = plan.clearSky.over(sample, plan.requireSun());
        }
        return available(
                ClearSkyModel.componentOf(solis, variable),
                "clearSky",
                variable,
                "the model has no value for this air");
    }

    @Override
    public double cosIncidence(String variable) {
        Plane plane = plan.info.station().sensors().get(view.swapped(variable));
        return available(
                plane == null
                        ? Double.NaN
                        : Incidence.meanCosine(plan.requireSun(), plane, sample.start(), sample.end()),
                "cosIncidence",
                variable,
                "the station file does not give its sensor's tilt and azimuth under 'sensors'");
    }

    @Override
    public double horizon() {
        Horizon skyline = plan.info.station().horizon();
        return available(
                skyline.points().isEmpty() ? Double.NaN : skyline.elevationAt(azimuth()),
                "horizon",
                "",
                "the station file gives no 'horizon'");
    }

    @Override
    public boolean behindHorizon() {
        return plan.subDaily && horizon() > 90 - zenith();
    }

    Sunlight sunlight() {
        return sunlight != null ? sunlight : findSunlight();
    }

    private Sunlight findSunlight() {
        sunlight = plan.requireSun().over(sample.start(), sample.end());
        return sunlight;
    }

    @Override
    public double mu() {
        return sunlight().mu();
    }

    @Override
    public double i0() {
        return sunlight().i0();
    }

    @Override
    public double toa() {
        return sunlight().toa();
    }

    @Override
    public double zenith() {
        if (Double.isNaN(zenith)) {
            zenith = sunlight().zenith();
        }
        return zenith;
    }

    @Override
    public double azimuth() {
        return plan.requireSun().azimuth(sample.middle());
    }

    @Override
    public double sunlitMinutes() {
        return sunlight().sunlitSeconds() / 60;
    }

    @Override
    public double stepMinutes() {
        return (sample.end() - sample.start()) / 60_000.0;
    }

    @Override
    public boolean subDaily() {
        return plan.subDaily;
    }

    @Override
    public Instant time() {
        return Instant.ofEpochMilli(sample.middle());
    }

    @Override
    public int month() {
        return plan.info.dateOf(sample).getMonthValue();
    }

    @Override
    public double solarHour() {
        // A statistic of the wrong hours would name a fault that is not there.
        if (notes != null && plan.sun() == null) {
            return Double.NaN;
        }
        return (double) Math.floorMod(sample.middle() + plan.info.dayLeadMillis(), Step.DAY) / Step.HOUR;
    }

    @Override
    public double latitude() {
        return plan.info.requirePosition().lat();
    }

    @Override
    public double longitude() {
        return plan.info.requirePosition().lon();
    }

    @Override
    public double altitude() {
        return available(plan.info.station().alt(), "altitude", "", "the station's altitude is not known");
    }

    @Override
    public boolean logKept() {
        return plan.logKept;
    }

    @Override
    public List<LogEntry> logEntries() {
        return logEntries(Quality.BAD.toString());
    }

    @Override
    public List<LogEntry> logEntries(String verdict) {
        if (!VERDICTS.contains(verdict)) {
            throw RuleMistake.unknown("verdict", verdict, VERDICTS);
        }
        List<LogEntry> entries = new ArrayList<>(0);
        for (LoggedPeriod period : logged()) {
            if (period.verdict().toString().equals(verdict)) {
                entries.add(new Logged(
                        period.variables().isEmpty() ? plan.variables() : period.variables(), period.reason()));
            }
        }
        return entries;
    }

    /** The entries of the operator's log that overlap this row. */
    List<LoggedPeriod> logged() {
        if (logged == null) {
            logged = plan.info.station().log().on(sample);
        }
        return logged;
    }

    /** That of the operator's log, by the variable's place in the series; null if it has none. */
    @Nullable
    Quality verdictOn(int variable) {
        LoggedPeriod entry = LoggedPeriod.lastAbout(plan.variables().get(variable), logged());
        return entry == null ? null : entry.verdict();
    }

    @Override
    public double number(String name) {
        return view.parameters.number(name);
    }

    @Override
    public List<String> blamed() {
        return outcomes.blamed;
    }

    @Override
    public Check check(String id) {
        return new CheckFact(this, view.slot(id));
    }

    @Override
    public List<Check> checks(String kind) {
        List<Check> checks = new ArrayList<>();
        for (RowView.Slot slot : view.slots) {
            if (slot.index() >= 0
                    && slot.definition().original().isEmpty()
                    && slot.definition().kind().equals(kind)) {
                checks.add(new CheckFact(this, slot));
            }
        }
        return checks;
    }

    @Override
    public Statistic statistic(String name) {
        if (notes == null) {
            throw new RuleMistake("a check rule cannot note a statistic. Move the rule to a file under 'diagnoses'.");
        }
        return notes.of(name, around.sample());
    }

    @Override
    public String toString() {
        return "the row at " + plan.info.timeForm().format(sample.stamp());
    }
}
