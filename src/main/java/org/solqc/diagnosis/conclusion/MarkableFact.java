package org.solqc.diagnosis.conclusion;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.MarkedSpan;
import org.solqc.engine.session.RuleMistake;
import org.solqc.facts.Markable;
import org.solqc.facts.Span;
import org.solqc.profile.CheckDefinition;
import org.solqc.profile.Profile;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;

/** A fact about some days, whose rows a rule can mark. */
public abstract class MarkableFact extends SeriesFact implements Markable {
    /** Makes a span of all the rows of some days. */
    protected interface SpanMaker {
        MarkedSpan ofDays(LocalDate first, LocalDate last);
    }

    protected MarkableFact(Inquiry inquiry) {
        super(inquiry);
    }

    /** The station's first day that it is about. */
    protected abstract LocalDate first();

    protected abstract LocalDate last();

    /** What {@code explain} says of the rows that it marks, unless the rule says more. */
    protected String remark() {
        return "a diagnosis marks " + this;
    }

    /** Makes the spans of the rows that it is about. */
    protected void addRows(SpanMaker maker) {
        maker.ofDays(first(), last());
    }

    @Override
    public boolean canMark(String check) {
        return inquiry.profile.enabledChecks().stream()
                .anyMatch(each -> each.id().equals(check) && each.spans());
    }

    @Override
    public Span mark(String check, String variables) {
        Profile profile = inquiry.profile;
        CheckDefinition definition = profile.checks().get(check);
        if (definition == null) {
            throw RuleMistake.unknown("check", check, profile.checks().keySet());
        }
        if (!definition.spans()) {
            throw new RuleMistake("the check " + Names.quote(check)
                    + " cannot be marked. Declare it with 'spans: true' in the profile.");
        }
        return spansOf(check, words(variables), inquiry.marked);
    }

    @Override
    public Span markIfChecked(String check, String variables) {
        return canMark(check) ? mark(check, variables) : SpanGroup.NONE;
    }

    @Override
    public Span blame(String variables) {
        return spansOf(null, words(variables), inquiry.marked);
    }

    /** Adds its rows to a list, as failing a check or, without one, as blamed. */
    final Span spansOf(@Nullable String check, List<String> names, List<MarkedSpan> list) {
        Profile profile = inquiry.profile;
        for (String name : names) {
            if (!Variables.KNOWN.contains(name)
                    && !profile.variables().contains(name)
                    && inquiry.info.indexOf(name) < 0) {
                throw RuleMistake.unknown("variable", name, inquiry.info.variables());
            }
        }
        List<MarkedSpan> made = new ArrayList<>();
        addRows((first, last) -> {
            made.add(new MarkedSpan(check, names, first, last, remark()));
            return made.get(made.size() - 1);
        });
        list.addAll(made);
        return new SpanGroup(made);
    }
}
