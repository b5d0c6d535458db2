package org.solqc.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.cli.Run;
import org.solqc.testing.Texts;

class NothingIsDestroyedTest {
    private static final String ROWS = "time,ghi\n2023-06-01T12:00Z,500\n2023-06-01T12:01Z,510\n";
    private static final List<Object> PLACE = List.of("--lat", 45, "--lon", 0);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            north.csv    | files: north.csv, latt: 45
            north.csv    | file: north.csv
            north.csv    | files: [absent/*.csv, nor*.csv]
            north.csv    | files: north.csv, lat: 450
            north.json   | files: south.txt, station: north.json, tz: nowhere
            overview.csv | files: overview.csv
            overview.csv | files: overview.csv, profile: nowhere, units: {ghi: feet}
            """)
    void aNetworkReplacesNoInputOfAStationEvenOneWithATypo(String input, String settings) {
        Texts.write(folder, input, ROWS);
        Texts.write(folder, "south.txt", ROWS);
        Path network = Texts.write(
                folder,
                "network.yaml",
                "lat: 45\nlon: 0\nstations:\n  - {name: north, files: south.txt}\n  - {name: other, " + settings
                        + "}\n");

        Run run = Run.of("network", network, "-o", folder);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(input + ": is an input of this run");
        assertThat(folder.resolve(input)).hasContent(ROWS);
    }

    @Test
    void aFormatFileIsAnInput() {
        Path data = Texts.write(folder, "in.csv", ROWS);
        Path format = Texts.write(folder, "logger.yaml", "separator: ','\n");
        Path station = Texts.write(folder, "station.yaml", "format: logger.yaml\n");
        for (List<Object> naming :
                List.of(List.<Object>of("--format", format), List.<Object>of("--station", station))) {
            for (String command : List.of("validate", "inspect")) {
                assertThat(Run.refusal(command, data, PLACE, naming, "-o", format))
                        .contains("is an input");
            }
        }
        assertThat(format).hasContent("separator: ','\n");
    }

    @Test
    void soIsAFileThatAFormatFindsBesideTheData() {
        Path data = Texts.write(folder, "in.csv", ROWS);
        Path side = Texts.write(folder, "site.txt", "at 45 N 0 E");
        Path format =
                Texts.write(folder, "f.yaml", "station_file: site.txt\nstation: {lat: '(\\d+) N', lon: '(\\d+) E'}\n");

        assertThat(Run.refusal("validate", data, "--format", format, "-o", side))
                .contains("is an input");
        assertThat(side).hasContent("at 45 N 0 E");
    }

    @Test
    void soIsTheProfileThatDiffComparesWith() {
        Path profile = Texts.write(folder, "mine.yaml", "extends: bsrn\n");
        assertThat(Run.refusal("diff", Texts.write(folder, "in.csv", ROWS), PLACE, "--against", profile, "-o", profile))
                .contains("is an input");
    }

    @Test
    void aWriteProtectedFileStaysAndSoNoOtherOutputAppears() throws IOException {
        Path kept = Texts.write(folder, "kept.csv", "earlier");
        Files.setPosixFilePermissions(kept, PosixFilePermissions.fromString("r--r--r--"));

        assertThat(Run.refusal("validate", "test-data/station.csv", "-o", folder.resolve("new.csv"), "--clean", kept))
                .contains("kept.csv: is write-protected");
        assertThat(Texts.list(folder)).containsExactly(kept);
        assertThat(kept).hasContent("earlier");
    }

    @Test
    void aLinkToAFileThatIsNotThereYetStaysALink() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("latest.csv"), Path.of("june.csv"));
        Run.ok("validate", Texts.write(folder, "in.csv", ROWS), PLACE, "-o", link);
        assertThat(link).isSymbolicLink();
        assertThat(Texts.read(folder.resolve("june.csv"))).contains("510,good");
    }

    @Test
    void inspectKeepsAllThatAStationFileAndTheOptionsSay() {
        Path data = Texts.write(
                folder,
                "in.csv",
                "when;pyr;t;dni\n01/06/2023 13:00;0.5;50;1\n01/06/2023 13:10;0.6;-77;1\n01/06/2023 13:20;0.7;52;1\n");
        Texts.write(folder, "logger.yaml", "separator: ';'\n");
        Path station = Texts.write(folder, "s.yaml", """
                name: "Peak: #1"
                lat: 45.12345678
                lon: 0
                tz: UTC+1
                label: end
                step: 10min
                format: logger.yaml
                date_format: dd/MM/yyyy HH:mm
                columns: {time: when, ghi: pyr, dni: ~}
                units: {ghi: kW/m2}
                missing: [-77]
                operator_log:
                  - {variables: [ghi], from: 2023-06-01 13:10, reason: "Cleaned: it's fine now"}
                """);
        List<Object> options = List.of("--station", station, "--column", "temp_air=t", "--unit", "temp_air=degF");
        Path copy = Texts.write(folder, "elsewhere/new.yaml", "");

        Run.ok("inspect", data, options, "-o", copy);

        assertThat(Run.ok("validate", data, "--station", copy, "-o", "-").out())
                .isEqualTo(Run.ok("validate", data, options, "-o", "-").out())
                .contains("12:10:00Z,0.6,good,,missing,", "12:20:00Z,0.7,bad,52,")
                .doesNotContain("dni");
        assertThat(Texts.read(copy)).contains("45.12345678", "Cleaned: it", "Peak: #1", "../logger.yaml", "step:");
    }
}
