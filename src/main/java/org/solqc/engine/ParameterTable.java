package org.solqc.engine;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.engine.session.RuleMistake;
import org.solqc.error.SolqcException;
import org.solqc.facts.Numbers;
import org.solqc.profile.Parameter;
import org.solqc.profile.Profile;
import org.solqc.support.text.Names;

/** Parameters as rules look them up. */
public final class ParameterTable implements Numbers {
    private final NameIndex names;
    private final List<Parameter> parameters;
    private final double[][] lists;
    private final boolean[] read;
    /** The short way to a number that has been read before; NaN until then. */
    private final double[] numbersRead;

    private final String prefix;

    /** A table of parameters as they are on a date, by the names that rules use; {@code prefix} completes those names in messages. */
    ParameterTable(Map<String, Parameter> byName, String prefix, LocalDate date) {
        this.names = new NameIndex(byName.keySet());
        this.parameters = List.copyOf(byName.values());
        this.lists = parameters.stream()
                .map(parameter -> parameter.valuesOn(date).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .toArray(double[][]::new);
        this.read = new boolean[lists.length];
        this.numbersRead = new double[lists.length];
        Arrays.fill(numbersRead, Double.NaN);
        this.prefix = prefix;
    }

    public static Numbers of(Profile profile) {
        return new ParameterTable(profile.parameters(), "", LocalDate.MIN);
    }

    @Override
    public double number(String name) {
        int place = names.of(name);
        return place >= 0 && !Double.isNaN(numbersRead[place]) ? numbersRead[place] : firstNumber(name);
    }

    private double firstNumber(String name) {
        double[] list = list(name);
        if (list.length > 1) {
            throw misfit(name, "one number, not a list");
        }
        if (list.length == 0) {
            return Double.NaN;
        }
        numbersRead[names.of(name)] = list[0];
        return list[0];
    }

    boolean isSet(String name) {
        return names.of(name) >= 0 && list(name).length > 0;
    }

    double monthly(String name, int month) {
        double[] list = list(name);
        if (list.length > 1 && list.length != 12) {
            throw misfit(name, "one number, or a list of twelve");
        }
        return list.length == 12 ? list[month - 1] : number(name);
    }

    /** Interpolates round the year, at a fraction of it from 0 to 1. */
    double seasonal(String name, double yearFraction) {
        double[] list = list(name);
        if (list.length <= 1) {
            return number(name);
        }
        double place = yearFraction * list.length - 0.5;
        int before = (int) Math.floor(place);
        double share = place - before;
        return list[Math.floorMod(before, list.length)] * (1 - share) + list[(before + 1) % list.length] * share;
    }

    /** The full names of the parameters that a rule has read. */
    Stream<String> namesRead() {
        return IntStream.range(0, read.length)
                .filter(i -> read[i])
                .mapToObj(i -> parameters.get(i).name());
    }

    private double[] list(String name) {
        int place = names.of(name);
        if (place < 0) {
            throw RuleMistake.unknown(
                    "parameter",
                    prefix + name,
                    parameters.stream().map(Parameter::name).toList());
        }
        // Written once only, so that threads do not fight over the cache line.
        if (!read[place]) {
            read[place] = true;
        }
        return lists[place];
    }

    private SolqcException misfit(String name, String expected) {
        return parameters
                .get(names.of(name))
                .place()
                .problem(Names.quote(prefix + name) + " must be " + expected + ".");
    }
}
