package org.solqc.input.formats;

import java.io.IOException;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.error.SolqcException;
import org.solqc.input.columns.ListedColumns;
import org.solqc.input.columns.MissingMarkers;
import org.solqc.input.columns.NumberCells;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.Format;
import org.solqc.input.text.Cells;
import org.solqc.input.text.Lines;
import org.solqc.input.text.TextHead;
import org.solqc.input.time.DateParser;
import org.solqc.input.time.Stamp;
import org.solqc.series.Label;
import org.solqc.series.Sample;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Variables;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;

/** BSRN's station-to-archive format: a month of minutes in numbered logical records (GCOS-174). */
final class BsrnArchive implements Format {
    private static final Pattern SIGNATURE = Pattern.compile("\\A\\s*\\*[CU]0001");
    private static final List<String> BASIC = List.of(
            "ghi [W/m2]",
            "dni [W/m2]",
            "dhi [W/m2]",
            "lwd [W/m2]",
            "temp_air [degC]",
            "relative_humidity [%]",
            "pressure [hPa]");
    private static final List<String> UPWARD = List.of("gri [W/m2]", "lwu [W/m2]", "net_radiation [W/m2]");
    private static final int WIDTH = BASIC.size() + UPWARD.size();
    private static final int MINUTES_A_DAY = 1440;
    private static final int POSITION_LINE = 6;

    @Override
    public String name() {
        return "bsrn";
    }

    @Override
    public boolean recognises(String firstLines) {
        return SIGNATURE.matcher(firstLines).find();
    }

    @Override
    public void read(TextHead head, FileReading file) throws IOException {
        file.declared.zone = ZoneOffset.UTC;
        file.declared.label = Label.START;
        try (Lines lines = new Lines(head)) {
            new Reading(file).readAll(lines);
        }
    }

    /** Records 0100 and 0300 each run through the whole month, so a month is gathered before its rows are given. */
    private static final class Reading {
        private final FileReading file;
        private final Cells cells;
        private final NumberCells numbers = new NumberCells('.', List.of());
        private final MissingMarkers markers = new MissingMarkers(Variables.NET, List.of());
        private final List<double[]> repeats = new ArrayList<>();
        private final double[] minutes = new double[31 * MINUTES_A_DAY * WIDTH];
        private final BitSet basic = new BitSet();
        private final BitSet upward = new BitSet();
        private @Nullable YearMonth month;
        private @Nullable ListedColumns columns;
        private @Nullable SolqcException damage;
        private boolean withUpward;
        private int minute = -1;
        private final double[] firstLine = new double[2];

        Reading(FileReading file) {
            this.file = file;
            this.cells = new Cells(file.name);
            Arrays.fill(minutes, Double.NaN);
        }

        void readAll(Lines lines) throws IOException {
            String record = "";
            int lineInRecord = 0;
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (damage != null && !line.isBlank()) {
                    throw damage;
                }
                if (line.length() >= 6 && line.charAt(0) == '*' && line.matches("\\*[CU]\\d{4}.*")) {
                    if (minute >= 0) {
                        throw file.at(lines.number())
                                .problem("the minute above lacks its second line. Mend the file, or fetch it again.");
                    }
                    record = line.substring(2, 6);
                    lineInRecord = 0;
                    continue;
                }
                lineInRecord++;
                boolean values = (record.equals("0100") || record.equals("0300")) && !line.isBlank();
                if (values
                        || (record.equals("0001") && lineInRecord == 1)
                        || (record.equals("0004") && lineInRecord == POSITION_LINE)) {
                    cells.split(line, Cells.SPACES, lines.number());
                    readLine(record);
                }
            }
            if (damage != null || minute >= 0) {
                file.warn(lines.number(), "the last line is cut off, and its minute was left out.");
            }
            flush();
            numbers.finish(file);
        }

        private void readLine(String record) {
            switch (record) {
                case "0001" -> startMonth();
                case "0004" -> readPosition();
                case "0100" -> readBasic();
                default -> readUpward();
            }
        }

        private void startMonth() {
            flush();
            int number = DateParser.number(cells.text(1));
            int year = DateParser.number(cells.text(2));
            if (number < 1 || number > 12 || year < 1900 || year > 2199) {
                throw cells.place()
                        .problem(
                                "record 0001 must start with station, month and year. Mend the file, or fetch it again.");
            }
            if (!file.stationId.isEmpty() && !file.stationId.equals(cells.text(0))) {
                throw cells.place()
                        .problem("another station starts here. Give each station a file and a run of its own.");
            }
            file.stationId = cells.text(0);
            file.declared.name = "BSRN station " + file.stationId;
            month = YearMonth.of(year, number);
        }

        private void readPosition() {
            if (cells.count() < 3 || Double.isNaN(value(0) + value(1))) {
                throw cells.place()
                        .problem(
                                "line 6 of record 0004 must give latitude, longitude and altitude. Mend the file, or fetch it again.");
            }
            file.declared.lat = Decimals.denoise(value(0) - 90);
            file.declared.lon = Decimals.denoise(value(1) - 180);
            file.declared.alt = Double.isNaN(value(2)) ? null : value(2);
        }

        /** A minute has two lines: its time, ghi and dni; then dhi, lwd and the weather. Each mean has three statistics. */
        private void readBasic() {
            if (minute < 0 && hasFields(10)) {
                minute = minuteOfMonth();
                firstLine[0] = value(2);
                firstLine[1] = value(6);
            } else if (minute >= 0 && hasFields(11)) {
                put(basic, minute, 0, firstLine[0], firstLine[1], value(0), value(4), value(8), value(9), value(10));
                minute = -1;
            }
        }

        private void readUpward() {
            if (hasFields(14)) {
                put(upward, minuteOfMonth(), BASIC.size(), value(2), value(6), value(10));
            }
        }

        private void put(BitSet filled, int at, int firstVariable, double... values) {
            if (filled.get(at)) {
                double[] repeat = new double[1 + WIDTH];
                Arrays.fill(repeat, Double.NaN);
                repeat[0] = at;
                System.arraycopy(values, 0, repeat, 1 + firstVariable, values.length);
                repeats.add(repeat);
            } else {
                filled.set(at);
                System.arraycopy(values, 0, minutes, at * WIDTH + firstVariable, values.length);
            }
        }

        private boolean hasFields(int count) {
            if (cells.count() != count) {
                damage = cells.place()
                        .problem("this line has " + cells.count() + " fields, where the record has " + count
                                + ". Mend the file, or fetch it again.");
            }
            return damage == null;
        }

        private int minuteOfMonth() {
            int day = DateParser.number(cells.text(0));
            int ofDay = DateParser.number(cells.text(1));
            if (month == null || day < 1 || day > month.lengthOfMonth() || ofDay < 0 || ofDay >= MINUTES_A_DAY) {
                throw cells.place()
                        .problem("day " + Names.quote(cells.text(0)) + " and minute " + Names.quote(cells.text(1))
                                + " are not in the month of record 0001. Mend the file, or fetch it again.");
            }
            return (day - 1) * MINUTES_A_DAY + ofDay;
        }

        private double value(int field) {
            return numbers.read(cells, field, markers);
        }

        private void flush() {
            if (month == null || (basic.isEmpty() && upward.isEmpty())) {
                return;
            }
            if (columns == null) {
                withUpward = !upward.isEmpty();
                columns = new ListedColumns(
                        file,
                        withUpward
                                ? Stream.concat(BASIC.stream(), UPWARD.stream()).toList()
                                : BASIC);
            } else if (!withUpward && !upward.isEmpty()) {
                throw file.at(0)
                        .problem(
                                "record 0300 is in later months only. Split the file into its months, and name them all.");
            }
            long start = TimeForm.stampOf(month.atDay(1));
            Stamp stamp = new Stamp();
            basic.or(upward);
            for (int at = basic.nextSetBit(0); at >= 0; at = basic.nextSetBit(at + 1)) {
                stamp.local = start + at * Step.MINUTE;
                columns.add(stamp, 0, minutes, at * WIDTH, Sample.NO_FLAG);
            }
            for (double[] repeat : repeats) {
                stamp.local = start + Math.round(repeat[0]) * Step.MINUTE;
                columns.add(stamp, 0, repeat, 1, Sample.NO_FLAG);
            }
            basic.clear();
            upward.clear();
            repeats.clear();
            Arrays.fill(minutes, Double.NaN);
        }
    }
}
