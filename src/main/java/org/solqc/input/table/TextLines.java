package org.solqc.input.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.solqc.input.columns.Aliases;
import org.solqc.input.columns.ColumnChoice;
import org.solqc.input.columns.NumberCells;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.RepeatedWarning;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Header;
import org.solqc.input.text.TextHead;
import org.solqc.series.Unit;
import org.solqc.series.UnitSpellings;
import org.solqc.support.text.Names;

/** Judges the lines of a table that have no time: comments, titles, footers and repeated headers, or damaged rows. */
final class TextLines {
    private final TextHead head;
    private final TableLayout layout;
    private final TimeColumns time;
    private final TableStation station;
    private final List<ColumnChoice.Use> uses;
    private final FileReading file;
    private final @Nullable Pattern footer;
    private final RepeatedWarning passedOver = new RepeatedWarning();
    private boolean inFooter;

    TextLines(
            TextHead head,
            TableLayout layout,
            TimeColumns time,
            TableStation station,
            List<ColumnChoice.Use> uses,
            TableFormat format,
            FileReading file) {
        this.head = head;
        this.layout = layout;
        this.time = time;
        this.station = station;
        this.uses = uses;
        this.file = file;
        this.footer = format.get("footer").isPresent() ? format.get("footer").pattern() : null;
    }

    /** Whether the line is text to pass over, and not a damaged row. */
    boolean isText(Cells cells) {
        List<String> texts = cells.texts();
        String first =
                texts.stream().filter(text -> !text.isEmpty()).findFirst().orElseThrow();
        if (isHeader(cells) || first.startsWith("#") || repeatsTop(cells)) {
            return true;
        }
        refuseOtherUnits(cells);
        inFooter |= footer != null && footer.matcher(String.join(" ", texts)).find();
        boolean hasValues = uses.stream()
                .anyMatch(use -> NumberCells.PLAIN
                        .matcher(cells.text(use.index()).replace(',', '.'))
                        .matches());
        boolean labelled = first.matches(
                "(?i)(total|sum|mean|average|avg|min|max|minimum|maximum|median|count)s?\\b.*|\\D*[:=].*");
        if (!labelled && (hasValues || time.text(cells).matches("\\d.*")) && !(inFooter && !RowLooks.isRow(texts))) {
            return false;
        }
        station.checkTitle(cells);
        if (!inFooter) {
            passedOver.add(cells.line(), String.join(" ", texts));
        }
        return true;
    }

    void finish() {
        passedOver.report(file, "line", "of text among the rows passed over");
    }

    /** Where files were joined, the later part may be in other units under the same header. */
    private void refuseOtherUnits(Cells cells) {
        for (ColumnChoice.Use use : uses) {
            String text = cells.text(use.index()).replaceAll("^[\\[(]|[])]$", "");
            Optional<Unit> unit = text.equals("Min") || text.equals("1") ? Optional.empty() : file.unitOf(text);
            boolean other = unit.map(
                            found -> found.quantity() == use.column().unit().quantity()
                                    && !found.equals(use.column().unit()))
                    .orElse(UnitSpellings.isForeign(text));
            if (other
                    && use.header().remarks().stream()
                            .noneMatch(remark -> remark.text().equals(text))) {
                throw cells.place()
                        .problem(
                                Names.quote(use.header().text()) + " is in " + Names.quote(text)
                                        + " from here on, and in "
                                        + use.column().unit()
                                        + " above. Split the file at its second header, and name both parts: solqc then converts each.");
            }
        }
    }

    private boolean isHeader(Cells cells) {
        List<Header> own = Header.allOf(cells.texts());
        if (keyOf(own).equals(keyOf(layout.fileHeaders()))) {
            return true;
        }
        boolean namesTime = own.stream()
                .anyMatch(header ->
                        time.headers().stream().anyMatch(other -> other.key().equals(header.key())));
        boolean namesValue = own.stream()
                .anyMatch(header -> Aliases.variableOf(header).isPresent()
                        || uses.stream().anyMatch(use -> use.header().key().equals(header.key())));
        if (namesTime && namesValue && !cells.text(0).startsWith("#") && !repeatsTop(cells)) {
            throw cells.place()
                    .problem(
                            "a second header starts here, with other columns or units than the first. Split the file here, and name both parts.");
        }
        return false;
    }

    private static String keyOf(List<Header> headers) {
        return headers.stream().map(header -> Header.keyOf(header.text())).collect(Collectors.joining());
    }

    private boolean repeatsTop(Cells cells) {
        String key = Header.keyOf(String.join("", cells.texts()));
        return head.lines().stream()
                .limit(layout.linesBeforeRows())
                .anyMatch(line -> Header.keyOf(line).equals(key));
    }
}
