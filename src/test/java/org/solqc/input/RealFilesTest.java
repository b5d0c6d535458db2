package org.solqc.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

/** Each real file against its own text, which the test takes apart in the plainest way. */
class RealFilesTest {
    private static final List<String> SANDIA = List.of("--lat", "35.054", "--lon", "-106.539", "--tz", "UTC-7");

    private static String textOf(String name) throws IOException {
        if (name.endsWith(".zip")) {
            try (ZipFile zip = new ZipFile(Real.data(name).toFile())) {
                return new String(
                        zip.getInputStream(zip.stream()
                                        .filter(entry -> entry.getName().startsWith("produkt"))
                                        .findFirst()
                                        .orElseThrow())
                                .readAllBytes(),
                        UTF_8);
            }
        }
        return new String(
                Texts.bytes(Real.data(name)),
                name.contains("2231") ? StandardCharsets.UTF_16 : StandardCharsets.ISO_8859_1);
    }

    /** Where a position is not known, any will do to see the values. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        pangaea/DAA_radiation_2020-01.tab.gz | | 2020-01-01T00:00:00Z | 2020-01-31T23:59:00Z | 2020-.* | \\t | 2 | ghi
        pangaea/SPO_radiation_2017-04.tab.gz | | 2017-04-01T00:00:00Z | 2017-04-30T23:59:00Z | 2017-.* | \\t | 2 | ghi
        surfrad/slv16001.dat | | 2016-01-01T00:00:00Z | 2016-01-01T23:59:00Z | 2016 .* | ` +` | 12 | dni
        surfrad/psu17001.dat | | 2017-01-01T00:00:00Z | 2017-01-01T23:59:00Z | 2017 .* | ` +` | 8 | ghi
        surfrad/brw21001.dat | | 2021-01-01T00:00:00Z | 2021-01-01T00:17:00Z | 2021 .* | ` +` | 16 | lwd
        solrad/hnx19126.dat | | 2019-05-06T00:00:00Z | 2019-05-06T23:59:00Z | 2019 .* | ` +` | 12 | dhi
        csv/dtu_2025_03.csv | --lat 55.79 --lon 12.53 | 2025-03-01T00:00:00Z | 2025-03-31T23:59:00Z | 2025.* | , | 4 | lwd
        csv/SUN Hour.csv | --tz UTC+2 --column ghi=SunWM_Avg | 2022-12-31T22:00:00Z | 2023-12-16T21:00:00Z | \\d\\d/.* | ; | 6 | ghi
        csv/irradiance_RMIS_NREL.csv | --tz UTC-7 --lat 39.7 --lon -105.2 | 2019-02-01T07:05:00Z | 2019-02-06T07:00:00Z | 2/.* | , | 3 | ghi
        csv/nile.csv | --column volume=volume | 1871 | 1970 | 1.* | , | 1 | volume
        dwd/produkt_st_tag_19790101_20220831_05906.txt | | 1979-01-01 | 2022-08-31 | 5906.* | ; | 5 | ghi [J/cm2]
        dwd/stundenwerte_ST_05906_row.zip | | 1979-01-01T00:28:00Z | 2011-12-31T23:28:00Z | 5906.* | ; | 5 | ghi [J/cm2]
        knmi/etmgeg_260.txt.gz | --lat 52.1 --lon 5.18 | 1980-01-01 | 2020-03-27 | 260,.* | , | 20 | ghi [J/cm2]
        knmi/uurgeg_260_1991-2000.txt.gz | --lat 52.1 --lon 5.18 | 2000-01-01T01:00:00Z | 2001-01-01T00:00:00Z | 260,.* | , | 17 | relative_humidity
        inmet/INMET_NE_RN_A304_NATAL_01-01-2026_A_31-05-2026.CSV | | 2026-01-01T00:00:00Z | 2026-05-31T23:00:00Z | 2026.* | ; | 6 | ghi [kJ/m2]
        inmet/INMET_NE_PE_A307_PETROLINA_01-01-2026_A_31-05-2026.CSV | | 2026-01-01T00:00:00Z | 2026-05-31T23:00:00Z | 2026.* | ; | 6 | ghi [kJ/m2]
        toa5/MET_2015_11_11.dat | --lat 35 --lon -106.5 --tz UTC-7 | 2015-11-11T07:00:00Z | 2015-11-12T05:30:00Z | 11/11/.* | , | 12 | temp_air
        toa5/MET_2015_11_11_2231.dat | --lat 35 --lon -106.5 --tz UTC-7 | 2015-11-11T07:00:00Z | 2015-11-12T05:30:00Z | "?2015.* | , | 2 | ghi
        toa5/test_raw_DataTable2.txt.gz | --tz UTC --column temp_air=Asp_temp_L | 2022-05-16T12:30:00Z | 2022-08-03T23:50:00Z | "2022.* | , | 4 | temp_air
        midc/midc_20181014.txt | --lat 40 --lon -105 | 2018-10-14T07:00:00Z | 2018-10-15T06:59:00Z | 10/.* | , | 2 | ghi
        midc/midc_raw_20181018.txt | --lat 32.2 --lon -111 --column ghi=#8 | 2018-10-18T07:00:00Z | 2018-10-19T06:59:00Z | 0,.* | , | 7 | ghi
        midc/midc_raw_short_header_20191115.txt | --lat 30 --lon -92 | 2019-11-15T06:00:00Z | 2019-11-16T05:59:00Z | 0,.* | , | 9 | ghi
        """)
    void aTableGivesEveryValueOfItsColumn(
            String name,
            String options,
            String first,
            String last,
            String rowPattern,
            String separator,
            int field,
            String column)
            throws IOException {
        List<Map<String, String>> rows =
                Run.rows("validate", Real.data(name), options == null ? List.of() : List.of(options.split(" ", -1)));
        double[] inFile = textOf(name)
                .lines()
                .map(String::strip)
                .filter(line -> line.matches(rowPattern))
                .map(line -> Arrays.stream(line.split(separator, -1))
                        .skip(field)
                        .findFirst()
                        .orElse("")
                        .strip()
                        .replace(',', '.'))
                .mapToDouble(cell -> cell.matches("|NA|\"NAN\"|-999|-9999.9|-7999(\\.0)?")
                        ? Double.NaN
                        : Double.parseDouble(cell) + 0.0)
                .toArray();
        assertThat(List.of(rows.get(0).get("time"), rows.get(rows.size() - 1).get("time")))
                .containsExactly(first, last);
        assertThat(Arrays.mismatch(
                        rows.stream()
                                .mapToDouble(row -> Csv.number(row, column))
                                .toArray(),
                        inFile))
                .as("the first row that differs")
                .isEqualTo(-1);
    }

    @Test
    void anArchiveGivesEveryMinuteOfItsMonth() throws IOException {
        for (int month = 1; month <= 12; month++) {
            List<Map<String, String>> rows = Run.rows("validate", Real.abashiri(month));
            List<String> lines = textOf("bsrn/" + Real.abashiri(month).getFileName())
                    .lines()
                    .dropWhile(line -> !line.endsWith("0100"))
                    .skip(1)
                    .takeWhile(line -> !line.startsWith("*"))
                    .toList();
            assertThat(rows).hasSize(lines.size() / 2);
            assertThat(rows.get(0).get("time"))
                    .isEqualTo(YearMonth.of(2023, month).atDay(1) + "T00:00:00Z");
            assertThat(rows.get(rows.size() - 1).get("time"))
                    .isEqualTo(YearMonth.of(2023, month).atEndOfMonth() + "T23:59:00Z");
            for (int row = 0; row < rows.size(); row += 97) {
                assertThat(rows.get(row))
                        .containsEntry(
                                "dni",
                                lines.get(2 * row).strip().split(" +", -1)[6].replace("-999", ""))
                        .containsEntry(
                                "lwd",
                                lines.get(2 * row + 1)
                                        .strip()
                                        .split(" +", -1)[4]
                                        .replace("-999", ""));
            }
        }
    }

    @Test
    void aWrdcTableGivesItsDaysAndNotItsSums() {
        assertThat(Texts.list(Real.data("wrdc"))).allSatisfy(file -> {
            List<Map<String, String>> rows = Run.rows("validate", file);
            List<String> ninth = Arrays.stream(Texts.read(file)
                            .lines()
                            .filter(line -> line.matches(" *\\| *9 *\\|.*"))
                            .findFirst()
                            .orElseThrow()
                            .split("\\|", -1))
                    .map(String::strip)
                    .toList();
            assertThat(Csv.column(
                            rows.stream()
                                    .filter(row -> row.get("time").endsWith("-09"))
                                    .toList(),
                            "ghi [J/cm2]"))
                    .isEqualTo(IntStream.range(1, ninth.size() / 2)
                            .mapToObj(month -> ninth.get(2 * month).replaceAll("-.*", ""))
                            .toList());
            LocalDate first = LocalDate.parse(rows.get(0).get("time"));
            assertThat(first.toString())
                    .startsWith(file.toString().replaceAll(".*-|\\.txt", ""))
                    .endsWith("-01");
            assertThat(rows.get(rows.size() - 1).get("time"))
                    .isEqualTo(
                            first.plusMonths(ninth.size() / 2 - 1L).minusDays(1).toString());
        });
    }

    @Test
    void aWorkbookGivesItsSheet() throws IOException {
        List<Map<String, String>> rows = Run.rows("validate", Real.data("excel/nl1.xlsx"));
        try (ZipFile book = new ZipFile(Real.data("excel/nl1.xlsx").toFile())) {
            String sheet = new String(
                    book.getInputStream(book.getEntry("xl/worksheets/sheet1.xml"))
                            .readAllBytes(),
                    UTF_8);
            List<String> radiation = Pattern.compile("<c r=\"B(\\d+)\"[^>]*><v>([^<]*)")
                    .matcher(sheet)
                    .results()
                    .filter(cell -> Integer.parseInt(cell.group(1)) > 12)
                    .map(cell -> cell.group(2).replace("-999", ""))
                    .toList();
            assertThat(Csv.column(rows, "ghi [kJ/m2]"))
                    .hasSameSizeAs(radiation)
                    .startsWith(radiation.subList(0, 20).toArray(String[]::new));
        }
        assertThat(List.of(rows.get(0).get("time"), rows.get(rows.size() - 1).get("time")))
                .containsExactly("2004-01-01", "2008-12-31");
    }

    @Test
    void theFileThatUsesTheCommaForBothJobsIsRefused() {
        assertThat(Run.refusal(
                        "validate",
                        Real.data("inmet/INMET_SE_SP_A701_SAO PAULO - MIRANTE_01-01-2023_A_31-12-2023.CSV")))
                .contains("both the separator and the decimal mark");
    }

    @Test
    void twoSavingsOfOneDayGiveTheSameFlags() {
        Function<String, List<Map<String, String>>> flags =
                name -> Run.rows("validate", Real.data(name), SANDIA).stream()
                        .map(row -> row.entrySet().stream()
                                .filter(cell -> cell.getKey().matches("time|failed|.*_flag"))
                                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))
                        .toList();
        assertThat(flags.apply("toa5/MET_2015_11_11.dat"))
                .hasSize(1351)
                .isEqualTo(flags.apply("toa5/MET_2015_11_11_2231.dat"));
    }

    @Test
    void aWesternLongitudeWrittenAsPositiveIsPutRight() {
        assertThat(Run.summary("validate", Real.data("surfrad/slv16001.dat"))
                        .at("/station/lon")
                        .asDouble())
                .isEqualTo(-105.92);
    }

    @Test
    void filesOfTwoStationsAreRefused() {
        assertThat(Run.refusal("validate", Real.data("surfrad/slv16001.dat"), Real.data("surfrad/psu17001.dat")))
                .contains("another station");
    }
}
