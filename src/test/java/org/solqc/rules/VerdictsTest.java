package org.solqc.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

/** What the operator's log does to flags. */
class VerdictsTest {
    @TempDir
    Path folder;

    /** At noon ghi is impossible, and a minute later all is well. */
    private List<Object> input(String... entries) {
        return List.of(
                Texts.write(
                        folder,
                        "in.csv",
                        "time,ghi,dni,dhi\n2023-06-01T12:00Z,2400,800,100\n2023-06-01T12:01Z,835,800,100\n"),
                "--profile",
                "bsrn",
                "--station",
                Texts.write(
                        folder,
                        "s.yaml",
                        "lat: 45\nlon: 0\noperator_log:\n"
                                + Arrays.stream(entries)
                                        .map(entry -> "- {from: 2023-06-01, " + entry + "}\n")
                                        .collect(Collectors.joining())));
    }

    @ParameterizedTest
    @CsvSource({
        "words, good, good good",
        "words, suspect, bad suspect",
        "words, bad, bad bad",
        "wrdc, good, 0 0",
        "wrdc, suspect, 9 7",
        "wrdc, bad, 9 9",
        "bsrn, good, 0 0"
    })
    void aVerdictSetsTheFlagInEveryScheme(String scheme, String verdict, String flags) {
        List<Map<String, String>> rows =
                Run.rows("validate", input("variables: [ghi], verdict: " + verdict), "--flags", scheme);
        assertThat(Csv.column(rows, scheme.equals("words") ? "ghi_flag" : "ghi_flag [" + scheme + "]"))
                .containsExactly(flags.split(" ", -1));
        assertThat(rows.get(0).get("failed")).contains("ghi.possible");
    }

    @Test
    void theLaterEntryCountsAndOnlyForItsOwnVariables() {
        assertThat(Run.rows(
                                "validate",
                                input(
                                        "reason: all",
                                        "variables: [ghi], verdict: good",
                                        "variables: [dni], verdict: suspect"))
                        .get(1))
                .containsEntry("ghi_flag", "good")
                .containsEntry("dni_flag", "suspect")
                .containsEntry("dhi_flag", "bad");
        assertThat(Run.rows("validate", input("verdict: good", "variables: [ghi]"))
                        .get(1))
                .containsEntry("ghi_flag", "bad")
                .containsEntry("dni_flag", "good");
    }

    @Test
    void aValueThatIsCalledGoodIsNotFilled() {
        assertThat(Run.rows("fill", input("verdict: good")).get(0))
                .containsEntry("ghi", "2400")
                .containsEntry("ghi_fill", "");
    }

    @Test
    void anUnknownVerdictIsRefused() {
        assertThat(Run.refusal("validate", input("verdict: fine"))).contains("line 4", "good, suspect or bad");
    }
}
