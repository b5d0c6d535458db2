package org.solqc.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.Validator;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

/** Units, markers and the flags that come with values. */
class ValuesTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) {
        return Texts.write(folder, name, text.replace("\\n", "\n"));
    }

    private double standardValue(String variable, String text) {
        List<Double> seen = new ArrayList<>();
        Validator.of("endorse")
                .validate(
                        Input.files(file("in.csv", text)).lat(48).lon(11).step("1h"),
                        row -> seen.add(row.value(variable)));
        return seen.get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pressure          | Pressure (inHg)                         | 29.92 | 1013.2
            pressure          | Pressure [in]                           | 29.92 | 1013.2
            pressure          | Pressure [mmHg]                         | 750   | 999.9
            temp_air          | Temperature (0.1 C)                     | 45    | 4.5
            temp_air          | Temperature (tenths of degrees Celsius) | 45    | 4.5
            temp_air          | "Temp, °F (LGR S/N: 1, SEN S/N: 2)"     | 41    | 5
            wind_speed        | Wind (in 0.1 m/s)                       | 45    | 4.5
            relative_humidity | RH [1]                                  | 0.6   | 60
            relative_humidity | RH (1)                                  | 60    | 60
            ghi               | Global [W.meter-2]                      | 500   | 500
            ghi               | Global (watt per square metre)          | 500   | 500
            ghi               | Global (MJ/m*m)                         | 1.8   | 500
            ghi               | Global (0.01 MJ m-2)                    | 180   | 500
            ghi               | Global (J/cm sq.)                       | 180   | 500
            """)
    void aUnitThatIsStatedIsUsed(String variable, String header, String cell, double standard) {
        String text = "time," + header + "\n2023-06-01T12:00Z," + cell + "\n";
        assertThat(standardValue(variable, text)).isCloseTo(standard, within(0.05));
        String flagged = Run.ok("validate", file("in.csv", text), Hours.PLACE, "--step", "1h", "-o", "-")
                .out();
        assertThat(standardValue(variable, flagged)).as("read back").isCloseTo(standard, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GHI: Global radiation (kJ/m2)",
                "# 2. GHI. Irradiation (in kJ/m2)",
                "long_name,GHI,Global amount,KJ/m2",
                "Site,GHI Units\\nValley,kJ/m2",
                "Units: kJ/m2",
                "Global radiation in kJ/m2",
                "Hourly solar radiation (kJ/m2)",
                "# ghi: global radiation in kJ/m2"
            })
    void alsoWhereTheTitleStatesIt(String title) {
        assertThat(standardValue("ghi", title + "\ntime,GHI\n2023-06-01T12:00Z,1800\n"))
                .isEqualTo(500);
    }

    @Test
    void unitsThatAreStatedAndNotKnownAreAskedAboutAtOnce() {
        assertThat(Run.refusal(
                        "validate",
                        file("in.csv", "time,Wind (Bft),Solar (lux),Temp (C),Pressure (glugs)\n2023-06-01,8,900,5,1\n"),
                        Hours.PLACE))
                .contains("'Bft'", "--unit wind_speed=", "'lux'", "--unit ghi=", "'glugs'");
    }

    @Test
    void aSignalTakesItsFactorAsAUnit() {
        Path file = file(
                "in.csv",
                "time,ghi [mV]\n" + Hours.rows(0, 24, hour -> Hours.at(hour) + "," + Hours.GHI.get(hour) / 125.0));
        assertThat(Hours.ghiTotal(file, "--unit", "ghi=125 W/m2")).isEqualTo(Hours.TOTAL);
    }

    @Test
    void aStationFileAndAProfileAddNamesAndSpellings() {
        Path data = file("in.csv", "time,Pyra [Zappel]\n2023-06-01,20\n");
        Path station = file("station.yaml", "headers: {ghi: [Pyra]}\nunit_spellings: {Zappel: MJ/m2}\n");
        Path profile = file(
                "p.yaml", "extends: endorse\nvariables: {ghi: {headers: [Pyra]}}\nunit_spellings: {Zappel: MJ/m2}\n");
        assertThat(Hours.columns(data, "--station", station))
                .isEqualTo(Hours.columns(data, "--profile", profile))
                .containsExactly("ghi=Pyra [Zappel] [MJ/m2]");
    }

    @Test
    void inspectKeepsThemAndTheOptionsThatChooseRows() {
        Path data = file("in.csv", "site;time;Pyra [Zappel]\nA;2023-06-01;1.020\nB;2023-06-01;20\n");
        Path again = folder.resolve("again.yaml");
        Run.ok(
                "inspect",
                data,
                "--station",
                file("station.yaml", "headers: {ghi: [Pyra]}\nunit_spellings: {Zappel: J/cm2}\n"),
                "--where",
                "site=A",
                "--decimal",
                "comma",
                Hours.PLACE,
                "-o",
                again);
        assertThat(Csv.column(Run.rows("validate", data, "--station", again), "ghi [J/cm2]"))
                .containsExactly("1020");
    }

    @Test
    void aSecondRowOfOtherUnitsIsAskedAbout() {
        String part = Samples.TOA5.replace("AirTC_Avg", "SWin_Avg").replace("Deg C", "W/m^2");
        assertThat(Run.refusal(
                        "validate",
                        file("in.dat", part + part.replace("W/m^2", "kW/m^2").replace("06-01", "06-02")),
                        Hours.IN_UTC))
                .contains("line 9", "'kW/m^2' from here on", "Split the file");
    }

    @Test
    void pointsAmongWholeNumbersAreAskedAboutAndTheAnswerWorks() {
        DecimalFormat grouped = new DecimalFormat("#,###", DecimalFormatSymbols.getInstance(Locale.GERMANY));
        Path file = file(
                "in.csv",
                "time;ghi [kJ/m2]\n"
                        + Hours.rows(0, 24, hour -> Hours.at(hour) + ";" + grouped.format(3.6 * Hours.GHI.get(hour))));
        assertThat(Run.refusal("validate", file, Hours.PLACE)).contains("'1.584'", "--decimal comma");
        assertThat(Hours.ghiTotal(file, "--decimal", "comma")).isEqualTo(Hours.TOTAL);
        assertThat(standardValue("temp_air", "time;temp_air\n2023-06-01T12:00Z;15.125\n"))
                .isEqualTo(15.125);
    }

    @ParameterizedTest
    @CsvSource({
        "wind_speed,1h,999,''",
        "wind_speed,1h,99.9,''",
        "wind_speed,1h,998,998",
        "wind_speed [km/h],1h,99.9,99.9",
        "wind_speed,1h,-9,''",
        "net_radiation,1h,9999,''",
        "ghi,1h,999,999",
        "ghi,1h,9999.9,''",
        "ghi,1h,-9.9,-9.9",
        "ghi [kJ/m2],1d,9999,9999",
        "ghi [kJ/m2],1h,9999,''",
        "ghi [MJ/m2],1d,99.9,''",
        "pressure,1h,999.9,999.9",
        "pressure [Pa],1h,99999,99999",
        "pressure [Pa],1h,999999,''",
        "temp_air,1h,99.9,''",
        "temp_air [degF],1h,99.9,99.9",
        "relative_humidity,1h,99.9,99.9",
        "sunshine_duration,1d,9.9,9.9",
        "sunshine_duration,1h,9.9,''"
    })
    void allNinesAreMissingOnlyOutsideThePhysicalRange(String header, String step, String cell, String written) {
        assertThat(Run.rows(
                                "validate",
                                file("in.csv", "time," + header + "\n2023-06-01T00:00Z," + cell + "\n"),
                                Hours.PLACE,
                                "--step",
                                step)
                        .get(0))
                .containsEntry(header, written);
    }

    @ParameterizedTest
    @ValueSource(strings = {"words", "wrdc", "bsrn"})
    void whatSolqcCalledBadIsNotSummedWhenItsOutputIsReadAgain(String scheme) {
        Path flagged = folder.resolve("flagged.csv");
        Path data = file("in.csv", Hours.table("time,ghi").replaceAll(",8\\d0", ",1900"));
        Run.ok("validate", data, Hours.PLACE, "--flags", scheme, "-o", flagged);
        assertThat(Hours.day(flagged, "--no-checks"))
                .containsEntry("ghi_total [Wh/m2]", "")
                .containsEntry("ghi_flag", "2");
        assertThat(Hours.ghiTotal(flagged, "--no-checks", "--ignore-source-flags"))
                .isEqualTo(Hours.TOTAL - 3400 + 4 * 1900);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Latitude: 39.74\\nLongitude: -105.18\\nElevation (feet): 6000 | , | 39.74  | 1828.8
            LATITUDE:;,035\\nLONGITUDE:;-51,08\\nALTITUDE:;16,62          | ; | 0.035  | 16.62
            Latitude: 46\\nLongitude: 7\\nElevation: 1,600 m              | , | 46     | 1600
            Latitude: -.5\\nLongitude: 3\\nAltitude [ft]: 100             | , | -0.5   | 30.48
            """)
    void aTitlesPositionIsReadAsItIsMeant(String title, String separator, double lat, double alt) {
        JsonNode station = Run.summary(
                        "validate",
                        file("in.csv", title + "\ntime" + separator + "temp_air\n2023-06-01" + separator + "1\n"))
                .get("station");
        assertThat(station.get("lat").asDouble()).isEqualTo(lat);
        assertThat(station.get("alt").asDouble()).isCloseTo(alt, within(1e-6));
    }
}
