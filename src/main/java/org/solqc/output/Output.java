package org.solqc.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.solqc.error.FileProblems;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.support.text.Decimals;

/** One output, buffered, with quick ways to write what fills most of it: numbers and stamps. Text is UTF-8. */
public final class Output {
    private static final int ROOM_FOR_A_CELL = 64;
    private static final int MOST_QUICK_DECIMALS = 9;

    private final String name;
    private final OutputStream stream;
    private final byte[] buffer = new byte[1 << 16];
    private int size;
    private long lastDay = Long.MIN_VALUE;
    private byte[] lastDate = {};

    Output(String name, OutputStream stream) {
        this.name = name;
        this.stream = stream;
    }

    public String name() {
        return name;
    }

    public void text(String text) {
        bytes(text.getBytes(UTF_8));
    }

    public void bytes(byte[] bytes) {
        for (int done = 0; done < bytes.length; ) {
            makeRoom();
            int count = Math.min(bytes.length - done, buffer.length - size);
            System.arraycopy(bytes, done, buffer, size, count);
            size += count;
            done += count;
        }
    }

    /** One line of CSV. */
    public void row(List<String> cells) {
        text(cells.stream().map(Output::cell).collect(Collectors.joining(",", "", "\n")));
    }

    /** Text as a CSV cell, which a spreadsheet will not take for a formula. */
    public static String cell(String text) {
        boolean formula = !text.isEmpty()
                && "=+-@\t\r".indexOf(text.charAt(0)) >= 0
                && !text.matches("-\\d+(\\.\\d+)?(E[-+]?\\d+)?");
        String safe = formula ? "'" + text : text;
        return safe.chars().anyMatch(c -> c == ',' || c == '"' || c == ';' || c < ' ')
                ? '"' + safe.replace("\"", "\"\"") + '"'
                : safe;
    }

    /** As {@link Decimals#exact}. */
    public void number(double value) {
        double magnitude = Math.abs(value);
        double scale = 1;
        for (int decimals = 0; decimals <= MOST_QUICK_DECIMALS && magnitude < 1e6; decimals++) {
            long digits = (long) (magnitude * scale + 0.5);
            if (digits / scale == magnitude) {
                digits(value < 0, digits, decimals);
                return;
            }
            scale *= 10;
        }
        if (!Double.isNaN(value)) {
            text(Decimals.exact(value));
        }
    }

    private void digits(boolean negative, long digits, int decimals) {
        makeRoom();
        if (negative) {
            buffer[size++] = '-';
        }
        int count = 1;
        for (long power = 10; power <= digits; power *= 10) {
            count++;
        }
        int start = size;
        size += Math.max(count, decimals + 1) + (decimals > 0 ? 1 : 0);
        long rest = digits;
        for (int at = size - 1; at >= start; at--) {
            if (decimals > 0 && at == size - 1 - decimals) {
                buffer[at] = '.';
            } else {
                buffer[at] = (byte) ('0' + rest % 10);
                rest /= 10;
            }
        }
    }

    /** As {@link TimeForm#format}. */
    public void stamp(TimeForm form, long stamp) {
        long day = Math.floorDiv(stamp, Step.DAY);
        int millis = (int) (stamp - day * Step.DAY);
        if (form != TimeForm.INSTANT || millis % 1000 != 0) {
            text(form.format(stamp));
            return;
        }
        if (day != lastDay) {
            lastDay = day;
            lastDate = (LocalDate.ofEpochDay(day) + "T").getBytes(UTF_8);
        }
        bytes(lastDate);
        makeRoom();
        pair(millis / 3_600_000, ':');
        pair(millis / 60_000 % 60, ':');
        pair(millis / 1000 % 60, 'Z');
    }

    private void pair(int number, char then) {
        buffer[size++] = (byte) ('0' + number / 10);
        buffer[size++] = (byte) ('0' + number % 10);
        buffer[size++] = (byte) then;
    }

    private void makeRoom() {
        if (size > buffer.length - ROOM_FOR_A_CELL) {
            flush();
        }
    }

    private void flush() {
        try {
            stream.write(buffer, 0, size);
            size = 0;
        } catch (IOException e) {
            throw FileProblems.unwritable(name, e);
        }
    }

    void finish() {
        flush();
        try {
            stream.close();
        } catch (IOException e) {
            throw FileProblems.unwritable(name, e);
        }
    }
}
