package org.solqc.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.solqc.cli.Run;
import org.solqc.testing.Texts;

/** Two invented rows in each network's layout. */
class NetworksTest {
    private static final String DAVIS = """
                              Temp     Hi    Low   Out         Wind        Wind    Hi    Hi   Wind   Heat            Solar Hi Solar
              Date    Time     Out   Temp   Temp   Hum    Dew Speed   Dir   Run Speed   Dir  Chill  Index      Bar    Rad.    Rad.
            ----------------------------------------------------------------------------------------------------------------------
            13/06/23  12:00   21.5   22.0   21.0    60    9.1   7.2    NW  1.20   9.0    NW   21.5   21.5   1017.9     800     900
            13/06/23  12:10   21.6   22.0   21.0    60    9.1   7.2   ---  1.20   9.0    NW   21.5   21.5   1017.9     810     900
            """;

    private static final String PANGAEA = """
            /* DATA DESCRIPTION:
            Coverage:\tMEDIAN LATITUDE: 20.0 * MEDIAN LONGITUDE: 10.0
            Event(s):\tAAA (North) * LATITUDE: 50.0 * LONGITUDE: 5.0 * ELEVATION: 100.0 m
            \tBBB (South) * LATITUDE: -10.0 * LONGITUDE: 15.0 * ELEVATION: 900.0 m
            */
            Event\tDate/Time\tSWD [W/m**2]
            AAA\t2023-06-01T12:00\t700
            AAA\t2023-06-01T12:01\t700
            BBB\t2023-06-01T12:00\t600
            BBB\t2023-06-01T12:01\t600
            """;

    @TempDir
    Path folder;

    /** The format; then its first stamp, label, latitude, flags and the first variable with its unit and highest value. */
    static Stream<Arguments> networks() {
        String dwd =
                "STATIONS_ID;MESS_DATUM;  QN;DS_10;GS_10;SD_10;LS_10;eor\n 1;%1$s06011200; 3; 9.0; 48.0; 0.167;-999;eor\n 1;%1$s06011210; 3; 9.0; 48.6; 0.167;-999;eor\n";
        String uscrn = "99999 20230601 %s 20230601 0500 3 -111.17 32.24 ";
        return Stream.of(
                Arguments.of("dwd-10min", "2023-06-01T12:00:00Z end null {} ghi J/cm2 48.6", dwd.formatted(2023)),
                Arguments.of("dwd-10min-1999", "1999-06-01T11:00:00Z end null {} ghi J/cm2 48.6", dwd.formatted(1999)),
                Arguments.of("midas", "2023-06-01T12:00:00Z end 51.5 {1:1,3:1} ghi kJ/m2 2900", """
                        Conventions,G,BADC-CSV,1
                        location,G,51.5,-0.5
                        data
                        ob_end_time,ob_hour_count,src_id,glbl_irad_amt,glbl_irad_amt_q
                        2023-06-01 12:00:00,1,7,2880,106
                        2023-06-01 13:00:00,1,7,2900,2206
                        2023-06-01 23:59:00,24,7,28000,6
                        end data
                        """),
                Arguments.of(
                        "meteoswiss-daily",
                        "2023-06-01 start null {} ghi W/m2 310",
                        "station_abbr;reference_timestamp;gre000d0\nXXX;01.06.2023 00:00;300\nXXX;02.06.2023 00:00;310\n"),
                Arguments.of(
                        "meteoswiss",
                        "2023-06-01T12:00:00Z end null {} ghi W/m2 810",
                        "stn;time;gre000h0\nXXX;2023060112;800\nXXX;2023060113;810\n"),
                Arguments.of("smhi", "2023-06-01T12:00:00Z end 57.5 {1:1} ghi W/m2 810", """
                        Stationsnamn;Klimatnummer
                        Dal;1

                        Parameternamn;Beskrivning;Enhet
                        Global Irradians (svenska stationer);timme;watt per square metre

                        Tidsperiod (fr.o.m);Tidsperiod (t.o.m);Höjd;Latitud (decimalgrader);Longitud (decimalgrader)
                        2008-01-01 00:00:00;2010-10-06 23:59:59;30.0;57.4;11.9
                        2010-10-07 00:00:00;2023-06-01 13:00:00;94.0;57.5;11.9

                        Datum;Tid (UTC);Global Irradians (svenska stationer);Kvalitet;;Tidsutsnitt:
                        2023-06-01;12:00:00;800;G;;En rad
                        2023-06-01;13:00:00;810;Y
                        2023-06-01;14:00:00;700;G
                        """),
                Arguments.of(
                        "bom-daily",
                        "2023-06-01 start null {} ghi MJ/m2 9.5",
                        "Product code,Bureau of Meteorology station number,Year,Month,Day,Daily global solar exposure (MJ/m*m)\nX,1,2023,06,01,9.5\nX,1,2023,06,02,\n"),
                Arguments.of(
                        "uscrn",
                        "2023-06-01T12:00:00Z end 32.24 {2:1} ghi W/m2 81",
                        uscrn.formatted("1200") + "20.1 0.0 80 0 4.4 C 0 50 0 -99.000 -9999.0 24 0 0.78 0\n"
                                + uscrn.formatted("1205") + "20.1 0.0 81 3 4.4 C 0 50 0 -99.000 -9999.0 24 0 0.78 0\n"),
                Arguments.of(
                        "uscrn-hourly",
                        "2023-06-01T12:00:00Z end 32.24 {} ghi W/m2 80",
                        uscrn.formatted("1200") + "20 20 21 19 0.0 80 0 90 0 70 0 C 4 0 5 0 3 0 50 0"
                                + " -99.000".repeat(10) + "\n"),
                Arguments.of(
                        "uscrn-daily",
                        "2023-06-01 start 32.24 {} ghi MJ/m2 30.5",
                        "99999 20230601 3 -111.17 32.24 30 20 25 25 0.0 30.5 C 40 20 30 60 20 40"
                                + " -99.000".repeat(10) + "\n"),
                Arguments.of(
                        "sonda",
                        "2023-06-01T15:00:00Z start null {} ghi W/m2 810",
                        "30;2023;152;900;800;700;100;380;N/S;N/S;22;80;948;N/S;N/S;N/S\n30;2023;152;901;810;700;100;380;N/S;N/S;22;80;948;N/S;N/S;N/S\n"),
                Arguments.of(
                        "srml",
                        "2023-06-01T20:00:00Z end null {1:1} ghi W/m2 810",
                        "99999\t2023\t1001\t0\t2010\t0\n152\t1200\t800\t12\t700\t12\n152\t1201\t810\t13\t-999\t99\n"),
                Arguments.of("davis", "2023-06-13T12:00:00 end null {} ghi W/m2 810", DAVIS),
                Arguments.of(
                        "davis-us", "2023-06-13T12:00:00 end null {} ghi W/m2 810", DAVIS.replace("1017.9", "30.058")),
                Arguments.of(
                        "nsrdb",
                        "2023-06-01T19:00:00Z middle 40.5 {3:1} ghi W/m2 810",
                        "Source,Location ID,Latitude,Longitude,Time Zone,Elevation,Local Time Zone\nNSRDB,1,40.5,-108.5,-7,2168,-7\nYear,Month,Day,Hour,Minute,GHI,Fill Flag\n2023,6,1,12,0,800,0\n2023,6,1,12,30,810,1\n"),
                Arguments.of(
                        "tmy3",
                        "1988-06-01T17:00:00Z end 36.1 {} ghi W/m2 810",
                        "999999,\"VALLEY\",NC,-5.0,36.100,-79.950,273\nDate (MM/DD/YYYY),Time (HH:MM),GHI (W/m^2),GHI uncert (%)\n06/01/1988,12:00,800,9\n06/01/1988,13:00,810,9\n"),
                Arguments.of("epw", "1995-06-01T11:00:00Z end 52.3 {} ghi W/m2 800", """
                        LOCATION,VALLEY,-,NLD,None,0,52.30,4.77,1.0,-2.0
                        DESIGN CONDITIONS,0
                        TYPICAL,0
                        GROUND,0
                        HOLIDAYS,No
                        COMMENTS 1,
                        COMMENTS 2,
                        DATA PERIODS,1
                        1995,6,1,12,60,?,15,5,60,100100,1100,1320,300,800,700,100,0,0,0,0,340,6.7,6,6
                        1995,6,1,13,60,?,15,5,60,100100,1100,1320,300,9999,700,100,0,0,0,0,340,6.7,6,6
                        """),
                Arguments.of(
                        "pvgis",
                        "2018-06-01T12:00:00Z middle 45 {} ghi W/m2 810",
                        "Latitude (decimal degrees): 45.000\nLongitude (decimal degrees): 8.000\nmonth,year\n1,2018\n2,2007\n3,2009\ntime(UTC),T2m,G(h)\n20180601:1200,20,800\n20180601:1300,21,810\n\nT2m: air\nMade up, 2023\n"),
                Arguments.of("cams", "2023-06-01T12:00:00Z start 55.5 {} ghi Wh/m2 13.6", """
                        # Latitude (positive North, ISO 19115): 55.5
                        # Longitude (positive East, ISO 19115): 12.5
                        # Time reference: Universal time (UT)
                        # Observation period;TOA;Clear sky GHI;GHI
                        2023-06-01T12:00:00.0/2023-06-01T12:01:00.0;18;14;13.5
                        2023-06-01T12:01:00.0/2023-06-01T12:02:00.0;18;14;13.6
                        """),
                Arguments.of(
                        "nasa-power",
                        "2023-06-01 start 48 {} ghi kWh/m2/day 7.3",
                        "-BEGIN HEADER-\nNASA/POWER Daily\nLocation: Latitude  48.0   Longitude 11.0\nALLSKY_SFC_SW_DWN  Shortwave (kW-hr/m^2/day)\n-END HEADER-\nYEAR,MO,DY,ALLSKY_SFC_SW_DWN\n2023,6,1,5.2\n2023,6,2,7.3\n"),
                Arguments.of(
                        "fluxnet",
                        "2023-06-01T12:00:00 start null {3:1} temp_air degC 21",
                        "TIMESTAMP_START,TIMESTAMP_END,TA_F,TA_F_QC\n202306011200,202306011230,20,0\n202306011230,202306011300,21,2\n"),
                Arguments.of(
                        "fluxnet",
                        "2023-06-01T12:00:00 start null {} pressure kPa 99.5",
                        "TIMESTAMP,PA_1_1_1,PA_1_2_1,VPD_F\n202306011200,99.5,98,-9999\n202306011230,99.4,98,-9999\n"),
                Arguments.of(
                        "fluxnet-daily",
                        "2023-06-01 start null {3:1} ghi W/m2 310",
                        "TIMESTAMP,SW_IN_F,SW_IN_F_QC\n20230601,300,1\n20230602,310,0.75\n"),
                Arguments.of(
                        "reddyproc",
                        "2023-06-01T12:00:00 end null {} ghi W/m2 810",
                        "Year\tDoY\tHour\tRg\n-\t-\t-\tWm-2\n2023\t152\t12\t800\n2023\t152\t12.5\t810\n"),
                Arguments.of(
                        "open-meteo",
                        "2023-12-01T10:00:00Z end 46.8 {} dni W/m2 810",
                        "latitude,longitude,elevation,utc_offset_seconds,timezone\n46.8,7,490,7200,Europe/Berlin\n\ntime,direct_radiation (W/m²),direct_normal_irradiance (W/m²)\n2023-12-01T12:00,200,800\n2023-12-01T13:00,200,810\n"),
                Arguments.of(
                        "smet",
                        "2023-06-01T11:00:00Z start 46.8 {} temp_air K 294.15",
                        "SMET 1.1 ASCII\n[HEADER]\nlatitude = 46.8\nlongitude = 9.8\ntz = 1\nfields = timestamp TA\nunits_offset = 0 273.15\n[DATA]\n2023-06-01T12:00 20\n2023-06-01T12:30 21\n"),
                Arguments.of(
                        "nead",
                        "2023-06-01T12:00:00Z end 65.7 {} ghi W/m2 810",
                        "# NEAD 1.0 UTF-8\n# geometry = POINTZ (-39.6 65.7 900)\n# timestamp_meaning = end\n# timezone = 0\n# fields = timestamp,ISWR\n# units = time,W/m^2\n# [DATA]\n2023-06-01T12:00,800\n2023-06-01T13:00,810\n"));
    }

    private String whatIsRead(String text) {
        JsonNode read = Run.summary("inspect", Texts.write(folder, "in.txt", text));
        Map.Entry<String, JsonNode> first =
                read.get("columns").properties().iterator().next();
        assertThat(read.get("warnings")).isEmpty();
        return Stream.of(
                        read.at("/files/0/format"),
                        read.get("first"),
                        read.get("label"),
                        read.at("/station/lat"),
                        read.get("source_flags"),
                        first.getKey(),
                        first.getValue().get("unit"),
                        first.getValue().get("max"))
                .map(part -> part.toString().replace("\"", ""))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("networks")
    void aNetworksFileGivesItsClockPositionFlagsAndUnitsHoweverItWasSaved(String format, String expected, String text) {
        assertThat(List.of(text, "\uFEFF" + text.replace("\n", "\r\n"), "My notes\n\n" + text))
                .allSatisfy(saved -> assertThat(whatIsRead(saved)).isEqualTo(format + " " + expected));
    }

    @Test
    void aDavisBarometerInInchesMeansAmericanUnits() {
        assertThat(Hours.columns(Texts.write(folder, "in.txt", DAVIS)))
                .contains("temp_air=Temp Out [degC]", "wind_speed=Wind Speed [km/h]");
        assertThat(Hours.columns(Texts.write(folder, "in.txt", DAVIS.replace("1017.9", "30.058"))))
                .contains("temp_air=Temp Out [degF]", "wind_speed=Wind Speed [mph]");
    }

    @Test
    void twoEventsAreAskedAboutAndEachHasItsOwnPosition() {
        Path file = Texts.write(folder, "in.tab", PANGAEA);
        assertThat(Run.refusal("validate", file)).contains("line 9", "--where Event=AAA");
        assertThat(Run.summary("validate", file, "--where", "Event=BBB").get("station"))
                .hasToString("{\"lat\":-10,\"lon\":15,\"alt\":900,\"name\":\"South\"}");
        assertThat(Run.refusal(
                        "validate", Texts.write(folder, "in.tab", PANGAEA.replaceAll("(?m)^(Event|AAA|BBB)\t", ""))))
                .contains("several positions", "--lat");
    }

    @Test
    void tenthsThatATitleStatesAndAFormatScalesAreDividedOnce() {
        Path file = Texts.write(
                folder,
                "in.txt",
                "TG = Daily mean temperature (in 0.1 degrees Celsius)\n# STN,YYYYMMDD,TG\n1,20230601,155\n");
        assertThat(Run.rows("validate", file).get(0)).containsEntry("temp_air", "15.5");
    }
}
