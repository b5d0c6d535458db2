package org.solqc.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.solqc.Validator;
import org.solqc.cli.Run;
import org.solqc.samples.Weather;
import org.solqc.support.text.Decimals;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

/** One table, saved in the ways that people and programs save tables. */
class SavedAgainTest {
    private static final List<String> OPTIONS = List.of("--lat", "46.8", "--lon", "7", "--tz", "UTC", "-o", "-");
    private static final String CLEAN = Weather.csv(
                    "", Weather.inTheValley("2023-04-12", 2, 60), List.of("ghi", "dni", "temp_air"))
            .replaceAll("(?m)^#.*\n", "");
    private static final Pattern STAMP = Pattern.compile("\\S{19}Z");

    @TempDir
    Path folder;

    private String flagged(byte[] bytes, Object... more) {
        return Run.ok("validate", Texts.write(folder, "säved again.dat", bytes), OPTIONS, List.of(more))
                .out();
    }

    private static String stamps(Function<ZonedDateTime, String> spelling) {
        return STAMP.matcher(CLEAN).replaceAll(stamp -> spelling.apply(ZonedDateTime.parse(stamp.group())));
    }

    private static String stamps(String pattern) {
        return stamps(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)::format);
    }

    private static String headed(String text, String header) {
        return header + text.substring(text.indexOf('\n'));
    }

    static Stream<Named<String>> texts() {
        List<String> rows = CLEAN.lines().skip(1).map(line -> line + "\n").toList();
        List<String> shuffled = new ArrayList<>(rows);
        Collections.shuffle(shuffled, new Random(1));
        String header = CLEAN.lines().findFirst().orElseThrow() + "\n";
        return Stream.of(
                Named.of("Windows line ends", CLEAN.replace("\n", "\r\n")),
                Named.of("old Mac line ends", CLEAN.replace("\n", "\r")),
                Named.of(
                        "semicolons and decimal commas", CLEAN.replace(',', ';').replace('.', ',')),
                Named.of("tabs", CLEAN.replace(',', '\t')),
                Named.of("spaces", stamps("uuuu-MM-dd HH:mm").replace(",", "   ")),
                Named.of(
                        "quotes and decimal commas",
                        CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace('.', ',')),
                Named.of("trailing separators and empty rows", CLEAN.replace("\n", ",,\n,,,,,\n\n")),
                Named.of(
                        "titles, comments and a footer",
                        "Valley station\nExported,2023-05-01\n\n"
                                + CLEAN.replace("2023-04-13T00", "# new day\n2023-04-13T00") + "Total,1,2,3\n"),
                Named.of(
                        "aliases in any case",
                        headed(CLEAN, "TIMESTAMP,Global Horiz [W/m^2],BNI_avg,Air Temperature (°C)")),
                Named.of("a row of units", headed(CLEAN, "Time,SWD,DIR,Temp\n,W/m²,W m-2,deg C")),
                Named.of(
                        "two files joined",
                        header
                                + String.join("", rows.subList(0, 9))
                                + header
                                + String.join("", rows.subList(9, rows.size()))),
                Named.of("rows out of order", header + String.join("", shuffled)),
                Named.of("the time last", CLEAN.replaceAll("(?m)^([^,]+),(.*)$", "$2,$1")),
                Named.of("day first", stamps("dd/MM/uuuu HH:mm")),
                Named.of("month first with AM and PM", stamps("M/d/uuuu h:mm a")),
                Named.of("dots and two-digit years", stamps("dd.MM.uu HH:mm")),
                Named.of("month names", stamps("d-MMM-uuuu HH:mm:ss")),
                Named.of("digits alone", stamps("uuuuMMddHHmm")),
                Named.of("date and time apart", headed(stamps("uuuu-MM-dd,HH:mm"), "date,time,ghi,dni,temp_air")),
                Named.of("year and day of year", headed(stamps("uuuu,D,Hmm"), "year,doy,hhmm,ghi,dni,temp_air")),
                Named.of(
                        "midnight as 24:00",
                        stamps(time ->
                                time.getHour() == 0 ? time.toLocalDate().minusDays(1) + " 24:00" : time.toString())),
                Named.of(
                        "another offset",
                        stamps(time -> time.withZoneSameInstant(ZoneOffset.ofHoursMinutes(5, 30))
                                .toString())),
                Named.of("epoch seconds", stamps(time -> String.valueOf(time.toEpochSecond()))),
                Named.of(
                        "workbook serials",
                        stamps(time -> Decimals.fixed(25_569 + time.toEpochSecond() / 86_400.0, 7))));
    }

    @ParameterizedTest
    @MethodSource("texts")
    void itGivesTheCleanResult(String text) {
        assertThat(flagged(text.getBytes(UTF_8))).isEqualTo(flagged(CLEAN.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void soDoesEveryEncodingAlsoOfProfileAndStationFile(Charset charset, boolean marked) {
        UnaryOperator<String> windows = text -> (marked ? "\uFEFF" : "") + text.replace("\n", "\r\n");
        Path profile = Texts.write(
                folder,
                "p.yaml",
                windows.apply("# Zürich\nextends: endorse\nparameters:\n  temp_air.rare.max: 9\n")
                        .getBytes(charset));
        Path station = Texts.write(
                folder,
                "s.yaml",
                windows.apply("columns:\n  temp_air: Température [°C]\n").getBytes(charset));
        assertThat(flagged(
                        windows.apply(headed(CLEAN, "time,ghi,dni,Température [°C]"))
                                .getBytes(charset),
                        "--profile",
                        profile,
                        "--station",
                        station))
                .isEqualTo(flagged(CLEAN.getBytes(UTF_8), "--set", "temp_air.rare.max=9"))
                .contains("temp_air.rare");
    }

    @Test
    void soDoArchives() throws IOException {
        ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzipped)) {
            out.write(CLEAN.getBytes(UTF_8));
        }
        assertThat(flagged(gzipped.toByteArray()))
                .isEqualTo(flagged(Samples.zip(Map.of("README.txt", "hello", "data/a.csv", CLEAN))))
                .isEqualTo(flagged(CLEAN.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @CsvSource({
        "ghi,kW/m2,0.5,500",
        "ghi,Wh/m2,500,500",
        "ghi,kWh/m2,0.5,500",
        "ghi,J/cm2,180,500",
        "ghi,kJ/m2,1800,500",
        "ghi,MJ/m2,1.8,500",
        "ghi,langley,45,523",
        "temp_air,K,293.15,20",
        "temp_air,degF,68,20",
        "wind_speed,km/h,36,10",
        "wind_speed,knots,9,4.63",
        "pressure,kPa,95,950",
        "pressure,Pa,95000,950",
        "sunshine_duration,min,30,0.5"
    })
    void aUnitIsConvertedForTheRulesAndKeptInTheOutput(String variable, String unit, double given, double standard) {
        Path file = Texts.write(
                folder, "in.csv", "time," + variable + " [" + unit + "]\n2023-06-01T12:00Z," + given + "\n");
        List<Double> seen = new ArrayList<>();
        Validator.of("endorse")
                .validate(Input.files(file).lat(45).lon(0).step("1h"), row -> seen.add(row.value(variable)));
        assertThat(seen).containsExactly(standard);
        assertThat(Csv.number(
                        Run.rows("validate", file, "--lat", 45, "--lon", 0, "--step", "1h")
                                .get(0),
                        variable + " [" + unit + "]"))
                .isEqualTo(given);
    }
}
