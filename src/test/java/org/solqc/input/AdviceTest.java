package org.solqc.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.cli.Run;
import org.solqc.samples.Weather;
import org.solqc.series.NearbyZones;
import org.solqc.series.Position;
import org.solqc.testing.Csv;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

/** What a table says of itself is read, and what solqc suggests can be followed. */
class AdviceTest {
    private static final List<String> VALLEY = List.of("--lat", "46.8", "--lon", "7");
    private static final Pattern SUGGESTED = Pattern.compile("--(column|unit) (\\w+=(?!HEADER)[^\\s,:]*[^\\s,:.])");

    @TempDir
    Path folder;

    private Path file(String text) {
        return Texts.write(folder, "in.csv", text);
    }

    private Path hours(String header, Function<Weather.Reading, String> cells) {
        return file(Weather.inTheValley("2023-06-01", 20, 60).stream()
                .map(row -> row.time() + "," + cells.apply(row) + "\n")
                .collect(Collectors.joining("", "time," + header + "\n", "")));
    }

    @Test
    void followingTheFirstSuggestionForARealLayoutNeverGivesAWrongValue() {
        List<String> withoutGhi = new ArrayList<>();
        Run.json(Texts.read(Real.expected("layouts.json"))).forEachEntry((name, expected) -> {
            List<Object> line = new ArrayList<>(
                    List.of("validate", Real.data("layouts/" + name), "--profile", "recommended", "-o", "-"));
            expected.get("options")
                    .forEachEntry((option, value) -> line.addAll(List.of("--" + option, value.asText())));
            Run run = Run.of(line);
            // The reader's question comes first, and then what the diagnoses say of the weather's units.
            for (int round = 0; round < 2 && SUGGESTED.matcher(run.err()).find(); round++) {
                SUGGESTED
                        .matcher(run.err())
                        .results()
                        .forEach(found -> line.addAll(List.of("--" + found.group(1), found.group(2))));
                run = Run.of(line);
            }
            List<Map<String, String>> rows = run.status() == 0 ? Csv.parse(run.out()) : List.of(Map.of());
            List<String> read = new ArrayList<>();
            for (String header : rows.get(0).keySet()) {
                String variable = header.replaceFirst(" .*", "");
                JsonNode right = expected.get("variables").path(variable);
                assertThat(!variable.equals("ghi") || right.isObject()).as(name).isTrue();
                if (right.isObject()) {
                    read.add(variable);
                    Map<String, String> row = rows.stream()
                            .filter(each ->
                                    each.get("time").equals(right.get("at").asText()))
                            .findFirst()
                            .orElseThrow();
                    assertThat(Csv.number(row, header))
                            .as("%s: %s", name, header)
                            .isCloseTo(
                                    right.get("value").asDouble(),
                                    within(0.06
                                            + 1e-6 * Math.abs(right.get("value").asDouble())));
                    assertThat(header)
                            .as(name)
                            .isIn(
                                    variable + " [" + right.get("unit").asText() + "]",
                                    right.get("unit").asText().matches("W/m2|degC|%|m/s|hPa|h|mm|deg") ? variable : "");
                }
            }
            if (expected.get("variables").has("ghi") && !read.contains("ghi")) {
                withoutGhi.add(name);
            }
        });
        assertThat(withoutGhi).containsExactly("cabo_NL1.976");
    }

    @ParameterizedTest
    @CsvSource({"1, W/m2", "0.36, J/cm2", "0.086, langley", "0.0036, MJ/m2", "3.6, kJ/m2"})
    void theUnitThatIsSuggestedIsTheOneThatFitsTheSunnyHours(double factor, String unit) {
        Path file = hours("temp_air,SI", row -> row.get("temp_air") + "," + factor * row.get("ghi"));
        Run run = Run.ok("validate", file, VALLEY);
        assertThat(run.err()).contains("--column ghi=SI --unit ghi=" + unit + ",");
        assertThat(run.out())
                .startsWith("Not read")
                .contains("No radiation was read")
                .doesNotContain("No check failed.\n");
    }

    @Test
    void neitherTheSunsHeightNorLongwaveNorAMaximumIsSuggested() {
        Path file = hours(
                "temp_air,h,rad2 [W/m2],SolarMax [W/m2]",
                row -> row.get("temp_air") + "," + Math.max(0, 90 - row.sun().zenith()) + "," + row.get("lwd") + ","
                        + 1.2 * row.get("ghi"));
        assertThat(Run.of("validate", file, VALLEY, "--label", "middle", "--column", "lwd=rad2")
                        .err())
                .doesNotContain("ghi=");
        assertThat(Run.of(
                                "validate",
                                hours("temp_air,xyz [W/m2]", row -> row.get("temp_air") + "," + row.get("lwd")),
                                VALLEY)
                        .err())
                .doesNotContain("ghi=");
    }

    @Test
    void aDirectionInRadiansIsNamedAndAVaneStuckNearNorthIsNot() {
        assertThat(Run.ok(
                                "validate",
                                hours("wind_direction", row -> "" + row.time().getEpochSecond() / 3600 % 13 * 0.5),
                                VALLEY,
                                "--profile",
                                "recommended")
                        .out())
                .contains("--unit wind_direction=rad");
        assertThat(Run.ok(
                                "validate",
                                hours(
                                        "wind_direction",
                                        row -> ""
                                                + row.time().getEpochSecond()
                                                        / 3600
                                                        % 13
                                                        * (row.isIn("2023-06-01T00:00:00Z", "2023-06-08T00:00:00Z")
                                                                ? 28
                                                                : 0.5)),
                                VALLEY,
                                "--profile",
                                "recommended")
                        .out())
                .doesNotContain("radians");
    }

    @Test
    void allThatIsMissingIsAskedForAtOnceAndOnlyZonesNearbyAreOffered() {
        Path file = file("time,ghi,global\n2023-06-01 10:00,500,501\n2023-06-01 11:00,600,601\n");
        assertThat(Run.refusal("validate", file)).contains("--column ghi=", "--tz", "--lat");
        assertThat(Run.refusal("validate", file, "--lat", 35.7, "--lon", 139.7))
                .contains("--tz UTC+09:00")
                .doesNotContain("Europe", "UTC-");
    }

    @Test
    void nearABorderTheZonesOfBothSidesAreOffered() {
        assertThat(Run.refusal(
                        "validate",
                        file("time,ghi\n2023-06-01 10:00,500\n2023-06-01 11:00,600\n"),
                        List.of("--lat", "26.8", "--lon", "83.4")))
                .contains("--tz UTC+05:30", "--tz UTC+05:45");
    }

    @ParameterizedTest
    @CsvSource({"temp_air [degC*10], temp_air=degC", "wind_speed [furlongs/h], wind_speed=m/s"})
    void anUnknownUnitIsAskedForAndTheStandardOneIsNotSuggested(String header, String wrong) {
        assertThat(Run.refusal("validate", hours(header, row -> "215"), VALLEY))
                .contains("=UNIT")
                .doesNotContain(wrong);
    }

    @ParameterizedTest
    @CsvSource({
        "46.8, 7, 60, true",
        "46.8, 7, 120, true",
        "46.8, 7, -60, false",
        "46.8, 7, 330, false",
        "19, 73, 330, true",
        "-15.8, -47.9, -210, false"
    })
    void aZoneIsNearbyIfAPlaceThereHasIt(double lat, double lon, long minutes, boolean nearby) {
        assertThat(NearbyZones.has(new Position(lat, lon), Instant.parse("2023-01-01T00:00:00Z"), minutes))
                .isEqualTo(nearby);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "windows-31j|time,全天日射量(MJ/㎡),最高気温(℃),気温(℃)",
                "x-windows-949|time,일사(MJ/m2),최고기온(°C),기온(°C)",
                "UTF-8|time,MJ/m² Solar Radiation,°C Soil Temperature,°C Air Temperature",
                "windows-1252|time,\"Rayonnement global, MJ/m² (n° 1)\",Température générée,\"Température, °C\""
            })
    void headersAreReadInTheirOwnCodeWithTheirUnitWhereverItStands(String charset, String header) {
        Path file = Texts.write(
                folder,
                "in.csv",
                (header + "\n2023-06-01T10:00Z,2.5,30,21\n2023-06-01T11:00Z,2.6,31,22\n")
                        .getBytes(Charset.forName(charset)));
        assertThat(Run.rows("validate", file, VALLEY).get(0))
                .containsEntry("ghi [MJ/m2]", "2.5")
                .containsEntry("temp_air", "21");
    }

    @ParameterizedTest
    @CsvSource({
        "Solar radiation (diffuse) [W/m2], dhi",
        "Solar radiation (global) [W/m2], ghi",
        "Global (direct + diffuse) [W/m2], ghi",
        "GHI (ground) [W/m2], ghi",
        "SW (out) [W/m2], gri",
        "Temperature (dew point) [°C], temp_dew",
        "Temperature (soil) [°C], ''",
        "Temperature [soil], ''",
        "Temperature (2 m above ground) [°C], temp_air",
        "Humidity (indoor) [%], ''",
        "Pressure (sea level) [hPa], ''",
        "Pressure (490 m above sea level) [hPa], pressure",
        "inHg Pressure, pressure"
    })
    void whatStandsInBracketsCounts(String header, String variable) {
        Path file = file("time,wind_speed," + header + "\n2023-06-01T10:00Z,2,29\n2023-06-01T11:00Z,3,30\n");

        assertThat(Run.summary("validate", file, VALLEY, "--profile", "recommended")
                        .get("variables")
                        .propertyStream()
                        .map(Map.Entry::getKey)
                        .filter(name -> !name.equals("wind_speed"))
                        .collect(Collectors.joining()))
                .isEqualTo(variable);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Time zone: UTC +5.5",
                "Time zone: UTC+5,5",
                "Time zone: GMT+5.30",
                "Times are in UTC+5.5",
                "UTC offset: 5,5"
            })
    void aTitleKeepsTheHalfHourOfItsZoneAndGivesAPositionWithoutLabels(String zone) {
        Path file = file(
                "Site: Delhi, 28.6 N, 77.2 E\n" + zone + "\ntime;ghi\n2023-06-01 10:00;500\n2023-06-01 11:00;600\n");

        assertThat(Run.rows("validate", file).get(0)).containsEntry("time", "2023-06-01T04:30:00Z");
        assertThat(Run.summary("validate", file).at("/station/lon").asDouble()).isEqualTo(77.2);
    }

    @ParameterizedTest
    @CsvSource({"windows-31j, '日時,気温(℃)', 2023年06月01日 %d時00分", "x-windows-949, '일시,기온(°C)', 2023년 6월 1일 %d시"})
    void eastAsianDatesAreRead(String charset, String header, String stamp) {
        String rows = IntStream.range(10, 20)
                .mapToObj(hour -> stamp.replace("%d", "" + hour) + ",21\n")
                .collect(Collectors.joining());
        Path file = Texts.write(folder, "in.csv", (header + "\n" + rows).getBytes(Charset.forName(charset)));

        assertThat(Run.rows("validate", file, "--tz", "UTC+9").get(0))
                .containsEntry("time", "2023-06-01T01:00:00Z")
                .containsEntry("temp_air", "21");
    }

    @Test
    void meteoFrancesHoursEndAtTheirStampAndAreInJoules() {
        Path file = file("""
                NUM_POSTE;NOM_USUEL;LAT;LON;ALTI;AAAAMMJJHH;T;QT;PMER;PSTAT;GLO;QGLO;GLO2
                1;VALLEY;46.8;7;490;2023060110;18.5;1;1015;958;250;1;260
                1;VALLEY;46.8;7;490;2023060111;19;1;1015;958;280;1;290
                """);

        assertThat(Run.rows("validate", file, "--tz", "UTC").get(0))
                .containsAllEntriesOf(Map.of("ghi [J/cm2]", "250", "temp_air", "18.5", "pressure", "958"));
        assertThat(Run.summary("validate", file, "--tz", "UTC").get("label").asText())
                .isEqualTo("end");
    }

    @Test
    void aVariableOfOnesOwnMayBeCalledStation() {
        Path file = file("time,temp_air,station\n2023-06-01T10:00Z,20,1\n2023-06-01T11:00Z,21,2\n");

        assertThat(Csv.column(
                        Run.rows(
                                "validate",
                                file,
                                "--profile",
                                Texts.write(folder, "p.yaml", "extends: endorse\nvariables: [station]\n")),
                        "station"))
                .containsExactly("1", "2");
    }

    @Test
    void aTitleGivesItsZoneLabelAndMarker() {
        Path file = file(
                "# Latitude: 46.8\n# Longitude: 7\n# Times are in UTC+1, and mark the end of each interval.\n# nodata = -1\ntime,ghi\n2023-06-01 10:00,500\n2023-06-01 11:00,-1\n");
        assertThat(Run.ok("validate", file, "-o", "-").out()).contains("T09:00:00Z,500,good", "T10:00:00Z,,missing");
        assertThat(Run.summary("validate", file).get("label").asText()).isEqualTo("end");
        Texts.edit(
                file,
                "Times are in UTC+1, and mark the end of each interval.",
                "UTC offset: 1\n# End of period: 2023-06-02");
        assertThat(Run.summary("validate", file).get("label").asText()).isEqualTo("start");
    }

    @Test
    void neadsScaleLeadsAwayFromItsUnitsAndItsGeometryMayHaveCommas() {
        Path file = file("""
                # NEAD 1.0 UTF-8
                # geometry = POINTZ (7.0, 46.8, 490)
                # timezone = 0
                # fields = timestamp,ISWR,TA,RH,P
                # add_offset = 0,0,273.15,0,0
                # scale_factor = 1,0.1,1,0.01,100
                # units = time,W/m2,°C,%,mbar
                # [DATA]
                2023-06-01T10:00:00,5000,18.5,61,958.2
                2023-06-01T11:00:00,6000,19.5,57,958
                """);
        assertThat(Run.rows("validate", file).get(0))
                .containsAllEntriesOf(
                        Map.of("ghi", "500", "temp_air", "18.5", "relative_humidity", "61", "pressure", "958.2"));
        assertThat(Run.summary("validate", file).at("/station/alt").asDouble()).isEqualTo(490);
    }

    @Test
    void aWorkbooksFormulasWithoutResultsAreToldAndItsBareDaysCountFromItsOwnStart() {
        assertThat(Run.ok("validate", Real.smallCase("headers/formulas.xlsx"), VALLEY, "--tz", "UTC")
                        .err())
                .contains("4 cells with a formula", "save it");
        assertThat(Run.rows("validate", Real.smallCase("headers/serials-1904.xlsx"), VALLEY, "--tz", "UTC")
                        .get(0))
                .containsEntry("time", "2023-06-01T10:00:00Z");
    }

    @Test
    void pvgisOffsetPlacesTheSunAndLeavesTheStamps() {
        String table = "time(UTC),T2m,G(h),Gb(n),Gd(h)\n20230601:0600,10,200,300,80\n20230601:0700,11,300,400,90\n";
        String title = "Latitude (decimal degrees): 46.8\nLongitude (decimal degrees): 7\n";
        Map<String, String> offset = Run.rows(
                        "validate", file(title + "Irradiance Time Offset (h): 0.25\n" + table), "--detail")
                .get(0);
        Map<String, String> later = Run.rows(
                        "validate", file(title + table.replace("00,", "15,").replace("215,", "200,")), "--detail")
                .get(0);
        assertThat(offset).containsEntry("time", "2023-06-01T06:00:00Z").containsEntry("zenith", later.get("zenith"));
    }

    @Test
    void aTmy3LayoutHasTheStepOfItsRows() {
        Path file = file(
                "123456,\"Valley\",NA,1,46.8,7,490\nDate (MM/DD/YYYY),Time (HH:MM),GHI (W/m^2)\n06/01/2023,10:15,500\n06/01/2023,10:30,510\n06/01/2023,10:45,520\n");
        assertThat(Run.summary("validate", file).get("step").asText()).isEqualTo("PT15M");
    }
}
