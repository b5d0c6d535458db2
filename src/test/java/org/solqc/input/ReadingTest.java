package org.solqc.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

class ReadingTest {
    @TempDir
    Path folder;

    private Path file(String text) {
        return Texts.write(folder, "in.txt", text.replace("\\n", "\n"));
    }

    @Test
    void anArchiveWithUpwardRadiationIsRead() {
        List<Map<String, String>> rows = Run.rows("validate", file(Samples.BSRN), "--profile", "bsrn");
        assertThat(rows.get(0))
                .containsAllEntriesOf(Map.of(
                        "time",
                        "2023-06-01T12:00:00Z",
                        "ghi",
                        "800",
                        "dhi",
                        "100",
                        "gri",
                        "160",
                        "lwu",
                        "420",
                        "net_radiation",
                        "550",
                        "pressure",
                        "950"));
        assertThat(rows.get(1)).containsAllEntriesOf(Map.of("ghi", "", "temp_air", "", "gri", "", "dni", "761"));
    }

    @Test
    void aNetworksOwnFlagsAreCarried() {
        assertThat(Run.rows("validate", file(Samples.SOLRAD), "--set", "closure.tolerance=1").stream()
                        .map(row -> row.get("dni_flag") + " " + row.get("dhi_flag")))
                .containsExactly("good suspect", "bad good");
        assertThat(Csv.column(Run.rows("validate", file(Samples.WRDC), "--profile", "wrdc"), "ghi_flag [wrdc]"))
                .containsExactly("0", "2", "1");
    }

    @Test
    void aWorkbooksDatesAreTimes() {
        assertThat(Run.ok(
                                "validate",
                                Texts.write(folder, "in.xlsx", Samples.zip(Samples.workbook(Samples.SHEET))),
                                "--tz",
                                "UTC",
                                "-o",
                                "-")
                        .out())
                .contains("2023-06-01T12:00:00Z,15.5,good", "2023-06-01T13:00:00Z,16,good");
    }

    @Test
    void theRepeatedHourOfANamedZoneIsToldApart() {
        assertThat(Csv.column(
                        Run.rows(
                                "validate",
                                file(
                                        "time,temp_air\n2023-10-29 01:00,1\n2023-10-29 02:00,2\n2023-10-29 02:00,3\n2023-10-29 03:00,4\n"),
                                "--tz",
                                "Europe/Berlin"),
                        "time"))
                .containsExactly(
                        "2023-10-28T23:00:00Z", "2023-10-29T00:00:00Z", "2023-10-29T01:00:00Z", "2023-10-29T02:00:00Z");
    }

    @Test
    void aStepThatChangesPartWayIsFollowed() {
        String rows = IntStream.concat(IntStream.range(0, 20).map(i -> 3 * i), IntStream.range(60, 100))
                .mapToObj(minute -> Instant.ofEpochSecond(60L * minute) + ",1\n")
                .collect(Collectors.joining());
        assertThat(Run.summary("validate", file("time,temp_air\n" + rows))
                        .at("/checks/temp_air.step/passed")
                        .asInt())
                .isGreaterThanOrEqualTo(58);
    }

    @ParameterizedTest
    @CsvSource({
        "temp_air,-999,''",
        "temp_air,-9999.9,''",
        "temp_air,NA,''",
        "temp_air,-32768,''",
        "temp_air,-99.9,''",
        "temp_air,-9.9,-9.9",
        "net_radiation,-99,-99",
        "pressure,999,999",
        "pressure,\uFF19\uFF15\uFF10,950"
    })
    void onlyWhatAVariableCannotBeIsAMarker(String variable, String cell, String value) {
        assertThat(Run.rows("validate", file(variable + ",time\n" + cell + ",2023-06-01\n"))
                        .get(0))
                .containsEntry(variable, value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        time,temp_air\\n2023-06-01,err\\n2023-06-02,2\\n2023-06-03,oops\\n        | 3 | line 2: 2 number cells with text
        time,temp_air\\n2023-06-01,1\\n2023-06-01,2\\n2023-06-02,2\\n             | 3 | 1 row with the stamp of an earlier row
        time,temp_air,ws\\n2023-06-01,1,1\\n2023-06-02,2,2\\n2023-06-0            | 2 | line 4: the last line is cut off
        """)
    void aBlemishIsAWarning(String text, int rows, String warning) {
        Run run = Run.ok("validate", file(text), "-o", "-");
        assertThat(run.err()).contains(warning);
        assertThat(run.out()).hasLineCount(1 + rows);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        \\n                                                                       | is empty
        time,ghi\\n                                                               | line 1: there is a header but no rows
        time,temp_air\\n2023-06-01 12:00,1\\n2023-06-01 12:01,1\\n                | line 2: the times have no zone
        time,temp_air\\n01/02/2023,1\\n03/02/2023,1\\n                            | --date-format day-first
        time,temp_air\\n2023-06-01,1\\n2023-06-31,1\\n2023-07-01,1\\n             | line 3: '2023-06-31' is not a date
        time,Temp,Air Temperature\\n2023-06-01,1,2\\n                             | 2 columns could be temp_air
        time,ghi [mV]\\n2023-06-01,1\\n                                           | not a unit of ghi
        time;pressure\\n2023-06-01;1,013\\n                                       | line 2: '1,013' could have a decimal mark or a thousands separator
        time,temp_air\\n2023-06-01,1\\n2023-06-02,1,5\\n2023-06-03,1\\n           | line 3: rows have up to 3 fields
        time,temp_air\\n2023-06-01,"1\\n2023-06-02,1\\n2023-06-03,1\\n            | line 2: a quote opens here
        station,time,temp_air\\n1,2023-06-01,1\\n2,2023-06-01,1\\n                | line 3: this row is of station '2'
        Latitude: 95\\nLongitude: 0\\ntime,ghi\\n2023-06-01,1\\n                  | latitude 95 is out of range
        time,temp_air\\n2023-06-01,1\\n2023-06-02,1\\n1623-06-02,1\\n             | the limit is 100 years
        """)
    void whatIsAmbiguousOrBrokenIsRefusedWithItsCause(String text, String message) {
        assertThat(Run.refusal("validate", file(text), "-o", folder.resolve("out.csv")))
                .contains("in.txt", message);
        assertThat(Texts.list(folder)).hasSize(1);
    }

    @Test
    void soAreBinaryFilesAndTruncatedArchives() {
        byte[] zip = Samples.zip(Map.of("a.csv", Samples.TABLE));
        assertThat(Run.refusal("validate", Texts.write(folder, "cut.zip", Arrays.copyOf(zip, zip.length / 2))))
                .contains("truncated or damaged");
        assertThat(Run.refusal("validate", "test-data/synthetic-chart-1980-06-21.png"))
                .contains("binary file");
    }

    @Test
    void inspectWritesTheStationFileThatIsNeeded() {
        Path station = folder.resolve("station.yaml");
        Path file = file(
                "time,Global 1,Global 2\n2023-06-01 12:00,1,2\n2023-06-01 12:01,1,2\n2023-06-01 12:05,1,2\n2023-06-01 12:06,1,2\n");
        assertThat(Run.ok("inspect", file, "-o", station).out().replaceAll(" +", " "))
                .contains(
                        "format csv, UTF-8, 4 rows",
                        "Zone not known",
                        "Gaps 1, with 3 rows absent",
                        "2 columns could be ghi");
        assertThat(Run.refusal("validate", file, "--station", station)).contains("--column ghi");
        Map.of("lat: ", "lat: 45", "lon: ", "lon: 0", "tz: ", "tz: UTC", "#  ghi: ", "  ghi: Global 2")
                .forEach((blank, filled) -> Texts.edit(station, blank, filled));
        assertThat(Csv.column(Run.rows("validate", file, "--station", station), "ghi"))
                .containsOnly("2");
    }

    @Test
    void aUsersTextStaysTextInASpreadsheet() {
        assertThat(Run.ok("merge", Texts.write(folder, "=cmd(1,2).csv", "time,ghi [MJ/m2]\n2023-06-01,1\n"), "-o", "-")
                        .out())
                .contains(",\"'=cmd(1,2).csv\"");
    }
}
