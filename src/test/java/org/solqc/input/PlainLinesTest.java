package org.solqc.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

/** Lines without quotes are split by our own code, and the rest by FastCSV. Both must read a table alike. */
class PlainLinesTest {
    private static final List<String> PADDING = List.of("", "", "", " ", "  ", "\u00A0");

    @TempDir
    Path folder;

    @Test
    void aQuotedNumberMayHaveSpacesAroundIt() {
        assertThat(Csv.column(
                        Run.rows(
                                "validate",
                                Texts.write(
                                        folder,
                                        "in.csv",
                                        "time\ttemp_air\n2023-06-01\t  \"20.5\" \n2023-06-02\t \"21\"\n")),
                        "temp_air"))
                .containsExactly("20.5", "21");
    }

    @ParameterizedTest
    @CsvSource({"1, 44, 10", "2, 59, 13", "3, 9, 0", "4, 124, 0", "5, 44, 1"})
    void rowsAndLineNumbersAreTheSameWhereverTheFirstQuoteIs(long seed, int separator, int ending) {
        String between = Character.toString(separator);
        String end = ending <= 1 ? "\r".repeat(ending) + "\r\n" : Character.toString(ending);
        List<String> outputs = new ArrayList<>();
        for (int quoted : List.of(0, 1500, -1)) {
            Random random = new Random(seed);
            Supplier<String> pad = () -> PADDING.get(random.nextInt(PADDING.size()));
            StringBuilder text = new StringBuilder(String.join(between, "time", "temp_air", "note", "pressure") + end);
            for (int row = 0; row < 3000; row++) {
                String stamp = Instant.ofEpochSecond(1_700_000_040 + 60L * row).toString();
                text.append(String.join(
                                between,
                                row == quoted ? '"' + stamp + '"' : stamp,
                                pad.get() + (row == 2900 ? "oops" : random.nextInt(40)) + pad.get(),
                                row == 2950 ? "x".repeat(40_000) : "a ü",
                                row % 9 == 5 ? pad.get() : "990"))
                        .append(row == 2999 ? "" : end.repeat(row % 100 == 99 ? 2 : 1));
            }
            Run run = Run.ok("validate", Texts.write(folder, "in.csv", text.toString()), "-o", "-");
            assertThat(run.err()).contains("line 2931", "oops");
            outputs.add(run.out());
        }
        assertThat(outputs.get(0)).hasLineCount(3001).isEqualTo(outputs.get(1)).isEqualTo(outputs.get(2));
    }

    @ParameterizedTest
    @CsvSource({
        "100, 110, ''",
        "5000, 5010, ''",
        "5000, 19000, ''",
        "100, 110, ',spare'",
        "5000, 5010, ',spare'",
        "5000, 19000, ','"
    })
    void ofTwoFaultsTheEarlierIsReported(int badTime, int openQuote, String emptyColumn) {
        StringBuilder text = new StringBuilder("time,temp_air,relative_humidity" + emptyColumn + "\n");
        for (int line = 2; line < 20_000; line++) {
            text.append(line == badTime ? "2023-13-45T00:00Z" : Instant.ofEpochSecond(1_700_000_040 + 60L * line))
                    .append(line == openQuote ? ",10,\"open" : ",10,60")
                    .append(emptyColumn.isEmpty() ? "\n" : ",\n");
        }
        Run run = Run.of("validate", Texts.write(folder, "in.csv", text.toString()));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("line " + badTime + ":", "2023-13-45");
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, -1", "windows-1252, 100", "UTF-8, -1", "UTF-8, 100"})
    void theFirstCharacterBeyondAsciiMayComeLate(String charset, int quotedRow) throws IOException {
        StringBuilder text = new StringBuilder("time,temp_air,pressure\r\n");
        for (int row = 0; row < 9000; row++) {
            text.append(Instant.ofEpochSecond(1_700_000_040 + 60L * row))
                    .append(row < 8000 ? ",12.5," : "\u00A0,12.5\u00A0,")
                    .append(row == quotedRow ? "\"990\"" : row == 8500 ? "nettoyé" : "990")
                    .append("\r\n");
        }
        Path file = Files.write(folder.resolve("in.csv"), text.toString().getBytes(Charset.forName(charset)));
        Run run = Run.ok("validate", file, "-o", "-");
        assertThat(run.out().lines().filter(line -> line.contains("Z,12.5,"))).hasSize(9000);
        assertThat(run.err()).contains("line 8502", "'nettoyé'");
    }
}
