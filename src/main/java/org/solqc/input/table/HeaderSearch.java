package org.solqc.input.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solqc.input.columns.Aliases;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Header;
import org.solqc.input.text.TextHead;
import org.solqc.input.time.TimeRole;

/** Finds a table's header and its separator, by what the rows under each line of words look like. */
public final class HeaderSearch {
    static final char[] SEPARATORS = {'\t', ';', ',', '|', Cells.SPACES};

    /** A title may have a small table of its own, such as a list of months or of a station's sites. */
    private static final int MOST_ROWS_IN_A_TITLE = 12;

    private final TextHead head;
    private final Predicate<Header> isNamed;
    private final Predicate<Header> meansVariable;

    /**
     * A line of words with rows under it.
     *
     * @param score how many of its cells are known headers
     * @param firstRow the line on which its rows start
     */
    record PossibleHeader(char separator, int line, int score, int cells, int firstRow) {}

    /**
     * @param isNamed whether the user or the format names a header
     * @param meansVariable whether the words of a header name a variable
     */
    HeaderSearch(TextHead head, Predicate<Header> isNamed, Predicate<Header> meansVariable) {
        this.head = head;
        this.isNamed = isNamed;
        this.meansVariable = meansVariable;
    }

    /** A table's header, to compare with another's, and how many of its cells are known. */
    public record Heading(List<String> keys, int known) {}

    public static Optional<Heading> headingOf(TextHead head) {
        return Optional.ofNullable(new HeaderSearch(head, header -> false, header -> false).best(SEPARATORS, 0))
                .map(best -> new Heading(
                        head.cells(best.line(), best.separator()).stream()
                                .map(Header::keyOf)
                                .toList(),
                        best.score()));
    }

    @Nullable
    PossibleHeader best(char[] separators, int skipLines) {
        PossibleHeader best = null;
        HeaderSearch search = this;
        String text = String.join("\n", head.lines());
        for (char separator : separators) {
            // Spaces also split titles and headers into words, so they are the last resort.
            boolean worthTrying = text.indexOf(separator) >= 0 && (separator != Cells.SPACES || best == null);
            PossibleHeader candidate = worthTrying ? search.mainTable(separator, skipLines) : null;
            if (candidate != null
                    && (best == null
                            || candidate.score() > best.score()
                            || (candidate.score() == best.score() && candidate.cells() > best.cells()))) {
                best = candidate;
                search = isSure(best) ? downToTheRowsOf(best) : this;
            }
        }
        return best;
    }

    /** Whether no other table can follow. */
    private boolean isSure(PossibleHeader table) {
        return hasVariable(table)
                && hasTime(table)
                && isTooLongForATitle(table)
                && RowLooks.isRow(head.cells(head.lines().size() - 1, table.separator()));
    }

    /** Cut at another separator, such as their decimal commas, all the rows of a table would be weighed as headers. */
    private HeaderSearch downToTheRowsOf(PossibleHeader table) {
        return new HeaderSearch(head.firstLines(table.firstRow() + MOST_ROWS_IN_A_TITLE + 1), isNamed, meansVariable);
    }

    /** The first table, unless that has no variables and a better one follows. */
    private @Nullable PossibleHeader mainTable(char separator, int from) {
        PossibleHeader best = firstTable(separator, from);
        PossibleHeader next = best;
        while (best != null && next != null && !(hasVariable(best) && (hasTime(best) || isTooLongForATitle(best)))) {
            next = firstTable(separator, next.firstRow() + Math.max(1, rowsOf(next)));
            if (next != null
                    && ((hasVariable(next) && !hasVariable(best)) || next.score() > best.score())
                    && (!isTooLongForATitle(best) || rowsOf(next) > rowsOf(best))) {
                best = next;
            }
        }
        return best;
    }

    /** Of the lines of words above the next rows, the one with most known names, or else the first full one. */
    private @Nullable PossibleHeader firstTable(char separator, int from) {
        PossibleHeader best = null;
        int numberLines = 0;
        int firstRow = -1;
        for (int line = from; line < head.lines().size(); line++) {
            List<String> cells = head.cells(line, separator);
            boolean dated = cells.stream().anyMatch(RowLooks::isDateLike);
            // Under a sure header, a date makes a row even if its values are all missing.
            if ((dated && best != null && best.score() >= 2 && !cells.get(0).startsWith("#"))
                    || RowLooks.isRow(cells)) {
                firstRow = numberLines == 0 ? line : firstRow;
                // A title block may have a line or two of numbers of its own.
                if (++numberLines >= 3 || dated) {
                    break;
                }
            } else if (cells.size() >= 2) {
                numberLines = 0;
                best = better(
                        best,
                        new PossibleHeader(
                                separator,
                                line,
                                (int) Header.allOf(cells).stream()
                                        .filter(this::isKnown)
                                        .count(),
                                cells.size(),
                                0));
            }
        }
        if (best == null || (firstRow < 0 && !isAllThereIs(best))) {
            return null;
        }
        return new PossibleHeader(
                separator,
                best.line(),
                best.score(),
                best.cells(),
                firstRow < 0 ? head.lines().size() : firstRow);
    }

    private PossibleHeader better(@Nullable PossibleHeader earlier, PossibleHeader later) {
        if (earlier == null || later.score() != earlier.score()) {
            return earlier == null || later.score() > earlier.score() ? later : earlier;
        }
        return later.cells() > earlier.cells()
                        || (later.score() > 0
                                && head.lines().get(earlier.line()).startsWith("#"))
                ? later
                : earlier;
    }

    private boolean isAllThereIs(PossibleHeader header) {
        return header.score() >= 2
                && head.lines().stream().skip(header.line() + 1L).noneMatch(line -> line.matches(".*\\d{4}.*"));
    }

    private int rowsOf(PossibleHeader table) {
        return (int) rowLines(table).count();
    }

    private boolean isTooLongForATitle(PossibleHeader table) {
        return rowLines(table).skip(MOST_ROWS_IN_A_TITLE).findAny().isPresent();
    }

    private IntStream rowLines(PossibleHeader table) {
        return IntStream.range(table.firstRow(), head.lines().size())
                .takeWhile(line -> RowLooks.isRow(head.cells(line, table.separator())));
    }

    private boolean hasVariable(PossibleHeader table) {
        List<Header> headers = Header.allOf(head.cells(table.line(), table.separator()));
        return headers.stream()
                        .anyMatch(header -> Aliases.variableOf(header).isPresent()
                                || (isNamed.test(header) && TimeRole.of(header).isEmpty()))
                || headers.stream().anyMatch(meansVariable);
    }

    private boolean hasTime(PossibleHeader table) {
        return Header.allOf(head.cells(table.line(), table.separator())).stream()
                .anyMatch(header -> TimeRole.of(header).isPresent());
    }

    private boolean isKnown(Header header) {
        return TimeRole.of(header).isPresent() || Aliases.variableOf(header).isPresent() || isNamed.test(header);
    }
}
