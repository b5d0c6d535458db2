package org.solqc.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solqc.error.FileProblems;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.support.text.Decimals;

/** One output, buffered, with quick ways to write what fills most of it: numbers and stamps. Text is UTF-8. */
public final class Output {
    private static final int ROOM_FOR_A_CELL = 64;
    private static final int MOST_QUICK_DECIMALS = 9;

    private static final int[] POWERS_OF_TEN =
            IntStream.iterate(1, power -> 10 * power).limit(10).toArray();

    private final String name;
    private final OutputStream stream;
    private final byte[] buffer = new byte[1 << 16];
    private int size;
    private boolean finished;
    private long lastHour = Long.MIN_VALUE;

    /** The text of that hour's stamps, up to the minutes. */
    private byte[] hourText = {};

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
        if (bytes.length < buffer.length - size) {
            System.arraycopy(bytes, 0, buffer, size, bytes.length);
            size += bytes.length;
            return;
        }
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
        for (int decimals = 0;
                magnitude * scale < Integer.MAX_VALUE - 1 && decimals <= MOST_QUICK_DECIMALS;
                decimals++) {
            int digits = (int) (magnitude * scale + 0.5);
            if (decimals == 0 ? digits == magnitude : digits / scale == magnitude) {
                digits(value < 0, digits, decimals);
                return;
            }
            scale *= 10;
        }
        if (!Double.isNaN(value)) {
            text(Decimals.exact(value));
        }
    }

    private void digits(boolean negative, int digits, int decimals) {
        makeRoom();
        if (negative) {
            buffer[size++] = '-';
        }
        int count = decimals + 1;
        while (count < POWERS_OF_TEN.length && digits >= POWERS_OF_TEN[count]) {
            count++;
        }
        size += count + (decimals > 0 ? 1 : 0);
        int at = size;
        int rest = digits;
        for (int written = 0; written < count; written++) {
            if (written == decimals && decimals > 0) {
                buffer[--at] = '.';
            }
            int tens = tenthOf(rest);
            buffer[--at] = (byte) ('0' + rest - 10 * tens);
            rest = tens;
        }
    }

    /** As {@code number / 10}, for which Java's quick compiler would use a slow division. */
    private static int tenthOf(int number) {
        return (int) ((number * 0xCCCCCCCDL) >>> 35);
    }

    /** As {@link TimeForm#format}. */
    public void stamp(TimeForm form, long stamp) {
        long hour =
                stamp >= lastHour && stamp < lastHour + Step.HOUR ? lastHour : stamp - Math.floorMod(stamp, Step.HOUR);
        int millis = (int) (stamp - hour);
        int seconds = millis / 1000;
        if (form != TimeForm.INSTANT || millis != 1000 * seconds) {
            text(form.format(stamp));
            return;
        }
        if (hour != lastHour) {
            lastHour = hour;
            long hours = Math.floorMod(hour, Step.DAY) / Step.HOUR;
            hourText = (LocalDate.ofEpochDay(Math.floorDiv(hour, Step.DAY)) + (hours < 10 ? "T0" : "T") + hours + ":")
                    .getBytes(UTF_8);
        }
        bytes(hourText);
        makeRoom();
        int minutes = seconds / 60;
        pair(minutes, ':');
        pair(seconds - 60 * minutes, 'Z');
    }

    private void pair(int number, char then) {
        buffer[size++] = (byte) ('0' + tenthOf(number));
        buffer[size++] = (byte) ('0' + number - 10 * tenthOf(number));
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

    /** Says that nothing more will be written. {@link Outputs#commit} does that if nothing else has. */
    public void finish() {
        if (finished) {
            return;
        }
        finished = true;
        flush();
        try {
            stream.close();
        } catch (IOException e) {
            throw FileProblems.unwritable(name, e);
        }
    }
}
