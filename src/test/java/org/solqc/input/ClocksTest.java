package org.solqc.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

/** Zones, labels, centuries and steps. */
class ClocksTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) {
        return Texts.write(folder, name, text.replace("\\n", "\n"));
    }

    private List<String> times(String text, Object... options) {
        return Csv.column(Run.rows("validate", file("in.csv", text), List.of(options)), "time");
    }

    @ParameterizedTest
    @CsvSource({"CET,11", "CEST,10", "EET,10", "EEST,9", "WET,12", "Europe/Berlin,10"})
    void inAStampAnAbbreviationIsAFixedOffset(String zone, int hourInUtc) {
        assertThat(times("time,temp_air\n2023-07-01 12:00 " + zone + ",1\n", "--step", "1h"))
                .containsExactly(Instant.parse("2023-07-01T00:00:00Z")
                        .plusSeconds(3600L * hourInUtc)
                        .toString());
    }

    @Test
    void theAutumnsTwoOClocksAreToldByTheirZonesAlsoInAColumnOfTheirOwn() {
        assertThat(times("time,temp_air\n2023-10-29 02:00 CEST,1\n2023-10-29 02:00 CET,2\n"))
                .isEqualTo(times("time,Time zone,temp_air\n2023-10-29 02:00,CEST,1\n2023-10-29 02:00,CET,2\n"))
                .containsExactly("2023-10-29T00:00:00Z", "2023-10-29T01:00:00Z");
    }

    @Test
    void inAHeaderItIsSaidWhichWasTaken() {
        assertThat(Run.ok("validate", file("in.csv", "Time (CET),temp_air\n2023-07-01 12:00,1\n2023-07-01 13:00,2\n"))
                        .out())
                .contains("2023-07-01T10:00:00Z", "CET was taken to follow daylight saving", "--tz UTC+01:00");
    }

    @Test
    void aZoneThatOverridesTheFilesOwnIsWarnedOf() {
        assertThat(Run.ok(
                                "validate",
                                file("in.csv", "Time (UTC),temp_air\n2023-07-01 12:00,1\n2023-07-01 13:00,2\n"),
                                "--tz",
                                "UTC+2",
                                "-o",
                                "-")
                        .err())
                .contains("has them in UTC");
    }

    @ParameterizedTest
    @CsvSource({
        "Pacific/Apia,-171.75,1",
        "Pacific/Kiritimati,-157.4,1",
        "Pacific/Pago_Pago,-170.7,1",
        "Pacific/Apia,-171.75,2"
    })
    void aDayHasTheDateOfTheStationsCalendarOnEitherSideOfTheDateLine(String zone, double lon, int rowsInAnHour) {
        Path file = file(
                "in.csv",
                "time,ghi\n"
                        + Hours.rows(
                                0,
                                24 * rowsInAnHour,
                                i -> LocalDate.of(2023, 6, 1).atStartOfDay().plusMinutes(60L * i / rowsInAnHour) + ","
                                        + Math.max(0, 600 - 110 * Math.abs(i / rowsInAnHour - 12))));
        assertThat(Run.rows("totals", file, "--lat", -10, "--lon", lon, "--tz", zone, "--period", "day", "--no-checks"))
                .filteredOn(day -> Csv.number(day, "ghi_total [J/cm2]") > 0)
                .extracting(day -> day.get("time"))
                .containsExactly("2023-06-01");
    }

    @Test
    void aLabelOnBareDatesIsWarnedOf() {
        Run run = Run.ok(
                "validate", file("in.csv", "date,temp_air\n2023-06-01,1\n2023-06-02,2\n"), "--label", "end", "-o", "-");
        assertThat(run.out()).contains("2023-06-01,1");
        assertThat(run.err()).contains("--label end does not apply to bare dates");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            year,month,day,hour,ghi                          | 2023,6,1,%d                | 1 | end
            year,month,day,hour,ghi                          | 2023,6,1,%d                | 0 | start
            YEAR,MO,DY,HR,ghi                                | 2023,6,1,%d                | 1 | end
            YY,MM,DD,hh,mm,ghi                               | 23,6,1,%d,0                | 0 | start
            date,time,ghi                                    | 2023-06-01,%d:00           | 1 | end
            DATE (MM/DD/YYYY),HOUR-MST,Avg Global Horizontal | 06/01/2023,%d              | 1 | end
            year,DOY,time,ghi                                | 2023,152,%d.5              | 0 | middle
            TIMESTAMP_END,ghi                                | 20230601%02d00             | 0 | end
            PeriodEnd,ghi                                    | 2023-06-01T%02d:00Z        | 0 | end
            TIMESTAMP_MIDDLE,ghi                             | 2023-06-01 %02d:30         | 0 | middle
            """)
    void aHeaderOrTheHoursGiveTheLabel(String header, String stamp, int firstHour, String label) {
        JsonNode read = Run.summary(
                "validate",
                file(
                        "in.csv",
                        header + "\n"
                                + Hours.rows(
                                        0, 24, hour -> stamp.formatted(firstHour + hour) + "," + Hours.GHI.get(hour))),
                Hours.IN_UTC);
        assertThat(List.of(
                        read.get("label").asText(),
                        read.get("step").asText(),
                        read.get("first").asText().substring(0, 13)))
                .containsExactly(label, "PT1H", "2023-06-01T0" + firstHour);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            year,doy,min,temp_air\\n2023,152,600,1\\n2023,152,610,1\\n2023,152,620,1                   | 2023-06-01T10:20:00Z
            year,doy,temp_air\\n2023,152.25,1\\n2023,152.2917,1\\n2023,152.3333,1                      | 2023-06-01T08:00:00Z
            year,doy,hour,temp_air\\n2022,365,23,1\\n2022,366,0,1                                      | 2023-01-01T00:00:00Z
            time,temp_air\\n2023-06-01T10:00/2023-06-01T11:00,1\\n2023-06-01T11:00/2023-06-01T12:00,1  | 2023-06-01T11:00:00Z
            time,temp_air\\n20230601:1000,1\\n20230601:1100,1                                          | 2023-06-01T11:00:00Z
            time,temp_air\\n2.02306011000E+11,1\\n2.02306011100E+11,1                                  | 2023-06-01T11:00:00Z
            date,time,temp_air\\n6/13/23,11:00a,1\\n6/13/23,12:00p,1\\n6/13/23,1:00p,1                 | 2023-06-13T13:00:00Z
            date,time,temp_air\\n2023-06-01,9.40,1\\n2023-06-01,9.50,1\\n2023-06-01,10.00,1\\n2023-06-01,10.10,1 | 2023-06-01T10:10:00Z
            date,hour,temp_air\\n2023-06-01,9.00,1\\n2023-06-01,9.50,1\\n2023-06-01,10.00,1\\n2023-06-01,10.50,1 | 2023-06-01T10:30:00Z
            date,time,temp_air\\n2023-06-01,05:00-06:00,1\\n2023-06-01,06:00-07:00,1\\n2023-06-01,07:00-08:00,1  | 2023-06-01T07:00:00Z
            date,time,half,temp_air\\n2023-06-01,11:00,AM,1\\n2023-06-01,12:00,PM,1\\n2023-06-01,1:00,PM,1       | 2023-06-01T13:00:00Z
            date,time,temp_air\\n2023-06-01,22:00,1\\n2023-06-01,23:00,1\\n2023-06-01,00:00,1                    | 2023-06-02T00:00:00Z
            date,time,temp_air\\n2023-06-01,09h00,1\\n,10h00,1                                                  | 2023-06-01T10:00:00Z
            date,time,temp_air\\n2023-06-01,10000,1\\n2023-06-01,3000,1\\n2023-06-01,0,1                         | 2023-06-01T01:00:00Z
            time,temp_air\\n13/06/2023 12:00:00 a. m.,1\\n13/06/2023 1:00:00 p. m.,1                             | 2023-06-13T13:00:00Z
            time,temp_air\\nThu Jun 01 2023 02:00:00 GMT+0200 (CEST),1\\nThu Jun 01 2023 03:00:00 GMT+0200 (CEST),1 | 2023-06-01T01:00:00Z
            UNIXTime,Time,temp_air\\n1685613600,12:00,1\\n1685617200,13:00,1                           | 2023-06-01T11:00:00Z
            """)
    void timesAreReadInTheirRarerSpellings(String text, String last) {
        assertThat(times(text + "\n", "--tz", "UTC")).last().isEqualTo(last);
    }

    @Test
    void aPatternAlsoDescribesADateAndATimeInTwoColumns() {
        assertThat(times(
                        "date,time,temp_air\n01/06/2023,9u30,1\n01/06/2023,10u30,1\n",
                        "--tz",
                        "UTC",
                        "--date-format",
                        "dd/MM/yyyy H'u'mm"))
                .endsWith("2023-06-01T10:30:00Z");
    }

    @Test
    void aStampThatASpreadsheetRoundedIsRefused() {
        assertThat(Run.refusal(
                        "validate", file("in.csv", "time,temp_air\n2.02306E+11,1\n2.02306E+11,2\n"), "--tz", "UTC"))
                .contains("line 2", "has rounded");
    }

    @ParameterizedTest
    @CsvSource({"1948,4", "1998,4", "1893,125"})
    void twoDigitYearsCarryTheirCenturyAndAreNeverInTheFuture(int firstYear, int years) {
        LocalDate first = LocalDate.of(firstYear, 1, 15);
        DateTimeFormatter spelling = DateTimeFormatter.ofPattern("dd/MM/uu", Locale.ROOT);
        assertThat(times(
                        "date,temp_air\n"
                                + Hours.rows(
                                        0,
                                        4 * years,
                                        i -> first.plusMonths(3L * i).format(spelling) + ",5"),
                        "--date-format",
                        "day-first"))
                .startsWith(first.toString())
                .endsWith(first.plusMonths(12L * years - 3).toString());
    }

    @Test
    void dailyRowsAmongHoursAreWarnedOf() {
        Path file = file("in.csv", Hours.table("time,ghi") + Hours.rows(1, 9, day -> Hours.at(24 * day) + ",315"));
        assertThat(Run.ok("validate", file, Hours.PLACE, "-o", "-").err())
                .contains("From 2023-06-02T00:00:00Z, 7 rows are a day apart", "the step may change");
    }
}
