package org.solqc.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.solqc.cli.Run;
import org.solqc.support.text.Decimals;
import org.solqc.testing.Texts;

/** Tables from no known network: their headers, and their shapes. */
class UndescribedTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) {
        return Texts.write(folder, name, text.replace("\\n", "\n"));
    }

    private Path ghiAs(String header) {
        return file("in.csv", Hours.table("time," + header));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SW_IN_T1_1_1_Avg                                | ghi
            Rg                                              | ghi
            S_dn                                            | ghi
            Globalstrahlung                                 | ghi
            Radiación solar global (W/m2)                   | ghi
            Short-wave downward (GLOBAL) radiation [W/m**2] | ghi
            shortwaveIn                                     | ghi
            SRAVG                                           | ghi
            Radiation (diffuse)                             | dhi
            Long-wave downward radiation [W/m**2]           | lwd
            Outgoing shortwave                              | gri
            Lufttemperatur                                  | temp_air
            T (degC)                                        | temp_air
            p (mbar)                                        | pressure
            Insolation [h]                                  | sunshine_duration
            Insolation [Wh/m2]                              | ghi
            Global Normal                                   |
            Solar Zenith                                    |
            Radiation (UV)                                  |
            Rg_max                                          |
            Soil temperature                                |
            CGR3 Temp [deg C]                               |
            Lufttemperatur 40 m                             |
            Temp In                                         |
            T                                               |
            Rg (mm)                                         |
            """)
    void aColumnIsKnownByItsWordsAndItsUnitTogether(String header, String variable) {
        assertThat(Hours.columns(ghiAs(header), Hours.PLACE))
                .map(column -> column.substring(0, column.indexOf('=')))
                .isEqualTo(Stream.ofNullable(variable).toList());
    }

    @Test
    void aRarerNameAddsAVariableButNeverCloudsAUsualOne() {
        Path file = file("in.csv", "time,Globalstrahlung,ghi,Lufttemperatur,Rg\n2023-06-01,1,2,3,4\n");
        assertThat(Run.rows("validate", file, Hours.PLACE).get(0))
                .containsEntry("ghi", "2")
                .containsEntry("temp_air", "3");
    }

    @Test
    void norDoesItMakeARunOnTheWeatherNeedAPosition() {
        Run run = Run.ok("validate", file("in.csv", "time,temp_air,Rg\n2023-06-01,1,2\n"), "-o", "-");
        assertThat(run.out()).startsWith("time,temp_air,temp_air_flag,failed");
        assertThat(run.err()).contains("'Rg' could be ghi", "--lat");
    }

    @Test
    void theSizeOfAColumnShowsKelvinsAndPascals() {
        assertThat(Hours.columns(file("in.csv", "time,T_A1,T_A2,Luftdruck\n2023-06-01,290,291,95000\n")))
                .containsExactly("temp_air=T_A1 [K]", "pressure=Luftdruck [Pa]");
    }

    @Test
    void aNameThatAllColumnsShareIsPassedOverAndATitleCanDescribeThem() {
        assertThat(Hours.columns(
                        file("in.csv", "time,MAST Wind Speed,MAST Temperature,MAST Humidity\n2023-06-01,1,2,3\n")))
                .hasSize(3);
        assertThat(Hours.columns(file("in.csv", "xy: - Global Radiation (J/cm2)\ndate,xy\n2023-06-01,900\n")))
                .containsExactly("ghi=xy [J/cm2]");
    }

    @Test
    void aGroupOverAHeaderCanMakeItAnotherThings() {
        assertThat(Hours.columns(file("in.csv", ",Module,Air\ntime,Temperature,Humidity\n2023-06-01,40,50\n")))
                .containsExactly("relative_humidity=Humidity [%]");
    }

    @Test
    void theDirectionBesideTheWindsSpeedIsNotTheBeam() {
        assertThat(Hours.columns(file("in.csv", "time,Wind,Dir\n2023-06-01,3,270\n")))
                .containsExactly("wind_speed=Wind [m/s]");
    }

    @ParameterizedTest
    @CsvSource({"'time,a,b,c',1,W/m2", "'time,a,b,c',3.6,kJ/m2", "'time,a,b,c',0.001,kW/m2", "'',1,W/m2"})
    void aColumnThatFollowsTheSunIsProposedWithItsUnitAndTheAdviceWorks(String header, double factor, String unit) {
        Path file = file(
                "in.csv",
                header + "\n"
                        + Hours.rows(
                                0,
                                24,
                                hour -> Hours.at(hour) + "," + (10 + Hours.GHI.get(hour) / 90) + ","
                                        + Decimals.rounded(factor * Hours.GHI.get(hour), 4) + ",12.6"));
        String question = Run.refusal("validate", file, Hours.PLACE);
        assertThat(question).contains("is zero at night and follows the sun", "--unit ghi=" + unit);
        assertThat(Hours.ghiTotal(file, Hours.advice(question))).isEqualTo(Hours.TOTAL);
    }

    @Test
    void aRunWithoutRadiationNamesTheColumnThatLooksLikeItAndListsItFirst() {
        Path file = file(
                "in.csv",
                "time,temp_air,volts,k7\n"
                        + Hours.rows(0, 24, hour -> Hours.at(hour) + ",15,12.6," + Hours.GHI.get(hour)));
        assertThat(Run.ok("validate", file, Hours.PLACE, "-o", "-").err())
                .contains("'k7' is zero at night", "--column ghi=k7", "k7, volts");
        assertThat(Run.ok("validate", file, Hours.PLACE, "--column", "ghi=", "-o", "-")
                        .err())
                .doesNotContain("zero at night");
    }

    @Test
    void dailyRadiationThatIsTooSmallForWattsIsAskedAbout() {
        assertThat(Run.refusal(
                        "validate",
                        file("in.csv", "date,Rs\n2023-06-01,22\n2023-06-02,18\n2023-06-03,25\n"),
                        Hours.PLACE))
                .contains("--unit ghi=MJ/m2");
    }

    @Test
    void aTableWithoutAHeaderHasItsTimeFoundByItsSpacing() {
        Path file = file(
                "in.txt",
                Hours.rows(
                        0,
                        48,
                        i -> "2023  6  " + (1 + i / 24) + "  " + i % 24 + "  " + Hours.GHI.get(i % 24) + "  288.1"));
        assertThat(Hours.ghiTotal(file, "--tz", "UTC", Hours.advice(Run.refusal("validate", file, Hours.IN_UTC))))
                .isEqualTo(Hours.TOTAL);
    }

    static Stream<Named<String>> shapes() {
        String hours = IntStream.range(0, 24)
                .mapToObj(hour -> Hours.GHI.get(hour).toString())
                .collect(Collectors.joining(","));
        Function<String, String> across =
                name -> IntStream.range(0, 24).mapToObj(name::formatted).collect(Collectors.joining(","));
        String table = Hours.table("time,ghi");
        return Stream.of(
                Named.of(
                        "a row for each variable",
                        "time,variable,value\n"
                                + Hours.rows(
                                        0,
                                        48,
                                        i -> Hours.at(i / 2)
                                                + (i % 2 == 0 ? ",ghi," + Hours.GHI.get(i / 2) : ",volts,12"))),
                Named.of(
                        "sorted by variable, with units",
                        "Parameter,Time,Value,Unit\n"
                                + Hours.rows(
                                        0,
                                        48,
                                        i -> (i < 24 ? "Temp," : "Global,")
                                                + Hours.at(i % 24)
                                                + (i < 24
                                                        ? ",15,C"
                                                        : "," + Hours.GHI.get(i % 24) / 1000.0 + ",kW/m2"))),
                Named.of("a column for each hour", "date," + across.apply("%02d:00") + "\n2023-06-01," + hours + "\n"),
                Named.of(
                        "hours from 1, under a title",
                        "Global radiation (Wh/m2)\ndate,"
                                + IntStream.rangeClosed(1, 24)
                                        .mapToObj(hour -> "H" + hour)
                                        .collect(Collectors.joining(","))
                                + "\n2023-06-01," + hours + "\n"),
                Named.of(
                        "hours across and variables down",
                        "date,element," + across.apply("%d") + "\n2023-06-01,ghi," + hours + "\n"),
                Named.of(
                        "hours as ranges",
                        "date,"
                                + IntStream.range(0, 24)
                                        .mapToObj(hour -> hour + "-" + (hour + 1))
                                        .collect(Collectors.joining(","))
                                + "\n2023-06-01," + hours + "\n"),
                Named.of(
                        "variables stamped a second apart",
                        "time,_field,_value\n"
                                + Hours.rows(
                                        0,
                                        48,
                                        i -> Hours.at(i / 2).plusSeconds(i % 2)
                                                + (i % 2 == 1 ? ",ghi," + Hours.GHI.get(i / 2) : ",temp_air,12"))),
                Named.of(
                        "units in the cells",
                        "time,Solar\n"
                                + Hours.rows(
                                        0, 24, hour -> Hours.at(hour) + "," + Hours.GHI.get(hour) / 1000.0 + " kW/m²")),
                Named.of(
                        "a column of units",
                        "time,ghi,unit\n"
                                + Hours.rows(
                                        0, 24, hour -> Hours.at(hour) + "," + Hours.GHI.get(hour) / 1000.0 + ",kW/m2")),
                Named.of(
                        "R's names of rows",
                        "\"time\" \"ghi\"\n"
                                + Hours.rows(
                                        0,
                                        24,
                                        hour -> "\"" + (hour + 1) + "\" " + Hours.at(hour) + " "
                                                + Hours.GHI.get(hour))),
                Named.of(
                        "statistics under the names",
                        "time,ghi,ghi\n,min,mean\n"
                                + Hours.rows(0, 24, hour -> Hours.at(hour) + ",0," + Hours.GHI.get(hour))),
                Named.of("a total in the title", "Global sum: 8.04 kWh/m2\n" + table),
                Named.of("a few NUL bytes", table.replace("2023-06-01T09", "\0".repeat(64) + "2023-06-01T09")),
                Named.of("a small table in the title", "month,year\n1,2018\n2,2007\n3,2009\n4,2013\n" + table),
                Named.of("a table of sites in the title", "From,To,Height\n2008-01-01,2010-10-06,30\n\n" + table),
                Named.of("the header twice", "time,ghi\n" + table),
                Named.of(
                        "a header over two lines",
                        "time,Global,Global\n,Avg,Max\n"
                                + Hours.rows(0, 24, hour -> Hours.at(hour) + "," + Hours.GHI.get(hour) + ",1000")),
                Named.of(
                        "headers and units in the title",
                        "# fields = time,Rg\n# units = -,kW/m2\n# [DATA]\n"
                                + Hours.rows(0, 24, hour -> Hours.at(hour) + "," + Hours.GHI.get(hour) / 1000.0)));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void everyShapeGivesTheDaysTotal(String text) {
        assertThat(Hours.ghiTotal(file("in.csv", text), "--tz", "UTC")).isEqualTo(Hours.TOTAL);
    }

    @Test
    void aColumnForEachMonthIsReadAndAnUnnamedVariableIsAskedAbout() {
        Path file = file(
                "in.csv",
                "Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Annual\n2022,1,2,3,4,5,6,7,8,9,10,11,12,6.5\n");
        assertThat(Run.refusal("validate", file)).contains("'values'", "--column");
        assertThat(Run.rows("validate", file, "--column", "temp_air=values"))
                .hasSize(12)
                .last()
                .satisfies(
                        row -> assertThat(row).containsEntry("time", "2022-12").containsEntry("temp_air", "12"));
    }

    @Test
    void thePositionComesFromColumnsAndMustStayTheSame() {
        String rows = "time,Latitude,Longitude,ghi\n2023-06-01,46.8,6.9,200\n2023-06-02,46.8,6.9,210\n";
        assertThat(Run.summary("validate", file("in.csv", rows))
                        .at("/station/lon")
                        .asDouble())
                .isEqualTo(6.9);
        Path moved = file("in.csv", rows + "2023-06-03,50,6.9,1\n");
        assertThat(Run.refusal("validate", moved)).contains("line 4", "--where Latitude=46.8");
        assertThat(Run.rows("validate", moved, "--where", "Latitude=46.8")).hasSize(2);
        assertThat(Run.refusal("validate", moved, "--where", "Latitude=47")).contains("no row has '47'");
    }

    @Test
    void aFormatFileDescribesWhatCannotBeFound() {
        Path format = file(
                "format.yaml",
                "extends: csv\nyear_in_title: 'Anno (\\d+)'\ncolumns: {doy: d}\nacross: {hours: 'u(\\d+)'}\nrows_by_variable: {name: what, value: values}\ntz: UTC\n");
        Path data = file("in.csv", "Anno 2023\nd,what,u10,u11\n152,temp_air,15,16\n152,rh,60,61\n");
        assertThat(Run.ok("validate", data, "--format", format, "-o", "-").out())
                .contains("2023-06-01T11:00:00Z,16,good,61,");
    }
}
