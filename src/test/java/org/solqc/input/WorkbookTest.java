package org.solqc.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

class WorkbookTest {
    @TempDir
    Path folder;

    private static String text(String text) {
        return "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
    }

    private static String number(Object value) {
        return "<c><v>" + value + "</v></c>";
    }

    private static String date(double days) {
        return "<c s=\"1\"><v>" + days + "</v></c>";
    }

    private static String sheet(String header, IntFunction<String> cells, int rows) {
        return "<row r=\"1\">" + text("time") + text(header) + "</row>"
                + IntStream.range(0, rows)
                        .mapToObj(i -> "<row r=\"" + (i + 2) + "\">" + cells.apply(i) + "</row>")
                        .collect(Collectors.joining());
    }

    private static String twoDays(String header, int firstDay) {
        return sheet(header, i -> date(firstDay + i) + number(15 + i), 2);
    }

    /** Each entry is a sheet's attributes and its rows. */
    private static Map<String, String> book(String settings, List<Map.Entry<String, String>> sheets) {
        Map<String, String> parts = Samples.workbook("");
        String relation = parts.get("xl/_rels/workbook.xml.rels").replaceAll("</?Relationships>", "");
        StringBuilder listed = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        for (int i = 1; i <= sheets.size(); i++) {
            listed.append("<sheet " + sheets.get(i - 1).getKey() + " sheetId=\"" + i + "\" r:id=\"r" + i + "\"/>");
            relations.append(relation.replace("r1", "r" + i).replace("sheet1", "sheet" + i));
            parts.put(
                    "xl/worksheets/sheet" + i + ".xml",
                    "<worksheet><sheetData>" + sheets.get(i - 1).getValue() + "</sheetData></worksheet>");
        }
        parts.put(
                "xl/workbook.xml",
                parts.get("xl/workbook.xml")
                        .replaceFirst("<sheets>.*</sheets>", settings + "<sheets>" + listed + "</sheets>"));
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        return parts;
    }

    private static byte[] oneSheet(String settings, String rows) {
        return Samples.zip(book(settings, List.of(Map.entry("name=\"a\"", rows))));
    }

    private Run validate(byte[] bytes, Object... options) {
        return Run.of("validate", Texts.write(folder, "in.xlsx", bytes), List.of(options), "-o", "-");
    }

    static Stream<Named<byte[]>> savings() throws IOException {
        byte[] plain = oneSheet("", twoDays("temp_air", 45_078));
        ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzipped)) {
            out.write(plain);
        }
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(zipped)) {
            out.putNextEntry(new ZipEntry("data/in.xlsx"));
            out.write(plain);
        }
        return Stream.of(
                Named.of("dates from 1900", plain),
                Named.of(
                        "dates from 1904",
                        oneSheet("<workbookPr date1904=\"1\"/>", twoDays("temp_air", 45_078 - 1462))),
                Named.of(
                        "dates from 1904, said in words",
                        oneSheet("<workbookPr date1904=\"true\"/>", twoDays("temp_air", 45_078 - 1462))),
                Named.of(
                        "all as text",
                        oneSheet("", sheet("temp_air", i -> text("2023-06-0" + (1 + i)) + text(15 + i + ".0"), 2))),
                Named.of(
                        "dates in ISO cells",
                        oneSheet(
                                "",
                                sheet(
                                        "temp_air",
                                        i -> "<c t=\"d\" s=\"1\"><v>2023-06-0" + (1 + i) + "T00:00:00</v></c>"
                                                + number(15 + i),
                                        2))),
                Named.of(
                        "formulas",
                        oneSheet(
                                "",
                                sheet(
                                        "temp_air",
                                        i -> "<c s=\"1\"><f>A1+1</f><v>" + (45_078 + i) + "</v></c><c><f>1+1</f><v>"
                                                + (15 + i) + "</v></c>",
                                        2))),
                Named.of("gzipped", gzipped.toByteArray()),
                Named.of("in a zip", zipped.toByteArray()));
    }

    @ParameterizedTest
    @MethodSource("savings")
    void howeverItWasSavedItGivesTheSameRows(byte[] bytes) {
        assertThat(validate(bytes).succeeded().out()).contains("\n2023-06-01,15,", "\n2023-06-02,16,");
    }

    @Test
    void aCellThatShowsPerCentIsReadAsItShows() {
        Map<String, String> parts = book(
                "",
                List.of(Map.entry("name=\"a\"", sheet("RH", i -> date(45_078 + i) + "<c s=\"2\"><v>0.53</v></c>", 2))));
        parts.put("xl/styles.xml", parts.get("xl/styles.xml").replace("</cellXfs>", "<xf numFmtId=\"9\"/></cellXfs>"));
        assertThat(validate(Samples.zip(parts)).succeeded().out()).contains("2023-06-01,53,");
    }

    @Test
    void everyVisibleSheetWithTheSameHeaderIsReadAndTheRestAreNamed() {
        byte[] book = Samples.zip(book(
                "",
                List.of(
                        Map.entry("name=\"Old\" state=\"hidden\"", twoDays("temp_air", 45_000)),
                        Map.entry("name=\"Notes\"", "<row r=\"1\">" + text("Made up") + "</row>"),
                        Map.entry("name=\"June\"", twoDays("temp_air", 45_078)),
                        Map.entry("name=\"July\"", twoDays("temp_air", 45_108)),
                        Map.entry("name=\"Wind\"", twoDays("wind_speed", 45_078)))));
        Run all = validate(book).succeeded();
        assertThat(Csv.column(Csv.parse(all.out()), "time"))
                .containsExactly("2023-06-01", "2023-06-02", "2023-07-01", "2023-07-02");
        assertThat(all.err()).contains("'Notes', 'Wind', 'Old' (hidden)", "--sheet");
        assertThat(validate(book, "--sheet", "old").succeeded().out())
                .contains("2023-03-15")
                .hasLineCount(3);
        assertThat(validate(book, "--sheet", "Jully").refused()).contains("Did you mean 'July'?");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void datesThatASpreadsheetSwappedAmongTextDatesAreWarnedOf(int rowsADay) {
        IntFunction<String> cells = i -> {
            int day = 1 + i / rowsADay;
            int hour = 8 * (i % rowsADay);
            return (day <= 12
                            ? date(LocalDate.of(2023, day, 1).toEpochDay() + 25_569 + hour / 24.0)
                            : text(day + "/01/2023 " + hour + ":00"))
                    + number(5);
        };
        assertThat(validate(oneSheet("", sheet("temp_air", cells, 20 * rowsADay)), "--tz", "UTC")
                        .succeeded()
                        .err())
                .contains("column 1 mixes dates", "swapped their day and month");
    }
}
