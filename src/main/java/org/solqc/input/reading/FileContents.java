package org.solqc.input.reading;

import java.nio.file.Path;
import java.util.List;
import org.solqc.input.text.Header;
import org.solqc.series.Column;
import org.solqc.series.Station;

/**
 * What a file's header offers, found without reading its rows. Internal.
 *
 * @param station as far as the file itself tells
 *
 */
public record FileContents(Path file, List<String> headers, List<Column> columns, Station station) {
    public List<String> variables() {
        return columns.stream().map(Column::variable).toList();
    }

    /** The variable that a header is recognised as, or else the header itself. */
    public String variableOf(String header) {
        List<String> named = Header.named(header, Header.allOf(headers)).stream()
                .map(Header::text)
                .toList();
        return columns.stream()
                .filter(column -> named.contains(column.header()))
                .map(Column::variable)
                .findFirst()
                .orElse(header);
    }

    /** Whether a name stands for one of its columns, exactly or else in the loose way of {@code --column}. */
    public boolean has(String name, boolean exactly) {
        return exactly
                ? headers.contains(name)
                : !Header.named(name, Header.allOf(headers)).isEmpty();
    }

    /** Ends the reading of a file as soon as its columns are known. */
    public static final class Known extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Known() {
            super(null, null, false, false);
        }
    }
}
