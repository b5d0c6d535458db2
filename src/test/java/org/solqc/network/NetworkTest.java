package org.solqc.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

class NetworkTest {
    @TempDir
    Path folder;

    private Run network(String yaml, Object... more) {
        Texts.write(folder, "data/calm/2023/a.csv", "time,temp_air\n2023-06-01 12:00,10\n2023-06-01 12:01,11\n");
        Texts.write(folder, "data/calm/b.csv", "time,temp_air\n2023-06-01 12:02,12\n2023-06-01 12:03,13\n");
        Texts.write(folder, "data/hot.csv", "time,temp_air\n2023-06-01 12:00,55\n2023-06-01 12:01,70\n");
        return Run.of(
                "network",
                Texts.write(folder, "network.yaml", "tz: UTC\nstations:\n" + yaml),
                "-o",
                folder.resolve("out"),
                List.of(more));
    }

    @Test
    void aBadStationStopsNoOtherAndShowsInTheStatus() {
        Run run = network("""
                - {name: calm, files: data/calm/**/*.csv}
                - {name: ../hot, files: [data/hot.csv], parameters: {temp_air.rare.max: 56}}
                - {name: lost, files: data/lost/*.csv}
                - {name: typo, files: data/hot.csv, profil: bsrn}
                """);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("'lost'", "line 5: no file matches", "'typo'", "Did you mean 'profile'?");
        assertThat(Texts.list(folder.resolve("out")))
                .extracting(file -> file.getFileName().toString())
                .containsExactly("_hot.csv", "_hot.json", "calm.csv", "calm.json", "index.html", "overview.csv");
        assertThat(Csv.read(folder.resolve("out/overview.csv")).stream()
                        .map(row -> row.get("station") + " " + row.get("trouble [%]")))
                .containsExactly("lost ", "typo ", "../hot 50.00", "calm 0.00");
        assertThat(Csv.read(folder.resolve("out/calm.csv"))).hasSize(4);
    }

    @Test
    void aStationsOutputIsThatOfValidate() {
        assertThat(network("  hot: {files: data/hot.csv, flags: wrdc}\n", "--fail-on", "bad", "--report")
                        .status())
                .isEqualTo(1);
        assertThat(Texts.read(folder.resolve("out/hot.csv")))
                .isEqualTo(
                        Run.ok("validate", folder.resolve("data/hot.csv"), "--tz", "UTC", "--flags", "wrdc", "-o", "-")
                                .out());
        assertThat(Texts.read(folder.resolve("out/index.html"))).contains("<a href=\"hot.html\">hot</a>");
        assertThat(folder.resolve("out/hot.html")).isNotEmptyFile();
    }

    /** The mast's own files are absent, so it is never prepared. A bar stands for a new line. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "references: [out/twin.csv]",
                "references: [{files: out/t*.csv}]",
                "refrences: out/twin.csv",
                "references: a.csv, out/twin.csv",
                "references: [a.csv out/twin.csv]",
                "references: out",
                "lat: north|references: [gone.csv, out/twin.csv]",
                "references: [out/twin.csv|lat: 46",
                "references:|\t- \"out/twin.csv\" # ours"
            })
    void noOutputReplacesAFileThatAFailedStationNames(String stationFile) {
        Path reference = Texts.write(folder, "out/twin.csv", "measured");
        Texts.write(folder, "mast.txt", stationFile.replace('|', '\n') + "\n");

        Run run = network(
                "- {name: twin, files: data/hot.csv}\n- {name: mast, files: incoming/*.csv, station: mast.txt}\n");

        assertThat(run.err()).contains("'mast'", "twin.csv: is an input");
        assertThat(reference).hasContent("measured");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'data/hot.csv, out/twin.csv'", "[data/hot.csv out/twin.csv]", "out"})
    void norOneThatAMistypedListOfFilesMeans(String files) {
        Path data = Texts.write(folder, "out/twin.csv", "measured");

        Run run = network("- {name: twin, files: data/hot.csv}\n- {name: mast, files: " + files + "}\n");

        assertThat(run.err()).contains("'mast'", "twin.csv: is an input");
        assertThat(data).hasContent("measured");
    }

    @Test
    void aStarAmongTheMarkersIsNoPatternOfFiles() {
        String stations = "- {name: hot, files: data/hot.csv}\n- {name: lost, files: lost/*.csv, missing: ['***']}\n";
        network(stations);

        assertThat(network(stations).err()).contains("'lost'").doesNotContain("is an input");
    }

    private List<String> flagsOf(String station) {
        return Csv.column(Csv.read(folder.resolve("out/" + station + ".csv")), "temp_air_flag");
    }

    @Test
    void anEntryOfASharedLogReachesTheStationsThatItNamesOrElseAll() {
        Path log = Texts.write(folder, "all.yaml", """
                tz: UTC
                operator_log:
                - {from: 2023-06-01T12:02Z, to: 2023-06-01T12:03Z, verdict: suspect}
                - {stations: [b], from: 2023-06-01T12:03Z}
                - {stations: renamed, from: 2023}
                """);

        Run run = network(
                        "- {name: a, files: data/calm/b.csv}\n- {name: b, files: data/calm/b.csv}\nstation: all.yaml\n")
                .succeeded();

        assertThat(flagsOf("a")).containsExactly("suspect", "good");
        assertThat(flagsOf("b")).containsExactly("suspect", "bad");
        assertThat(run.err()).contains("entries for 'renamed', which were not used");

        List<Object> alone = List.of("validate", folder.resolve("data/calm/b.csv"), "--station", log);
        assertThat(Csv.column(Run.rows(alone, "--name", "b"), "temp_air_flag")).isEqualTo(flagsOf("b"));
        assertThat(Run.ok(alone).err()).contains("entries for 'b'", "--name");
        assertThat(Run.ok(alone, "--name", "b").err()).doesNotContain("entries for");
        Texts.edit(log, "[b]", "[]");
        assertThat(Run.refusal(alone)).contains("line 4", "'stations' is empty");
    }

    @Test
    void twoStationsCannotShareTheirOutputs() {
        assertThat(network("- {name: a b, files: x}\n- {name: A_B, files: y}\n").refused())
                .contains("line 4", "Rename it");
    }
}
