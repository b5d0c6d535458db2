package org.solqc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.solqc.testing.Csv;

/** One run of the command line, and what it printed. */
public record Run(int status, String out, String err) {
    /** Runs in this JVM. An argument that is a list stands for its items. */
    public static Run of(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(words(arguments).toArray(String[]::new), new Terminal(out, err, false));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** A run that must succeed. */
    public static Run ok(Object... arguments) {
        return of(arguments).succeeded();
    }

    /** The one message of a run that must be refused. */
    public static String refusal(Object... arguments) {
        return of(arguments).refused();
    }

    /** The rows that a run writes to {@code -o}. */
    public static List<Map<String, String>> rows(Object... arguments) {
        return Csv.parse(ok(List.of(arguments), "-o", "-").out);
    }

    /** The summary that a run writes. */
    public static JsonNode summary(Object... arguments) {
        return json(ok(List.of(arguments), "--summary", "-").out);
    }

    public static JsonNode json(String text) {
        try {
            return new ObjectMapper().readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<String> words(Object... arguments) {
        return Arrays.stream(arguments)
                .flatMap(argument -> argument instanceof List<?> list
                        ? words(list.toArray()).stream()
                        : Stream.of(argument.toString()))
                .toList();
    }

    public Run succeeded() {
        assertThat(status).as(err + out).isZero();
        return this;
    }

    public String refused() {
        assertThat(status).as(out + err).isEqualTo(2);
        assertThat(err).hasLineCount(1).doesNotContain("internal error");
        return err;
    }
}
