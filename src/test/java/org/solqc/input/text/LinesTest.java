package org.solqc.input.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lines and cells are the same wherever the reader's buffer happens to end. */
class LinesTest {
    private static final List<String> PIECES =
            List.of("1", "-20.5", ",", ",", " ", "!", "é", "\n", "\r", "\r\n", "\r\n");

    private static Lines open(String text, String charset) throws IOException {
        byte[] bytes = text.getBytes(Charset.forName(charset));
        return new Lines(TextHead.of(Source.alone("in.csv", () -> new ByteArrayInputStream(bytes))));
    }

    private static void assertBothWaysRead(String text, String charset) throws IOException {
        List<String> whole = new ArrayList<>();
        try (Lines lines = open(text, charset)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                whole.add(line);
            }
        }
        assertThat(whole).isEqualTo(text.replace("\r\r\n", "\r\n").lines().toList());

        List<List<String>> split = new ArrayList<>();
        Cells cells = new Cells("in.csv");
        try (Lines lines = open(text, charset)) {
            for (PlainLines plain = lines.nextPlain(','); plain.count() > 0; plain = lines.nextPlain(',')) {
                for (int line = 0; line < plain.count(); line++) {
                    plain.show(line, cells);
                    split.add(cells.texts());
                }
            }
        }
        assertThat(cells.line()).isEqualTo(whole.size());
        assertThat(split).isEqualTo(whole.stream().map(LinesTest::cellsOf).toList());
    }

    private static List<String> cellsOf(String line) {
        List<String> cells = new ArrayList<>(
                Arrays.stream(line.split(",", -1)).map(String::strip).toList());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    @ParameterizedTest
    @CsvSource({"1, UTF-8", "2, windows-1252", "3, UTF-16LE", "4, UTF-16"})
    void inEveryEncodingAndWithMixedLineEnds(long seed, String charset) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder();
        random.ints(250_000, 0, PIECES.size()).forEach(piece -> text.append(PIECES.get(piece)));
        assertBothWaysRead(text.toString(), charset);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\r", "\n", "\r\n", "\r\r\n"})
    void whereTheBufferEndsInsideALineBreak(String lastEnd) throws IOException {
        for (int shift = 1; shift <= 5; shift++) {
            assertBothWaysRead("x".repeat(shift) + "\r\n1,2".repeat(30_000) + lastEnd, "UTF-8");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "é"})
    void whenALineIsLongerThanTheBuffer(String letter) throws IOException {
        assertBothWaysRead("a,b\n".repeat(300) + "1," + letter.repeat(900_000) + "\n2,3\n", "UTF-8");
    }
}
