package org.solqc.authoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.solqc.engine.CheckPass;
import org.solqc.engine.Checker;
import org.solqc.engine.JudgedRow;
import org.solqc.input.Input;
import org.solqc.output.Json;
import org.solqc.output.Output;
import org.solqc.output.Results;
import org.solqc.output.SeriesText;
import org.solqc.profile.CheckDefinition;
import org.solqc.profile.Profile;
import org.solqc.run.CheckedSeries;
import org.solqc.run.IdleCheckText;
import org.solqc.run.Progress;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextTable;

/** Which flags of one series differ between two profiles. */
public final class ProfileDiff {
    private static final int MOST_EXAMPLES = 3;
    private static final String ABSENT = "absent";

    private final CheckPass ours;
    private final CheckPass theirs;
    private final Optional<Output> output;
    private final Map<String, int[]> checkPlaces = new LinkedHashMap<>();
    private final Map<Change, Cases> byVariable = new TreeMap<>();
    private final Map<Change, Cases> byCheck = new TreeMap<>();
    private long changedRows;

    /** A variable's flag or a check's outcome, under the profile and under the one that it is held against. */
    private record Change(String name, String profile, String against) implements Comparable<Change> {
        @Override
        public int compareTo(Change other) {
            return Comparator.comparing(Change::name)
                    .thenComparing(Change::profile)
                    .thenComparing(Change::against)
                    .compare(this, other);
        }
    }

    private static final class Cases {
        long count;
        final List<String> examples = new ArrayList<>();

        void add(Supplier<String> example) {
            if (count++ < MOST_EXAMPLES) {
                examples.add(example.get());
            }
        }
    }

    private ProfileDiff(CheckPass ours, CheckPass theirs, Optional<Output> output) {
        this.ours = ours;
        this.theirs = theirs;
        this.output = output;
        List<String> ourIds =
                ours.plan().checks().stream().map(CheckDefinition::id).toList();
        List<String> theirIds =
                theirs.plan().checks().stream().map(CheckDefinition::id).toList();
        Stream.concat(ourIds.stream(), theirIds.stream())
                .forEach(id -> checkPlaces.put(id, new int[] {ourIds.indexOf(id), theirIds.indexOf(id)}));
        output.ifPresent(out ->
                out.row(List.of("time", "variable", "value", "flag", "flag_against", "failed", "failed_against")));
    }

    /** Both profiles must write one scheme. {@code output} gets a line for every flag that differs. */
    public static Results of(Profile profile, Profile against, Input input, Optional<Output> output) {
        Checker first = new Checker(profile);
        Checker second = new Checker(against);
        try (Series series = CheckedSeries.readFor(profile, profile.wanted().plus(against.wanted()), input)) {
            // Both are closed with the series that they share.
            CheckedSeries ours = new CheckedSeries(first, series, Progress.NONE);
            ProfileDiff diff = new ProfileDiff(
                    ours.mainPass(false), new CheckedSeries(second, series, Progress.NONE).mainPass(false), output);
            for (List<JudgedRow> rows = diff.ours.next(); !rows.isEmpty(); rows = diff.ours.next()) {
                Iterator<JudgedRow> others = diff.theirs.next().iterator();
                rows.forEach(row -> diff.compare(row, others.next()));
            }
            return IdleCheckText.addTo(diff.results(series.info(), profile, against), ours.idleChecks());
        }
    }

    private void compare(JudgedRow row, JudgedRow other) {
        Supplier<String> time =
                () -> ours.plan().info().timeForm().format(row.sample().stamp());
        boolean changed = false;
        for (int i = 0; i < row.variables().size(); i++) {
            Change change = new Change(
                    row.variables().get(i),
                    row.verdict().flag(i),
                    other.verdict().flag(i));
            if (!change.profile().equals(change.against())) {
                changed = true;
                String value = Decimals.exact(row.sample().given(i));
                byVariable.computeIfAbsent(change, key -> new Cases()).add(() -> time.get() + " (" + value + ")");
                output.ifPresent(out -> out.row(List.of(
                        time.get(),
                        change.name(),
                        value,
                        change.profile(),
                        change.against(),
                        String.join(" ", row.failed()),
                        String.join(" ", other.failed()))));
            }
        }
        changedRows += changed ? 1 : 0;
        if (!row.failed().equals(other.failed())) {
            checkPlaces.forEach((id, places) -> {
                if (row.failed().contains(id) != other.failed().contains(id)) {
                    byCheck.computeIfAbsent(
                                    new Change(id, outcome(row, places[0]), outcome(other, places[1])),
                                    key -> new Cases())
                            .add(time);
                }
            });
        }
    }

    private static String outcome(JudgedRow row, int check) {
        return check < 0 ? ABSENT : row.verdict().outcome(check).toString();
    }

    private Results results(SeriesInfo info, Profile profile, Profile against) {
        boolean sameName = profile.name().equals(against.name());
        List<String> names = List.of(sameName ? "--profile" : profile.name(), sameName ? "--against" : against.name());
        long flags =
                byVariable.values().stream().mapToLong(cases -> cases.count).sum();
        Results results = new Results(SeriesText.summary(info, profile)
                        .put("against", new Json().put("name", against.name()).put("sha256", against.sha256())))
                .put("changed_flags", flags)
                .put("changed_rows", changedRows)
                .say(SeriesText.describe(info, profile))
                .say(
                        flags == 0
                                ? "No flag differs between " + String.join(" and ", names) + "."
                                : "Flags that differ between " + String.join(" and ", names) + ": " + flags + ", in "
                                        + changedRows + " of "
                                        + Names.count(info.extent().rows(), "row") + ".");
        add("variable", byVariable, names, results);
        add("check", byCheck, names, results);
        return results.warnAll(ours.warnings()).warnAll(theirs.warnings());
    }

    private static void add(String what, Map<Change, Cases> changes, List<String> names, Results results) {
        TextTable table = new TextTable("lllrl", what, "with " + names.get(0), "with " + names.get(1), "rows", "first");
        List<Json> json = new ArrayList<>();
        changes.forEach((change, cases) -> {
            table.row(
                    change.name(), change.profile(), change.against(), cases.count, String.join(", ", cases.examples));
            json.add(new Json()
                    .put(what, change.name())
                    .put("profile", change.profile())
                    .put("against", change.against())
                    .put("rows", cases.count)
                    .put("examples", cases.examples));
        });
        results.put(what + "s", json);
        if (!changes.isEmpty()) {
            results.say(table);
        }
    }
}
