package org.solqc.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.solqc.diagnosis.Episodes;
import org.solqc.diagnosis.conclusion.Conclusion;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.FlagCounts;
import org.solqc.output.CorrectionsText;
import org.solqc.output.Json;
import org.solqc.output.SeriesText;
import org.solqc.profile.CheckDefinition;
import org.solqc.profile.Profile;
import org.solqc.series.Diagnosis;
import org.solqc.series.Outcome;
import org.solqc.series.Quality;
import org.solqc.series.Summary;
import org.solqc.series.TimeForm;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.TextTable;

/**
 * What a validation found, as counts, as JSON and as a table for a person.
 *
 * @param diagnosed false if no diagnosis was looked for
 */
public record ValidationResult(
        CheckPlan plan,
        FlagCounts counts,
        List<String> warnings,
        boolean diagnosed,
        List<Conclusion> conclusions,
        Episodes.Snapshot episodes,
        Map<String, String> untestedChecks)
        implements Summary {
    public static final String NOT_DIAGNOSED = "Faults of the station were not looked for.";

    private static final int MOST_CHECKS_SHOWN = 8;
    private static final int MOST_MONTHS_SHOWN = 12;

    /** The untested checks that a person should hear of. A profile's own comparison is there for those who have a reference. */
    public Map<String, String> untestedToTell() {
        Map<String, String> told = new LinkedHashMap<>(untestedChecks);
        plan.checks().stream()
                .filter(check -> check.spans()
                        && check.kind().equals("reference")
                        && plan.info().references().descriptions().isEmpty())
                .forEach(check -> told.remove(check.id()));
        return told;
    }

    @Override
    public List<Diagnosis> diagnoses() {
        return conclusions.stream().map(Conclusion::diagnosis).toList();
    }

    @Override
    public long rows() {
        return plan.info().extent().rows();
    }

    @Override
    public List<String> variables() {
        return plan.variables();
    }

    @Override
    public List<String> checks() {
        return plan.checks().stream().map(CheckDefinition::id).toList();
    }

    @Override
    public long count(String variable, Quality quality) {
        int index = variables().indexOf(variable);
        return index < 0 ? 0 : counts.count(index, quality);
    }

    @Override
    public long count(String check, Outcome outcome) {
        int index = checks().indexOf(check);
        return index < 0 ? 0 : counts.count(index, outcome);
    }

    /** How many values of all variables have this flag. */
    public long total(Quality quality) {
        return variables().stream()
                .mapToLong(variable -> count(variable, quality))
                .sum();
    }

    /** Whether any value is this bad or worse. */
    public boolean reaches(Quality threshold) {
        return total(Quality.BAD) > 0 || (threshold == Quality.SUSPECT && total(Quality.SUSPECT) > 0);
    }

    /** The checks that failed, most often first. */
    public List<CheckDefinition> failedChecks() {
        return plan.checks().stream()
                .filter(check -> count(check.id(), Outcome.FAILED) > 0)
                .sorted(Comparator.comparingLong(check -> -count(check.id(), Outcome.FAILED)))
                .toList();
    }

    @Override
    public String toJson() {
        Json checks = new Json();
        for (String check : checks()) {
            Json numbers = new Json();
            Arrays.stream(Outcome.values()).forEach(outcome -> numbers.put(outcome.toString(), count(check, outcome)));
            checks.put(check, numbers);
        }
        Json variables = new Json();
        for (String variable : variables()) {
            Json numbers = new Json();
            Arrays.stream(Quality.values())
                    .forEach(quality -> numbers.put(quality.toString(), count(variable, quality)));
            variables.put(variable, numbers);
        }
        return SeriesText.summary(plan.info(), plan.profile())
                .put("checks", checks)
                .put("variables", variables)
                .put(IdleCheckText.SUMMARY_FIELD, untestedChecks)
                .put("assumptions", plan.info().provenance().assumptions())
                .put("warnings", warnings)
                .put("diagnosed", diagnosed)
                .put("diagnoses", diagnoses().stream().map(DiagnosisText::json).toList())
                .put("episode_count", episodes.total())
                .put("episodes", episodes.worst().stream().map(this::json).toList())
                .toString();
    }

    private Json json(Episodes.Episode episode) {
        TimeForm form = plan.info().timeForm();
        return new Json()
                .put("check", episode.check())
                .put("start", form.format(episode.start()))
                .put("end", form.format(episode.end()))
                .put("count", episode.count());
    }

    public String table() {
        return SeriesText.describe(plan.info(), plan.profile()) + "\n"
                + CorrectionsText.effects(plan.info(), month -> true, MOST_MONTHS_SHOWN)
                        .map(table -> table + "\n")
                        .orElse("")
                + flagTable() + "\n" + checkTable()
                + (untestedToTell().isEmpty() ? "" : "\n" + IdleCheckText.listed(untestedToTell()))
                + (diagnosed ? DiagnosisText.listed(diagnoses()) : "\n" + NOT_DIAGNOSED + "\n");
    }

    public TextTable flagTable() {
        long absent = plan.info().extent().absentRows();
        boolean otherScheme = !plan.profile().scheme().equals(Profile.WORDS);
        TextTable table = new TextTable(
                "lrrrrrrl",
                "variable",
                "good",
                "suspect",
                "bad",
                "missing",
                "untested",
                absent == 0 ? "" : "absent",
                otherScheme ? plan.profile().scheme() + " flags" : "");
        for (int i = 0; i < variables().size(); i++) {
            String flags = counts.flags(i).entrySet().stream()
                    .filter(flag -> otherScheme && !flag.getKey().isEmpty())
                    .map(flag -> flag.getKey() + ": " + flag.getValue())
                    .collect(Collectors.joining(", "));
            table.row(
                    variables().get(i),
                    counts.count(i, Quality.GOOD),
                    counts.count(i, Quality.SUSPECT),
                    counts.count(i, Quality.BAD),
                    counts.count(i, Quality.MISSING),
                    counts.count(i, Quality.UNTESTED),
                    absent == 0 ? "" : absent,
                    flags);
        }
        return table;
    }

    private String checkTable() {
        List<CheckDefinition> failed = failedChecks();
        if (failed.isEmpty()) {
            return checks().stream().anyMatch(check -> count(check, Outcome.PASSED) > 0)
                    ? plan.info().lacksItsRadiation()
                            ? "No check failed on what was read, but that has no radiation.\n"
                            : "No check failed.\n"
                    : "No check applied to this data.\n";
        }
        TextTable table = new TextTable(
                "lrrlll", "check", "failed", "of tested", "severity", "longest episode from", "it passes when");
        for (CheckDefinition check : failed.subList(0, Math.min(failed.size(), MOST_CHECKS_SHOWN))) {
            long failures = count(check.id(), Outcome.FAILED);
            table.row(
                    check.id(),
                    failures,
                    Decimals.fixed(100.0 * failures / (failures + count(check.id(), Outcome.PASSED)), 2) + " %",
                    check.severity(),
                    Optional.ofNullable(episodes.longestByCheck().get(check.id()))
                            .map(episode ->
                                    plan.info().timeForm().format(episode.start()) + " (" + episode.count() + ")")
                            .orElse(""),
                    check.meaning());
        }
        return table
                + (failed.size() > MOST_CHECKS_SHOWN
                        ? "and " + (failed.size() - MOST_CHECKS_SHOWN) + " more; --summary counts them all\n"
                        : "");
    }
}
