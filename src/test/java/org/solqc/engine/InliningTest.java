package org.solqc.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.Validator;
import org.solqc.cli.Run;
import org.solqc.input.Input;
import org.solqc.profile.Location;
import org.solqc.profile.RuleFile;
import org.solqc.testing.Texts;

class InliningTest {
    @TempDir
    Path folder;

    private static List<String> findings(Path profile) {
        List<String> findings = new ArrayList<>();
        Validator.of(profile.toString())
                .validate(
                        Input.files(Path.of("test-data/station.csv")),
                        row -> findings.add(row.findings().stream()
                                .map(found -> List.of(found, found.value(), found.low(), found.high(), found.ruleLine())
                                        .toString())
                                .collect(Collectors.joining())));
        return findings;
    }

    @ParameterizedTest
    @CsvSource({"endorse,endorse", "bsrn,bsrn", "pvps,pvps"})
    void rulesThatGoThroughTheAgendaFindTheSame(String profile, String rules) {
        Run.ok("init", folder);
        Path file = folder.resolve("rules/" + rules + ".drl");
        Supplier<String> compiled = () -> Inlining.textOf(new RuleFile(new Location(file, false), Texts.read(file)), 0);
        assertThat(compiled.get()).contains("inlined");
        List<String> inlined = findings(folder.resolve("profiles/" + profile + ".yaml"));

        Texts.edit(file, "\"\nwhen", "\" salience 0\nwhen");
        assertThat(compiled.get()).doesNotContain("inlined");
        assertThat(findings(folder.resolve("profiles/" + profile + ".yaml")))
                .zipSatisfy(inlined, (row, same) -> assertThat(row).isEqualTo(same));
    }
}
