package org.solqc.support.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.solqc.error.Place;

/** Helps with names that a user typed. */
public final class Names {
    private static final int MOST_LISTED = 16;
    private static final int LONGEST_QUOTE = 60;

    private Names() {}

    /** A sentence that offers the nearest known name, or lists the known names when none is near. */
    public static String suggest(String typed, Collection<String> known) {
        if (known.isEmpty()) {
            return "There are none.";
        }
        String nearest = nearest(typed, known);
        if (isNear(typed, nearest)) {
            return "Did you mean '" + nearest + "'?";
        }
        return known.size() <= MOST_LISTED
                ? "Use one of: " + String.join(", ", known) + "."
                : "The nearest known name is '" + nearest + "'.";
    }

    /** The known name with the fewest edits from the typed one. */
    public static String nearest(String typed, Collection<String> known) {
        return Collections.min(known, Comparator.comparingInt(name -> distance(typed, name)));
    }

    /** Whether one name could be a slip for the other. */
    public static boolean isNear(String typed, String name) {
        return distance(typed, name) <= Math.max(1, Math.min(typed.length(), name.length()) / 3)
                || (name.length() >= 3 && lower(typed).startsWith(lower(name)))
                || (typed.length() >= 3 && lower(name).startsWith(lower(typed)));
    }

    /** The user's text in quotes, cut short and without control characters, so that a message stays one line. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + printable(shown) + "'";
    }

    public static String printable(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
        }
        return new String(chars);
    }

    /** The first few names, and how many more there are. */
    public static String some(List<String> names) {
        return names.size() <= MOST_LISTED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_LISTED)) + " and " + (names.size() - MOST_LISTED) + " more";
    }

    /** A count with its noun: "1 row", "2 rows". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Lower case, whatever the machine's locale. */
    public static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /** The constant that a user's word stands for. */
    public static <E extends Enum<E>> E constant(Class<E> type, String what, String word, Place place) {
        List<String> words = new ArrayList<>();
        for (E constant : type.getEnumConstants()) {
            if (constant.toString().equalsIgnoreCase(word.strip())) {
                return constant;
            }
            words.add(constant.toString());
        }
        throw place.problem("unknown " + what + " " + quote(word) + ". " + suggest(word, words));
    }

    /** Edits between two names, where swapping neighbours is one edit. */
    private static int distance(String typed, String name) {
        String a = lower(typed.substring(0, Math.min(typed.length(), 200)));
        String b = lower(name.substring(0, Math.min(name.length(), 200)));
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
