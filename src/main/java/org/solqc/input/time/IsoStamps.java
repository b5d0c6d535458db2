package org.solqc.input.time;

import org.solqc.series.TimeForm;

/** Reads the commonest stamps, such as 2023-06-01T12:30:00Z and 2023-06-01 12:30, without making a string. */
final class IsoStamps {
    private final Stamp date = new Stamp();
    private int dateDigits = -1;

    /** False for any other spelling, valid or not. */
    boolean parse(byte[] text, int start, int end, Stamp stamp) {
        int length = end - start;
        if (length < 16
                || text[start + 4] != '-'
                || text[start + 7] != '-'
                || text[start + 13] != ':'
                || (text[start + 10] != 'T' && text[start + 10] != ' ')) {
            return false;
        }
        int century = pair(text, start);
        int year = pair(text, start + 2);
        int month = pair(text, start + 5);
        int day = pair(text, start + 8);
        int hour = pair(text, start + 11);
        int minute = pair(text, start + 14);
        boolean hasSeconds = length >= 19 && text[start + 16] == ':';
        int second = hasSeconds ? pair(text, start + 17) : 0;
        if ((century | year | month | day | hour | minute | second) < 0 || hour > 23 || minute > 59 || second > 59) {
            return false;
        }
        int digits = ((century * 100 + year) * 100 + month) * 100 + day;
        if (digits != dateDigits) {
            if (!DateParser.set(century * 100 + year, month, day, TimeForm.DATE, date)) {
                return false;
            }
            dateDigits = digits;
        }
        stamp.set(date.local + ((hour * 60L + minute) * 60 + second) * 1000, Stamp.NO_OFFSET, TimeForm.INSTANT);
        return readOffset(text, start + (hasSeconds ? 19 : 16), end, stamp);
    }

    private static boolean readOffset(byte[] text, int start, int end, Stamp stamp) {
        if (end == start + 1 && text[start] == 'Z') {
            stamp.offsetSeconds = 0;
            return true;
        }
        if (end == start + 6 && (text[start] == '+' || text[start] == '-') && text[start + 3] == ':') {
            int hours = pair(text, start + 1);
            int minutes = pair(text, start + 4);
            stamp.offsetSeconds = (text[start] == '-' ? -60 : 60) * (60 * hours + minutes);
            return (hours | minutes) >= 0 && hours <= 14 && minutes < 60;
        }
        return end == start;
    }

    private static int pair(byte[] text, int at) {
        int tens = text[at] - '0';
        int ones = text[at + 1] - '0';
        return tens < 0 || tens > 9 || ones < 0 || ones > 9 ? -1 : 10 * tens + ones;
    }
}
