package org.solqc.input.spool;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.solqc.error.Place;

/** Numbers the texts of a series, so that they can wait in the spool like any value. */
public final class TextCodes {
    private static final int MOST_TEXTS = 100_000;

    private final Map<String, Integer> codes = new HashMap<>();
    private final List<String> texts = new ArrayList<>();

    /** NaN for the empty text. {@code place} is asked only if there is a problem. */
    public double codeOf(String text, Supplier<Place> place) {
        if (text.isEmpty()) {
            return Double.NaN;
        }
        Integer code = codes.get(text);
        if (code == null) {
            if (texts.size() == MOST_TEXTS) {
                throw place.get()
                        .problem("the text columns hold more than " + MOST_TEXTS
                                + " different texts, which is the limit. Drop the column with --column VARIABLE=.");
            }
            code = texts.size();
            codes.put(text, code);
            texts.add(text);
        }
        return code;
    }

    String textOf(double code) {
        return Double.isNaN(code) ? "" : texts.get((int) code);
    }
}
