package org.solqc.input.table;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.solqc.input.reading.FileReading;
import org.solqc.input.text.Cells;
import org.solqc.input.text.TextHead;
import org.solqc.input.time.Centuries;
import org.solqc.input.time.DateFormat;
import org.solqc.input.time.DateParser;
import org.solqc.input.time.Stamp;
import org.solqc.input.time.StampParser;
import org.solqc.series.Step;
import org.solqc.support.text.Names;

/** Settles from a whole file whether 01/02/2023 is in January or February. */
final class DateOrders {
    private final List<OrderTried> trials = new ArrayList<>();
    private final TimeColumns time;
    private boolean readingsDiffer;

    /** The file's stamps as one order reads them. */
    private static final class OrderTried {
        final DateFormat format;
        final StampParser parser;
        final Stamp stamp = new Stamp();
        boolean valid;
        long previous;
        long distance;
        boolean even;

        /** Rows that keep the spacing in this order, and break it in another. */
        long evenRows;

        OrderTried(DateFormat.Order order) {
            format = new DateFormat(order, null);
            parser = new StampParser(format);
        }

        void advance() {
            long next = stamp.local - previous;
            long days = next / Step.DAY;
            next = days >= 28 && days <= 31 && next % Step.DAY == 0 ? 30 * Step.DAY : next;
            even = next == distance;
            distance = next;
            previous = stamp.local;
        }
    }

    private DateOrders(List<DateFormat.Order> orders, TimeColumns time) {
        orders.forEach(order -> trials.add(new OrderTried(order)));
        this.time = time;
    }

    static DateFormat settle(TextHead head, TableLayout layout, TimeColumns time, FileReading file) throws IOException {
        DateFormat given = file.options.over(file.declared).dateFormat;
        Optional<String> ambiguous = time.ambiguousDate();
        Optional<DateFormat.Order> declared = TimeHeaders.order(time.headers());
        if (given != null || ambiguous.isEmpty() || declared.isPresent()) {
            return given != null ? given : new DateFormat(declared.orElse(null), null);
        }
        String example = ambiguous.get();
        List<DateFormat.Order> orders = DateParser.possibleOrders(example);
        DateOrders race = new DateOrders(orders, time);
        TableRows.forEach(head, layout, race::hear);
        OrderTried first = race.trials.get(0);
        if (race.trials.size() == 1 || !race.readingsDiffer) {
            return first.format;
        }
        List<OrderTried> even =
                race.trials.stream().filter(trial -> trial.evenRows > 0).toList();
        // Nobody writes the month first with dots.
        boolean dotted = example.matches("\\d+\\..*") && first.format.order() == DateFormat.Order.DAY_FIRST;
        if (even.size() != 1 && !dotted) {
            file.notes.ask(
                    "date_format",
                    file.at(layout.linesBeforeRows() + 1L),
                    "the date " + Names.quote(example)
                            + " can be read day first or month first, and nothing in the file settles it. Give --date-format day-first or --date-format month-first.");
            return first.format;
        }
        DateFormat format = dotted ? first.format : even.get(0).format;
        file.notes.assume("Dates were read " + format.order()
                + (dotted ? ", as is usual with dots" : ", the only way in which the rows are evenly spaced")
                + ". If not, give --date-format.");
        return format;
    }

    /** Goes through a file with two-digit years to find their century, which the time columns then carry. */
    static void settleCentury(TextHead head, TableLayout layout, TimeColumns time, StampParser parser, FileReading file)
            throws IOException {
        Centuries trial = new Centuries();
        Stamp stamp = new Stamp();
        time.carry(trial);
        TableRows.forEach(head, layout, cells -> {
            time.read(cells, parser, stamp);
            return true;
        });
        Centuries settled = trial.endingBy(Instant.now());
        time.carry(settled);
        file.notes.assume("The years have two digits. The first row was taken to be in " + settled.year()
                + ", the latest that puts none in the future.");
    }

    /** Returns whether more rows are needed. */
    private boolean hear(Cells cells) {
        boolean anyValid = false;
        for (OrderTried trial : trials) {
            trial.valid = time.read(cells, trial.parser, trial.stamp);
            anyValid |= trial.valid;
        }
        if (anyValid) {
            trials.removeIf(trial -> !trial.valid);
            trials.forEach(OrderTried::advance);
            boolean allEven = trials.stream().allMatch(trial -> trial.even);
            for (OrderTried trial : trials) {
                readingsDiffer |= trial.previous != trials.get(0).previous;
                trial.evenRows += trial.even && !allEven ? 1 : 0;
            }
        }
        return trials.size() > 1;
    }
}
