package org.solqc.authoring;

import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solqc.authoring.station.Bounds;
import org.solqc.input.time.TypedTime;
import org.solqc.profile.Profile;
import org.solqc.series.Diagnosis;
import org.solqc.series.TimeForm;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.YamlValue;

/** What an example expects of one kind of diagnosis. */
final class ExpectedDiagnosis {
    static final String DRAWN = "drawn";
    static final String ABSENT = "absent";

    private static final Pattern DIAGNOSE = Pattern.compile("\\.diagnose\\(\\s*\"([^\"]+)\"[^;]*");

    private final String kind;
    private final YamlValue yaml;

    ExpectedDiagnosis(String kind, YamlValue yaml, Profile profile) {
        this.kind = kind;
        this.yaml = yaml;
        // A mistyped kind would always be absent.
        if (profile.diagnoses().stream().noneMatch(file -> file.mentions(kind))) {
            throw yaml.place()
                    .problem("unknown kind of diagnosis " + Names.quote(kind) + ". "
                            + Names.suggest(kind, kindsOf(profile)));
        }
    }

    /** The kinds that a profile's rules can draw. */
    static Set<String> kindsOf(Profile profile) {
        return profile.diagnoses().stream()
                .flatMap(file -> DIAGNOSE.matcher(file.text()).results())
                .filter(call -> !call.group().contains(".untold()"))
                .map(call -> call.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    Example.Attempt trial(Example example, List<Diagnosis> all) {
        List<Diagnosis> drawn = all.stream()
                .filter(diagnosis -> diagnosis.kind().equals(kind))
                .sorted(Comparator.comparing(Diagnosis::start)
                        .thenComparing(one -> one.variables().toString()))
                .toList();
        String expected = DRAWN;
        String actual = drawn.isEmpty() ? ABSENT : DRAWN;
        if (yaml.isMap() || yaml.isList()) {
            List<YamlValue> wanted = yaml.items();
            expected += wanted.size() == 1 ? " once as " + yaml.plain() : " as " + yaml.plain();
            List<Predicate<Diagnosis>> tests =
                    wanted.stream().map(ExpectedDiagnosis::testOf).toList();
            if (wanted.size() == drawn.size()
                    && IntStream.range(0, drawn.size())
                            .allMatch(i -> tests.get(i).test(drawn.get(i)))) {
                actual = expected;
            } else if (!drawn.isEmpty()) {
                actual += drawn.size() == wanted.size() ? " otherwise" : " " + Names.count(drawn.size(), "time");
            }
        } else {
            expected = yaml.text();
            if (!expected.equals(DRAWN) && !expected.equals(ABSENT)) {
                throw yaml.place()
                        .problem("a diagnosis cannot be " + Names.quote(expected)
                                + ". Write drawn, absent, or what it must say, as in {variables: [ghi]}.");
            }
        }
        String found = all.stream().map(ExpectedDiagnosis::inWords).collect(Collectors.joining("; "));
        return new Example.Attempt(
                example.name(),
                yaml.place(),
                "",
                kind,
                expected,
                actual,
                "the station draws " + (found.isEmpty() ? "nothing" : found));
    }

    private static Predicate<Diagnosis> testOf(YamlValue wanted) {
        return wanted.entries().entrySet().stream()
                .map(entry -> testOf(entry.getKey(), entry.getValue()))
                .reduce(drawn -> true, Predicate::and);
    }

    private static Predicate<Diagnosis> testOf(String key, YamlValue given) {
        if (key.equals("variables")) {
            Set<String> variables = Set.copyOf(given.texts());
            return drawn -> variables.equals(Set.copyOf(drawn.variables()));
        }
        if (key.equals("start") || key.equals("end")) {
            List<TypedTime> ends = Bounds.oneOrTwo(given).stream()
                    .map(end -> TypedTime.parse(end.text(), ZoneOffset.UTC, end.place()))
                    .toList();
            return drawn -> {
                long day = TimeForm.stampOf(key.equals("start") ? drawn.start() : drawn.end());
                return day >= ends.get(0).start()
                        && day < ends.get(ends.size() - 1).end();
            };
        }
        Bounds range = Bounds.range(given, false);
        return drawn -> range.holds(drawn.figures().getOrDefault(key, Double.NaN));
    }

    private static String inWords(Diagnosis drawn) {
        return drawn.kind() + (drawn.variables().isEmpty() ? "" : " of " + String.join(" ", drawn.variables()))
                + " from " + drawn.start() + " to " + drawn.end()
                + drawn.figures().entrySet().stream()
                        .map(figure -> ", " + figure.getKey() + " " + Decimals.significant(figure.getValue(), 4))
                        .collect(Collectors.joining());
    }
}
