package org.solqc.diagnosis;

import java.time.LocalDate;
import java.util.List;
import org.solqc.engine.MarkedSpan;
import org.solqc.engine.session.RuleMistake;
import org.solqc.facts.Markable;
import org.solqc.facts.Numbers;
import org.solqc.facts.Resolution;
import org.solqc.facts.Span;
import org.solqc.profile.CheckDefinition;
import org.solqc.profile.Profile;
import org.solqc.series.Diagnosis;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;

/** What every fact of a diagnosis tells the rules: the profile's numbers and the series' resolution. */
abstract class SeriesFact implements Numbers, Resolution, Markable {
    final Context context;

    /** What all facts of one series share, and where its diagnoses go. */
    record Context(SeriesInfo info, Profile profile, Numbers numbers, List<Diagnosis> found, List<MarkedSpan> spans) {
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

    /** The station's first day that it is about. */
    abstract LocalDate first();

    abstract LocalDate last();

    /** What {@code explain} says of the rows that it marks, unless the rule says more. */
    String remark() {
        return "a diagnosis marks " + this;
    }

    @Override
    public boolean canMark(String check) {
        return context.profile().enabledChecks().stream()
                .anyMatch(each -> each.id().equals(check) && each.spans());
    }

    @Override
    public Span mark(String check, String variables) {
        Profile profile = context.profile();
        CheckDefinition definition = profile.checks().get(check);
        if (definition == null) {
            throw RuleMistake.unknown("check", check, profile.checks().keySet());
        }
        if (!definition.spans()) {
            throw new RuleMistake("the check " + Names.quote(check)
                    + " cannot be marked. Declare it with 'spans: true' in the profile.");
        }
        List<String> names = List.of(variables.strip().split("[ ,]+", -1));
        for (String name : names) {
            if (!Variables.KNOWN.contains(name)
                    && !profile.variables().contains(name)
                    && context.info().indexOf(name) < 0) {
                throw RuleMistake.unknown("variable", name, context.info().variables());
            }
        }
        MarkedSpan span = new MarkedSpan(check, names, first(), last(), remark());
        context.spans().add(span);
        return span;
    }
}
