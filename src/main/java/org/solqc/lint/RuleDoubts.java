package org.solqc.lint;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solqc.error.Place;
import org.solqc.profile.HistoryDefinition;
import org.solqc.profile.Location;
import org.solqc.profile.Parameter;
import org.solqc.profile.Profile;
import org.solqc.profile.RuleFile;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.YamlFile;

/** Finds rules and declarations that would do nothing, and say nothing of it. */
public final class RuleDoubts {
    /** For each key of a profile that lists rule files, the sets of facts that are in a session together. */
    private static final Map<String, List<List<String>>> SESSIONS = Map.of(
            "rules",
            List.of(List.of("Row", "Dataset")),
            "schemes",
            List.of(List.of("Value", "Failure")),
            "diagnoses",
            List.of(
                    List.of("SensorDay", "StationDay", "Observed"),
                    List.of("Repeat", "DarkRun", "StraightLine", "Copy", "Artefact", "Incident"),
                    List.of("Departure", "Incident"),
                    List.of("CheckEpisode", "Incident"),
                    List.of("Figure"),
                    List.of("Spell", "ClockSpan", "Ceiling", "Shadow", "RatioSpan", "Lean", "Stretch"),
                    List.of("Candidate"),
                    List.of("Fault", "Spell", "ClockSpan", "Ceiling", "Shadow", "RatioSpan", "Lean", "Stretch"),
                    List.of("Trial"),
                    List.of("Sighting", "Silence"),
                    List.of("BadRun"),
                    List.of("WatchedFault")),
            "totals",
            List.of(
                    List.of("WrdcFlag"),
                    List.of("HourTotal", "Total"),
                    List.of("HourOfDay"),
                    List.of("DayTotal", "Total"),
                    List.of("MonthTotal", "Total"),
                    List.of("YearTotal"),
                    List.of("EstimatedTotal")),
            "fill",
            List.of(List.of("Gap")),
            "clear_sky",
            List.of(List.of("SkyMinute"), List.of("SkyDay")));

    /** What a fact gives, and what is in no session unless a rule inserts it. */
    private static final Set<String> PARTS_OF_FACTS =
            Set.of("Check", "Window", "Run", "Pair", "LogEntry", "Span", "SunlitHour");

    private static final Pattern SYMPTOM = Pattern.compile("\\bsymptom *== *\"([^\"]*)\"");

    private static final Pattern FIGURE_NAME = Pattern.compile("\\bname *== *\"([^\"]*)\"");
    private static final Pattern EPISODE_CHECK = Pattern.compile("\\bcheck *== *\"([^\"]*)\"");
    private static final Pattern TEXT_OR_COMMENT = Pattern.compile("\"[^\"\\n]*\"|//.*");

    /** At the start of a product, where no fraction before it makes it one of fractions. */
    private static final Pattern WHOLE_DIVISION =
            Pattern.compile("[-+(,<>=?:] *(\\d{1,9}) */ *([1-9]\\d{0,8})(?![\\w.])");

    private final Profile profile;
    private final Set<LintRemark> remarks = new LinkedHashSet<>();

    private RuleDoubts(Profile profile) {
        this.profile = profile;
    }

    public static List<LintRemark> of(Profile profile) {
        RuleDoubts doubts = new RuleDoubts(profile);
        doubts.findUnmetFacts("rules", profile.rules());
        doubts.findUnmetFacts("diagnoses", profile.diagnosisRules(false));
        doubts.findIdleStatistics();
        doubts.findUnmetFacts("totals", profile.totals());
        doubts.findUnmetFacts("clear_sky", profile.clearSky());
        doubts.findUnmetFacts("fill", profile.fill());
        profile.schemes().forEach((name, files) -> {
            doubts.findUnmetFacts("schemes", files);
            doubts.findMissingBlame(name, files);
        });
        rulesOf(profile.rules()).forEach(doubts::findIdleCheckRule);
        doubts.findUnknownSymptoms();
        doubts.findMistypedMarks();
        profile.allRules().forEach(doubts::findWholeDivisions);
        profile.history().values().forEach(doubts::findUnknownVariable);
        doubts.findRetiredParameters();
        return List.copyOf(doubts.remarks);
    }

    private static Stream<RuleFile.Rule> rulesOf(List<RuleFile> files) {
        return files.stream().flatMap(file -> file.rules().stream());
    }

    private void findUnmetFacts(String key, List<RuleFile> files) {
        List<List<String>> sessions = Objects.requireNonNull(SESSIONS.get(key));
        boolean inserts = rulesOf(files).anyMatch(RuleFile.Rule::changesFacts);
        rulesOf(files).forEach(rule -> {
            List<String> ours = rule.facts().stream()
                    .filter(fact -> keyOf(fact).isPresent() || (!inserts && PARTS_OF_FACTS.contains(fact)))
                    .distinct()
                    .toList();
            if (sessions.stream().noneMatch(session -> session.containsAll(ours))) {
                Optional<String> stranger = ours.stream()
                        .filter(fact -> !keyOf(fact).equals(Optional.of(key)))
                        .findFirst();
                remarks.add(new LintRemark(
                        rule.place(),
                        "rule " + Names.quote(rule.name()) + " can never fire: "
                                + stranger.map(fact -> whereItIs(fact, key))
                                        .orElse(String.join(" and ", ours) + " never meet. Write a rule for each.")));
            }
        });
    }

    private static Optional<String> keyOf(String fact) {
        return SESSIONS.entrySet().stream()
                .filter(entry -> entry.getValue().stream().anyMatch(session -> session.contains(fact)))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static String whereItIs(String fact, String key) {
        return keyOf(fact)
                .map(own -> "rules under '" + key + "' never meet a " + fact + ". It is for files listed under '" + own
                        + "'.")
                .orElse("a " + fact + " is not a fact to match. Ask the row for it, as in row.window(\"NAME\").");
    }

    private void findIdleCheckRule(RuleFile.Rule rule) {
        if (!rule.hasEffect()) {
            remarks.add(new LintRemark(
                    rule.place(),
                    "rule " + Names.quote(rule.name())
                            + " gives no outcome. End it with check.between, atLeast, atMost or require."));
        }
        if (Collections.frequency(rule.facts(), "Row") > 1
                && !rule.condition().replace(" ", "").contains("this==")) {
            remarks.add(
                    new LintRemark(
                            rule.place(),
                            "rule " + Names.quote(rule.name())
                                    + " matches two rows, but two rows never meet: both are the same row. Declare a lag, a lead or a window under 'history'."));
        }
    }

    private void findWholeDivisions(RuleFile file) {
        List<String> lines =
                TEXT_OR_COMMENT.matcher(file.text()).replaceAll("").lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            for (Matcher division = WHOLE_DIVISION.matcher(lines.get(i)); division.find(); ) {
                int above = Integer.parseInt(division.group(1));
                int below = Integer.parseInt(division.group(2));
                if (above % below != 0) {
                    remarks.add(new LintRemark(
                            new Place(file.location().toString(), i + 1L),
                            above + "/" + below + " is " + above / below
                                    + " in a rule, because whole numbers divide without a remainder. Write " + above
                                    + ".0/" + below + "."));
                }
            }
        }
    }

    /** A copy of an earlier profile has them all, so there only a changed one is worth a word. */
    private void findRetiredParameters() {
        Location retired = Location.builtInProfile("retired");
        YamlFile.parseBuiltIn(retired.toString(), retired.read())
                .get("parameters")
                .entries()
                .forEach((name, usual) -> {
                    Parameter given = profile.parameters().get(name);
                    if (given != null
                            && !(given.builtIn() && given.values().equals(List.of(usual.number())))
                            && profile.allRules().stream().noneMatch(file -> file.mentions(name))) {
                        remarks.add(new LintRemark(
                                given.place(),
                                "the parameter " + name + " no longer does anything. You can remove it."));
                    }
                });
    }

    private void findIdleStatistics() {
        List<RuleFile> onRows = profile.diagnosisRules(true);
        rulesOf(onRows)
                .filter(rule -> rule.literals().stream()
                        .noneMatch(text -> profile.statistics().containsKey(text.text())))
                .forEach(rule -> remarks.add(new LintRemark(
                        rule.place(),
                        "rule " + Names.quote(rule.name())
                                + " notes no statistic, which is all that a Row can do under "
                                + "'diagnoses'. A check is for files listed under 'rules'.")));
        profile.statistics().values().stream()
                .filter(statistic -> onRows.stream().noneMatch(file -> file.mentions(statistic.name())))
                .forEach(statistic -> remarks.add(new LintRemark(
                        statistic.place(),
                        "no rule notes the statistic " + Names.quote(statistic.name())
                                + ". Note it with row.statistic(\"NAME\").note(...) in a file under 'diagnoses'.")));
        findUnknownNames(
                FIGURE_NAME, "Figure", "statistic", profile.statistics().keySet());
        findUnknownNames(
                EPISODE_CHECK, "CheckEpisode", "check", profile.checks().keySet());
    }

    private void findUnknownNames(Pattern comparison, String fact, String what, Set<String> known) {
        rulesOf(profile.diagnoses())
                .filter(rule -> rule.facts().contains(fact))
                .forEach(rule -> comparison
                        .matcher(rule.condition())
                        .results()
                        .map(found -> found.group(1))
                        .filter(name -> !known.contains(name))
                        .forEach(name -> remarks.add(new LintRemark(
                                rule.place(),
                                "rule " + Names.quote(rule.name()) + " waits for the " + what + " " + Names.quote(name)
                                        + ", which the profile does not have. " + Names.suggest(name, known)))));
    }

    private void findUnknownSymptoms() {
        Set<String> known = new TreeSet<>();
        for (RuleFile file : profile.diagnoses()) {
            Set<RuleFile.Literal> outsideSpells = new HashSet<>(file.literals());
            file.rules().stream()
                    .filter(rule -> rule.facts().contains("Spell"))
                    .forEach(rule -> rule.literals().forEach(outsideSpells::remove));
            outsideSpells.forEach(literal -> known.add(literal.text()));
        }
        rulesOf(profile.diagnoses())
                .forEach(rule -> SYMPTOM.matcher(rule.condition())
                        .results()
                        .map(found -> found.group(1))
                        .filter(symptom -> !known.contains(symptom))
                        .forEach(symptom -> remarks.add(new LintRemark(
                                rule.place(),
                                "rule " + Names.quote(rule.name()) + " waits for the symptom " + Names.quote(symptom)
                                        + ", which no rule notes. " + Names.suggest(symptom, known)))));
    }

    /** To mark a check that the profile lacks is no mistake, unless it has another that nothing marks. */
    private void findMistypedMarks() {
        Function<RuleFile.Rule, Stream<String>> marked = rule -> rule.literals().stream()
                .filter(call -> call.method().equals("marks"))
                .map(RuleFile.Literal::text);
        Set<String> allMarked = rulesOf(profile.diagnoses()).flatMap(marked).collect(Collectors.toSet());
        profile.enabledChecks().stream()
                .filter(check -> profile.isOnlyMarked(check) && !allMarked.contains(check.id()))
                .forEach(check -> rulesOf(profile.diagnoses())
                        .filter(rule -> rule.mentions(check.id()))
                        .forEach(rule -> marked.apply(rule)
                                .filter(name -> !profile.checks().containsKey(name))
                                .forEach(name -> remarks.add(new LintRemark(
                                        rule.place(),
                                        "rule " + Names.quote(rule.name()) + " marks " + Names.quote(name)
                                                + ", which is no check. Did you mean " + Names.quote(check.id())
                                                + "?")))));
    }

    private void findUnknownVariable(HistoryDefinition look) {
        Set<String> known = new LinkedHashSet<>(Variables.KNOWN);
        known.addAll(Variables.OF_CLEAR_SKY);
        profile.wanted().definitions().values().stream()
                .filter(variable -> !variable.text())
                .forEach(variable -> known.add(variable.name()));
        profile.checks().values().forEach(check -> known.addAll(check.variables()));
        if (!known.contains(look.variable())) {
            remarks.add(new LintRemark(
                    look.place(),
                    "the " + look.kind().method() + " " + Names.quote(look.name()) + " is on "
                            + Names.quote(look.variable()) + ", which is no variable with numbers. "
                            + Names.suggest(look.variable(), known)
                            + " A variable of your own is declared under 'variables'."));
        }
    }

    /** Only a rule that deletes a {@code Failure} can clear a variable. */
    private void findMissingBlame(String scheme, List<RuleFile> files) {
        if (!files.isEmpty() && rulesOf(files).noneMatch(RuleFile.Rule::changesFacts)) {
            remarks.add(
                    new LintRemark(
                            new Place(files.get(0).location().toString(), 0),
                            "the flag scheme " + Names.quote(scheme)
                                    + " leaves out the blame step, so one bad value also marks all that it is compared with. List 'blame' first under 'schemes'."));
        }
    }
}
