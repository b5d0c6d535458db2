package org.solqc.input.netcdf;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Packaged;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

/** The CF conventions, on files that netCDF's own library writes from the text that {@code ncgen} reads. */
class ConventionsTest {
    private static final String TIME = "double time(time); time:units = \"hours since 2023-06-01\";";
    private static final String GHI =
            "ghi:units = \"W m-2\"; ghi:standard_name = \"surface_downwelling_shortwave_flux_in_air\";";
    private static final String PLACE = ":latitude = 46.8; :longitude = 7.;";
    private static final String HOURS = "time = 10, 11, 12, 13;";
    private static final String VALUES = "ghi = 500, 600, 700, 650;";

    @TempDir
    Path folder;

    private int files;

    private Path made(String kind, String dimensions, String variables, String data) {
        Assumptions.assumeTrue(Packaged.in(folder).shell("command -v ncgen").status() == 0, "ncgen is not installed");
        String name = "file" + files++;
        Texts.write(
                folder,
                name + ".cdl",
                "netcdf made { dimensions: " + dimensions + " variables: " + variables + " data: " + data + " }");
        Packaged.in(folder)
                .shell("ncgen -k " + kind + " -o " + name + ".nc " + name + ".cdl")
                .succeeded();
        return folder.resolve(name + ".nc");
    }

    private Path fourHours(String variables, String data) {
        return made("nc4", "time = 4;", TIME + variables + PLACE, HOURS + data);
    }

    private static List<String> column(String header, Object... arguments) {
        return Csv.column(Run.rows("validate", List.of(arguments), "--profile", "recommended"), header);
    }

    @ParameterizedTest
    @ValueSource(ints = {900, 3000, 5000, 70_000})
    void longAttributesHideNoOther(int length) {
        IntFunction<String> many = owner -> IntStream.range(0, 12)
                .mapToObj(i ->
                        (owner == 0 ? "" : "ghi") + ":note" + i + " = \"" + "x".repeat(i % 4 == 0 ? length : 5) + "\";")
                .collect(Collectors.joining());
        Path file = fourHours(
                "float ghi(time);" + many.apply(1) + "ghi:units = \"kW m-2\";" + many.apply(0),
                "ghi = 0.5, 0.6, 0.7, 0.65;");
        assertThat(column("ghi [kW/m2]", file)).containsExactly("0.5", "0.6", "0.7", "0.65");
    }

    @ParameterizedTest
    @CsvSource({
        "no_error error, bad",
        "good not_good, suspect",
        "valid not_valid, bad",
        "passed spike, suspect",
        "not_suspect suspect, suspect",
        "usable unusable, bad"
    })
    void aFlagsMeaningIsReadWithItsNegation(String meanings, String flag) {
        Path file = fourHours(
                "float ghi(time);" + GHI
                        + "ghi:ancillary_variables = \"q\"; byte q(time); q:flag_values = 0b, 1b; q:flag_meanings = \""
                        + meanings + "\";",
                VALUES + "q = 0, 1, 0, 0;");
        assertThat(column("ghi_flag", file)).containsExactly("good", flag, "good", "good");
    }

    @Test
    void meaningsThatSayNothingAreAskedAbout() {
        Path file = fourHours(
                "float ghi(time);" + GHI
                        + "ghi:ancillary_variables = \"q\"; byte q(time); q:flag_values = 0b, 1b; q:flag_meanings = \"green red\";",
                VALUES + "q = 0, 1, 0, 0;");
        assertThat(Run.refusal("validate", file)).contains("'green'", "--ignore-source-flags", "--format");
        assertThat(column("ghi_flag", file, "--ignore-source-flags")).containsOnly("good");
        assertThat(column(
                        "ghi_flag",
                        file,
                        "--format",
                        Texts.write(folder, "f.yaml", "flags: {wrdc: {green: 0, red: 2}}")))
                .containsExactly("good", "bad", "good", "good");
    }

    @Test
    void boundsMayHaveUnitsOfTheirOwn() {
        Path file = made(
                "nc4",
                "time = 2; two = 2;",
                TIME
                        + "time:bounds = \"edges\"; int edges(time, two); edges:units = \"minutes since 2023-06-01 09:00\"; float ghi(time);"
                        + GHI + PLACE,
                "time = 10, 11; edges = 0, 60, 60, 120; ghi = 500, 600;");

        assertThat(Run.summary("validate", file).get("label").asText()).isEqualTo("end");
    }

    @Test
    void anUnknownStandardNameIsNoneAndTheDayOfEcmwfsDailySumsIsAskedFor() {
        Path file = fourHours(
                "float t2m(time); t2m:units = \"K\"; t2m:standard_name = \"unknown\";", "t2m = 290, 291, 292, 293;");
        assertThat(column("temp_air [K]", file)).startsWith("290");

        Path days = made(
                "nc4",
                "time = 2;",
                TIME + "float ssrd(time); ssrd:units = \"J m**-2\"; ssrd:GRIB_stepType = \"accum\";" + PLACE,
                "time = 24, 48; ssrd = 2e7, 2.5e7;");
        assertThat(Run.refusal("validate", days)).contains("--label start", "--label end");
        assertThat(column("time", days, "--label", "start")).startsWith("2023-06-02");
        assertThat(column("time", days, "--label", "end")).startsWith("2023-06-01");
    }

    @Test
    void everyFlagVariableCounts() {
        Path file = fourHours(
                "float ghi(time);" + GHI
                        + "ghi:ancillary_variables = \"a b\"; byte a(time); a:flag_values = 1b, 4b; a:flag_meanings = \"pass fail\";"
                        + "byte b(time); b:flag_masks = 1b, -128b; b:flag_meanings = \"good tilted\";",
                VALUES + "a = 1, 4, 1, 1; b = 1, 1, 1, -128;");
        assertThat(column("ghi_flag", file)).containsExactly("good", "bad", "good", "suspect");
    }

    @Test
    void aValidRangeIsPackedAndUnsignedLikeItsValuesUnlessItsTypeSaysOtherwise() {
        Path unsigned = fourHours(
                "short ghi(time);" + GHI
                        + "ghi:_Unsigned = \"true\"; ghi:scale_factor = 0.02; ghi:valid_range = 0s, -31000s;",
                "ghi = 25000, 30000, -30536, 32500;");
        assertThat(column("ghi", unsigned)).containsExactly("500", "600", "", "650");
        assertThat(Run.ok("validate", unsigned).err()).contains("1 value outside", "valid_max");
        Path unpacked = fourHours(
                "short ghi(time);" + GHI + "ghi:scale_factor = 0.1; ghi:valid_max = 1500.f;",
                "ghi = 5000, 6000, 7000, 6500;");
        assertThat(column("ghi", unpacked)).containsExactly("500", "600", "700", "650");
        assertThat(Run.ok("validate", unpacked).err()).contains("valid_max");
    }

    @Test
    void aStandardNameOrADescriptionBeatsTheName() {
        Path file = fourHours(
                "float ghi(time);" + GHI
                        + "float wind(time); wind:standard_name = \"wind_speed_of_gust\"; float humidity(time); humidity:standard_name = \"specific_humidity\";"
                        + "float temp(time); temp:standard_name = \"air_potential_temperature\"; float u10(time); u10:units = \"m s**-1\"; u10:long_name = \"10 metre U wind component\";"
                        + "float alt; alt:standard_name = \"height\"; float z; z:standard_name = \"surface_altitude\"; z:units = \"km\";",
                VALUES
                        + "wind = 9, 9, 8, 9; humidity = 1, 1, 1, 1; temp = 290, 291, 292, 293; u10 = 1, 2, -1, 0; alt = 2; z = 1.6;");
        JsonNode summary = Run.summary("validate", file);
        assertThat(summary.get("variables").fieldNames()).toIterable().containsExactly("ghi");
        assertThat(summary.at("/station/alt").asDouble()).isEqualTo(1600);
    }

    @ParameterizedTest
    @CsvSource({
        "temp, Back of module temperature, temp_air, false",
        "temp, Pyranometer body temperature, temp_air, false",
        "temp, Air temperature over water, temp_air, true",
        "press, Mean sea level pressure, pressure, false",
        "press, Pressure at 490 m above sea level, pressure, true",
        "direct, Direct irradiance on a horizontal surface, dni, false",
        "direct, Direct normal irradiance, dni, true",
        "global, Global irradiance in the plane of array, ghi, false"
    })
    void aLongNameTellsAnotherQuantityFromTheUsualOne(String name, String description, String variable, boolean read) {
        Path file = fourHours(
                "float wind_speed(time); float " + name + "(time); " + name + ":long_name = \"" + description + "\";",
                "wind_speed = 1, 2, 3, 2; " + name
                        + (name.equals("temp") ? " = 20, 21, 22, 21;" : " = 950, 951, 952, 951;"));
        assertThat(Run.summary("validate", file).get("variables").has(variable)).isEqualTo(read);
    }

    @Test
    void aMaximumIsNotReadAndTheRefusalSaysWhy() {
        Path file = fourHours("float ghi(time);" + GHI + "ghi:cell_methods = \"time: maximum\";", VALUES);
        assertThat(Run.refusal("validate", file)).contains("describes 'ghi' as another quantity, or as a maximum");
    }

    @ParameterizedTest
    @CsvSource({"UTC+1, true", "local standard time, true", "UTC, false", "GMT, false"})
    void aZoneBesideTheUnitsOfTheTimeIsNotIgnoredInSilence(String zone, boolean warned) {
        Path file = fourHours("float ghi(time);" + GHI + "time:time_zone = \"" + zone + "\";", VALUES);
        assertThat(Run.ok("validate", file).err().contains("give it with --tz")).isEqualTo(warned);
        assertThat(Run.ok("validate", file, "--tz", "UTC+1").err()).doesNotContain("give it with --tz");
    }

    @Test
    void aWrongChecksumIsRefused() {
        Path file = fourHours("float ghi(time);" + GHI + "ghi:_Fletcher32 = \"true\"; ghi:_ChunkSizes = 4;", VALUES);
        assertThat(column("ghi", file)).containsExactly("500", "600", "700", "650");
        byte[] bytes = Texts.bytes(file);
        ByteBuffer numbers = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        numbers.putFloat(
                IntStream.range(0, bytes.length - 8)
                        .filter(at -> numbers.getFloat(at) == 500 && numbers.getFloat(at + 4) == 600)
                        .findFirst()
                        .orElseThrow(),
                510);
        assertThat(Run.refusal("validate", Texts.write(folder, "damaged.nc", bytes)))
                .contains("damaged");
    }

    @Test
    void aVariableWithFewerRecordsEndsInMissingValues() {
        assertThat(column("ghi", Real.smallCase("netcdf/short-variable.nc")))
                .containsExactly("500", "600", "700", "650", "", "");
    }

    @Test
    void fallingTimesHaveFallingBounds() {
        Path file = made(
                "nc3",
                "time = 4; nv = 2;",
                TIME + "time:bounds = \"b\"; double b(time, nv); float ghi(time);" + GHI + PLACE,
                "time = 13, 12, 11, 10; b = 13, 12, 12, 11, 11, 10, 10, 9;" + VALUES);
        assertThat(Run.summary("validate", file).get("label").asText()).isEqualTo("end");
    }

    private static Stream<Arguments> formsOfTwoStations() {
        String twice = "time = 10, 11, 10, 11;";
        return Stream.of("nc3", "nc4")
                .flatMap(kind -> Stream.of(
                        Arguments.of(
                                kind,
                                "time = 2;",
                                TIME + "float ghi(station, time);",
                                "time = 10, 11; ghi = 1, 2, 500, 600;"),
                        Arguments.of(
                                kind,
                                "time = 2;",
                                TIME + "float ghi(time, station);",
                                "time = 10, 11; ghi = 1, 500, 2, 600;"),
                        Arguments.of(
                                kind,
                                "obs = 2;",
                                TIME.replace("(time)", "(station, obs)") + "float ghi(station, obs);",
                                "time = 3, 4, 10, 11; ghi = 1, 2, 500, 600;"),
                        Arguments.of(
                                kind,
                                "time = 4;",
                                TIME + "int size(station); size:sample_dimension = \"time\"; float ghi(time);",
                                twice + "size = 2, 2; ghi = 1, 2, 500, 600;"),
                        Arguments.of(
                                kind,
                                "time = 4;",
                                TIME + "int of(time); of:instance_dimension = \"station\"; float ghi(time);",
                                twice + "of = 1, 0, 0, 1; ghi = 500, 2, 1, 600;")));
    }

    @ParameterizedTest
    @MethodSource("formsOfTwoStations")
    void oneOfSeveralStationsIsPickedByItsNameOrItsPlace(
            String kind, String dimensions, String variables, String data) {
        Path file = made(
                kind,
                "station = 2; letters = 6;" + dimensions,
                "char name(station, letters); float lat(station); float lon(station);" + variables + GHI,
                "name = \"far\", \"valley\"; lat = -30, 46.8; lon = 120, 7;" + data);
        assertThat(Run.refusal("validate", file)).contains("--lat", "--where name=", "'valley'");
        for (List<String> choice :
                List.of(List.of("--where", "name=valley"), List.of("--lat", "46.7", "--lon", "7.1"))) {
            assertThat(Run.ok("validate", file, choice, "-o", "-").out())
                    .hasLineCount(3)
                    .contains("T10:00:00Z,500,good", "T11:00:00Z,600,good");
        }
        assertThat(Run.refusal("validate", file, "--where", "name=vally")).contains("Did you mean 'valley'?");
    }

    @Test
    void aGridAsAReferenceGivesTheStationsOwnCell() {
        Path grid = made(
                "nc4",
                "time = 2; y = 2; x = 3;",
                TIME
                        + "float y(y); y:units = \"degrees_north\"; float x(x); x:units = \"degrees_east\"; float ghi(time, y, x);"
                        + GHI,
                "time = 10, 11; y = 47, 46.75; x = 352.75, 353, 353.25; ghi = 1, 2, 3, 4, 500, 6, 1, 2, 3, 4, 600, 6;");
        List<String> place = List.of("--lat", "46.8", "--lon", "-7.05");
        assertThat(column("ghi", grid, place)).containsExactly("500", "600");
        Path own = Texts.write(folder, "own.csv", "time,ghi\n2023-06-01T10:00Z,1\n2023-06-01T11:00Z,600\n");
        assertThat(column("failed", own, place, "--reference", grid).get(0)).contains("reference");
    }

    private Path era5(int stepHours, IntUnaryOperator value) {
        Function<IntUnaryOperator, String> listed = each -> IntStream.rangeClosed(1, 48 / stepHours)
                .mapToObj(i -> "" + each.applyAsInt(i * stepHours))
                .collect(Collectors.joining(","));
        return made(
                "nc4",
                "time = " + 48 / stepHours + ";",
                TIME + "float ssrd(time); ssrd:units = \"J m**-2\";" + PLACE,
                "time = " + listed.apply(hour -> hour) + "; ssrd = " + listed.apply(value) + ";");
    }

    @Test
    void theLengthOfEcmwfsSumsIsFoundOrAskedFor() {
        IntUnaryOperator ofHour = hour -> 300_000 * Math.max(0, 7 - Math.abs(hour % 24 - 12));
        Path hourly = era5(1, ofHour);
        assertThat(Run.summary("validate", hourly).get("label").asText()).isEqualTo("end");
        Path running = era5(
                1,
                hour -> IntStream.rangeClosed(1, (hour - 1) % 24 + 1)
                        .map(ofHour)
                        .sum());
        assertThat(column("ghi [J/m2]", running)).isEqualTo(column("ghi [J/m2]", hourly));
        Path everyThird = era5(3, ofHour);
        assertThat(Run.refusal("validate", everyThird)).contains("--step 1h");
        assertThat(Run.rows("totals", everyThird, "--step", "1h", "--period", "day", "--day", "UTC"))
                .allMatch(day -> !day.get("ghi_flag").equals("0"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"alt", "lat", "station", "time_bounds"})
    void aVariableOfOnesOwnMayHaveTheNameOfACoordinate(String name) {
        Path csv = Texts.write(folder, "in.csv", "time,ghi,x\n2023-06-01T10:00Z,500,1\n2023-06-01T11:00Z,600,2\n");
        Path file = folder.resolve("out.nc");
        Run.ok("validate", csv, "--lat", 46.8, "--lon", 7, "--alt", 490, "--column", name + "=x", "-o", file);
        Assumptions.assumeTrue(Packaged.in(folder).shell("command -v ncdump").status() == 0, "ncdump is not installed");
        assertThat(Packaged.in(folder).shell("ncdump out.nc").succeeded().out()).contains(" " + name + " = 1, 2 ;");
        assertThat(Run.summary("validate", file).get("station").toString())
                .contains("\"lat\":46.8,\"lon\":7,\"alt\":490");
        assertThat(column(name, file, "--column", name + "=" + name)).containsExactly("1", "2");
    }
}
