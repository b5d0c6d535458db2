package org.solqc.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.support.text.Names;

/** A command that does something. */
abstract class Action extends CommandGroup {
    /** Returns the exit status. */
    abstract int run(Terminal terminal);

    /** Splits each NAME=VALUE of an option at its first equals sign. */
    static Map<String, String> pairs(String option, List<String> texts) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String text : texts) {
            int equals = text.indexOf('=');
            if (equals <= 0) {
                throw new SolqcException(
                        option,
                        0,
                        Names.quote(text) + " has no name and equals sign. Write " + option + " NAME=VALUE.");
            }
            pairs.put(text.substring(0, equals), text.substring(equals + 1));
        }
        return pairs;
    }

    static <E extends Enum<E>> E choice(Class<E> type, String option, String word) {
        return Names.constant(type, "value", word, new Place(option, 0));
    }
}
