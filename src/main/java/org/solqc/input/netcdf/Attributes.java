package org.solqc.input.netcdf;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.solqc.input.columns.NumberCells;
import org.solqc.support.text.Names;

/** The attributes of a NetCDF file or variable: texts, and lists of numbers. */
final class Attributes {
    private final Map<String, String> texts = new LinkedHashMap<>();
    private final Map<String, double[]> numbers = new HashMap<>();
    private final Set<String> floats = new HashSet<>();

    void put(String name, String text) {
        texts.put(name, text.replace('\0', ' ').strip());
    }

    void put(String name, double[] values, boolean areFloats) {
        numbers.put(name, values);
        if (areFloats) {
            floats.add(name);
        }
    }

    boolean isFloat(String name) {
        return floats.contains(name);
    }

    /** Empty if there is none. */
    String text(String name) {
        return texts.getOrDefault(name, "");
    }

    List<String> words(String name) {
        return Arrays.stream(text(name).split("[\\s,]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Also where they were written as text. */
    double[] numbers(String name) {
        double[] stored = numbers.get(name);
        return stored != null
                ? stored
                : words(name).stream()
                        .filter(NumberCells.PLAIN.asMatchPredicate())
                        .mapToDouble(Double::parseDouble)
                        .toArray();
    }

    double number(String name, double otherwise) {
        return Arrays.stream(numbers(name)).findFirst().orElse(otherwise);
    }

    /** A line of "name: text" for each text. */
    String asLines() {
        return texts.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + Names.printable(entry.getValue()))
                .collect(Collectors.joining("\n"));
    }
}
