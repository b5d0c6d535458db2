package org.solqc.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.solqc.profile.CheckDefinition;
import org.solqc.profile.RuleFile;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.support.text.Names;

/** Says, for people, why a check is untested on a row. It decides nothing. */
final class UntestedReasons {
    private static final Pattern RESOLUTION =
            Pattern.compile("Row\\((!?)(subHourly|hourly|subDaily|daily|monthly)[,)]");

    private static final String OUTSIDE_DOMAIN = "outside its domain: ";

    private UntestedReasons() {}

    /** The reason on one row, as that for a whole series. A rule's condition is left to {@code explain}, since few can read it. */
    static String ofEveryRow(String reason) {
        return reason.startsWith(OUTSIDE_DOMAIN)
                ? "every row is outside its domain, which 'solqc explain' shows"
                : reason;
    }

    static String of(CheckPlan plan, Sample sample, int index, RowTrace trace) {
        CheckDefinition check = plan.checks.get(index);
        List<String> missing = check.variables().stream()
                .filter(variable -> isMissing(plan, sample, variable))
                .toList();
        if (!missing.isEmpty()) {
            return String.join(", ", missing) + (missing.size() == 1 ? " is missing" : " are missing");
        }
        if (trace.isUnsettled(index)) {
            return "it needs later rows, which have not come yet";
        }
        RowTrace.Entry entry = trace.entry(index);
        if (entry != null && !entry.reason().isEmpty()) {
            return entry.reason();
        }
        List<RuleFile.Rule> rules = plan.rulesOf(check);
        if (check.spans() && rules.isEmpty()) {
            return "only diagnoses mark it, and none are drawn in this run";
        }
        if (entry == null
                && !rules.isEmpty()
                && rules.stream().allMatch(rule -> isForAnotherStep(rule, plan, sample))) {
            return "it is not meant for a step of " + plan.info.step().words();
        }
        return lackIn(rules, trace)
                .or(() -> absentVariable(rules, plan))
                .or(() -> shortWindow(rules, plan))
                .or(() -> limitOfLaterDate(check, plan, sample))
                .orElseGet(() -> entry != null ? "a value or a limit is not available" : domainOf(rules));
    }

    private static boolean isMissing(CheckPlan plan, Sample sample, String variable) {
        return Double.isNaN(sample.value(plan.variables.of(variable)))
                && sample.text(plan.info.textVariables().indexOf(variable)).isEmpty();
    }

    private static boolean isForAnotherStep(RuleFile.Rule rule, CheckPlan plan, Sample sample) {
        Matcher wanted = RESOLUTION.matcher(rule.condition());
        boolean subHourly = sample.seconds() < 3600;
        boolean monthly = plan.info.step().months() > 0;
        return wanted.find()
                && wanted.group(1).isEmpty()
                        != switch (wanted.group(2)) {
                            case "subHourly" -> subHourly;
                            case "hourly" -> plan.subDaily && !subHourly;
                            case "subDaily" -> plan.subDaily;
                            case "daily" -> !plan.subDaily && !monthly;
                            default -> monthly;
                        };
    }

    private static Optional<String> lackIn(List<RuleFile.Rule> rules, RowTrace trace) {
        return trace.lacks().stream()
                .filter(lack -> rules.stream()
                        .anyMatch(rule -> lack.argument().isEmpty()
                                ? Names.lower(rule.condition()).contains(lack.method())
                                : rule.calls(lack.method(), lack.argument())))
                .map(RowTrace.Lack::reason)
                .min(Comparator.naturalOrder());
    }

    /** One that every rule of the check reads. */
    private static Optional<String> absentVariable(List<RuleFile.Rule> rules, CheckPlan plan) {
        return rules.stream()
                .flatMap(rule -> rule.literals().stream())
                .filter(literal -> List.of("value", "has", "text").contains(literal.method()))
                .map(RuleFile.Literal::text)
                .filter(variable -> plan.variables.of(variable) < 0
                        && !plan.info.textVariables().contains(variable))
                .filter(variable -> rules.stream().allMatch(rule -> rule.mentions(variable)))
                .findFirst()
                .map(variable -> "the series has no " + variable);
    }

    private static Optional<String> shortWindow(List<RuleFile.Rule> rules, CheckPlan plan) {
        return plan.history.stream()
                .filter(look ->
                        plan.holdsOneRow(look) && rules.stream().anyMatch(rule -> rule.calls("window", look.name())))
                .findFirst()
                .map(look -> "the window " + Names.quote(look.name()) + " is too short for a step of "
                        + plan.info.step().words());
    }

    private static Optional<String> limitOfLaterDate(CheckDefinition check, CheckPlan plan, Sample sample) {
        return plan.profile.parameters().values().stream()
                .filter(limit -> !limit.fromDates().isEmpty() && limit.name().startsWith(check.id() + "."))
                .filter(limit -> limit.values().isEmpty()
                        && plan.info.dateOf(sample).isBefore(limit.fromDates().firstKey()))
                .findFirst()
                .map(limit ->
                        limit.name() + " is set only from " + limit.fromDates().firstKey());
    }

    private static String domainOf(List<RuleFile.Rule> rules) {
        return rules.isEmpty()
                ? "no rule tests it"
                : OUTSIDE_DOMAIN + rules.stream().map(RuleFile.Rule::condition).collect(Collectors.joining(" or "));
    }

    /** For a call of {@code reference} or {@code paired} that gave no number. */
    static String ofReference(SeriesInfo info, String method, String variable) {
        SeriesInfo.JoinedReferences references = info.references();
        Step coarsest = references.coarsest();
        if (coarsest == null || references.descriptions().isEmpty()) {
            return "there is no reference. Give one with --reference";
        }
        if (!references.variables().contains(variable)) {
            return "no reference has " + variable;
        }
        return method.equals("reference") && !coarsest.equals(info.step())
                ? "the reference's step of " + coarsest.words()
                        + " is longer than a row. A rule compares at that step with row.paired"
                : "no reference has values that fit that interval";
    }
}
