package org.solqc.input.formats;

import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solqc.input.columns.ListedColumns;
import org.solqc.input.columns.MissingMarkers;
import org.solqc.input.columns.NumberCells;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.Format;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.station.FileJoiner;
import org.solqc.input.station.TitleBlock;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Lines;
import org.solqc.input.text.TextHead;
import org.solqc.input.time.DateParser;
import org.solqc.input.time.Stamp;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;

/** WRDC's table of daily sums for one year: a line for each day, and a value and a flag for each month. */
final class WrdcTable implements Format {
    private static final Pattern SIGNATURE = Pattern.compile("(?im)^ *\\| *DATE *\\| *[A-Z]{3} *\\| *F *\\|");
    private static final Pattern YEAR = Pattern.compile("(?im)^\\s*Year\\W*(\\d{4})\\b");
    private static final Map<String, String> VARIABLE_BY_TITLE = Map.of(
            "global radiation",
            Variables.GHI,
            "diffuse radiation",
            Variables.DHI,
            "direct radiation",
            Variables.DNI,
            "radiation balance",
            Variables.NET);

    @Override
    public String name() {
        return "wrdc";
    }

    @Override
    public boolean recognises(String firstLines) {
        return SIGNATURE.matcher(firstLines).find();
    }

    @Override
    public void read(TextHead head, FileReading file) throws IOException {
        file.declared.step = Step.ofMillis(Step.DAY);
        try (Lines lines = new Lines(head)) {
            new Reading(file).readAll(lines);
        }
    }

    private static final class Reading {
        private static final int MOST_TITLE_LINES = 100;

        private final FileReading file;
        private final Cells cells;
        private final NumberCells numbers = new NumberCells('.', List.of());
        private final MissingMarkers markers = new MissingMarkers(Variables.NET, List.of());
        private final List<String> title = new ArrayList<>();
        private final List<YearMonth> months = new ArrayList<>();
        private @Nullable ListedColumns columns;
        private String variable = "";
        private boolean complete;

        Reading(FileReading file) {
            this.file = file;
            this.cells = new Cells(file.name);
        }

        void readAll(Lines lines) throws IOException {
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (!line.strip().startsWith("|")) {
                    if (title.size() < MOST_TITLE_LINES) {
                        title.add(line);
                    }
                    continue;
                }
                cells.split(line.strip().substring(1), '|', lines.number());
                int day = DateParser.number(cells.text(0));
                if (cells.text(0).equalsIgnoreCase("DATE")) {
                    startYear();
                } else if (day > 0 && columns != null) {
                    readDay(day, columns);
                    complete = day == 31;
                }
            }
            if (!complete && file.rows > 0) {
                file.warn(lines.number(), "the table is cut off before day 31.");
            }
            numbers.finish(file);
        }

        private void startYear() {
            String text = String.join("\n", title);
            Matcher year = YEAR.matcher(text);
            String named = VARIABLE_BY_TITLE.entrySet().stream()
                    .filter(entry -> Names.lower(text).contains(entry.getKey()))
                    .map(Map.Entry::getValue)
                    .sorted()
                    .findFirst()
                    .orElse("");
            if (!year.find() || named.isEmpty()) {
                throw cells.place()
                        .problem(
                                "the title above this table must give the year, and name global, diffuse or direct radiation or the radiation balance. Save the whole page.");
            }
            InputOptions station = new InputOptions();
            TitleBlock.readLabels(title, Cells.SPACES, station);
            if (columns == null) {
                variable = named;
                file.declared = station.over(file.declared);
                columns = new ListedColumns(file, List.of(variable + " [J/cm2]"));
            } else if (!named.equals(variable)
                    || FileJoiner.differs(station.lat, file.declared.lat)
                    || FileJoiner.differs(station.lon, file.declared.lon)) {
                throw cells.place()
                        .problem("a table of another station or variable starts here. Give it a file of its own.");
            }
            title.clear();
            months.clear();
            for (int i = 1; i < cells.filled(); i += 2) {
                int month = DateParser.month(cells.text(i));
                if (month < 1 || month > 12) {
                    throw cells.place().problem(Names.quote(cells.text(i)) + " is not a month. Save the page again.");
                }
                months.add(YearMonth.of(Integer.parseInt(year.group(1)), month));
            }
        }

        private void readDay(int day, ListedColumns target) {
            if (cells.filled() != 1 + 2 * months.size()) {
                throw cells.place()
                        .problem("this line lacks a value or a flag for one of the " + months.size()
                                + " months. Save the page again.");
            }
            Stamp stamp = new Stamp();
            for (int i = 0; i < months.size(); i++) {
                YearMonth month = months.get(i);
                if (DateParser.set(month.getYear(), month.getMonthValue(), day, TimeForm.DATE, stamp)) {
                    String flag = cells.text(2 + 2 * i).equals("-") ? "2" : cells.text(2 + 2 * i);
                    if (!flag.matches("\\d")) {
                        throw cells.place()
                                .problem(Names.quote(flag)
                                        + " is not a WRDC flag, which is a digit. Save the page again.");
                    }
                    target.add(
                            stamp,
                            cells.line(),
                            new double[] {numbers.read(cells, 1 + 2 * i, markers)},
                            0,
                            Byte.parseByte(flag));
                }
            }
        }
    }
}
