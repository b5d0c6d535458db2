package org.solqc.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solqc.cli.Run;
import org.solqc.engine.Profiles;
import org.solqc.support.UserCache;
import org.solqc.testing.Csv;
import org.solqc.testing.FastPath;
import org.solqc.testing.Texts;

/** A profile of one rule file, and 300 rows that repeat five kinds of value, so that each kind meets every place in a batch. */
record RuleFixture(Path profile, Path data) {
    static final double[] GHI = {30, 75, 200, Double.NaN, 0};
    static final double[] DHI = {0, -0.0, 1, Double.NaN, 2};
    static final int ROWS = 300;

    static RuleFixture of(Path folder, String rules, List<String> checks) {
        Texts.write(folder, "r.drl", "package p;\nimport org.solqc.facts.*;\n" + rules);
        String declared = checks.stream()
                .map(check -> "  " + check + ": {variables: [ghi], severity: suspect}\n")
                .collect(Collectors.joining());
        String rows = IntStream.range(0, ROWS)
                .mapToObj(i -> Instant.parse("2023-06-01T08:00:00Z").plusSeconds(60L * i) + "," + GHI[i % 5] + ","
                        + DHI[i % 5] + ",1\n")
                .collect(Collectors.joining());
        return new RuleFixture(
                Texts.write(folder, "p.yaml", "rules: [r.drl]\nchecks:\n" + declared),
                Texts.write(folder, "in.csv", "time,ghi,dhi,dni\n" + rows));
    }

    List<Object> validate() {
        return List.of("validate", data, "--profile", profile, "--lat", 45, "--lon", 0);
    }

    CompiledRules compiled() {
        return RuleCompiler.compile(Profiles.load(profile.toString()).rules(), true, UserCache.ofUser());
    }

    /** For each check, a letter for each row: f where it failed, and else a dot. The fast path must make no difference. */
    Map<String, String> failures() {
        List<Map<String, String>> rows = Run.rows(validate(), "--detail");
        assertThat(FastPath.off(() -> Run.rows(validate(), "--detail"))).isEqualTo(rows);
        return Profiles.load(profile.toString()).checks().keySet().stream()
                .collect(Collectors.toMap(
                        check -> check,
                        check -> Csv.column(rows, check).stream()
                                .map(outcome -> outcome.equals("failed") ? "f" : ".")
                                .collect(Collectors.joining())));
    }

    static String everywhere(String fiveRows) {
        return fiveRows.repeat(ROWS / 5);
    }
}
