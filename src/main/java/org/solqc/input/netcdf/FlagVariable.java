package org.solqc.input.netcdf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Stream;
import org.solqc.input.reading.FileReading;
import org.solqc.series.Sample;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.Vocabulary;
import org.solqc.support.yaml.YamlValue;

/** Flags that a NetCDF file has for one variable, as WRDC's numbers: CF's {@code ancillary_variables}, or ARM's {@code qc_} bits. */
final class FlagVariable {
    private static final YamlValue FLAGS = Vocabulary.file("flags");
    private static final byte QUESTIONABLE = 1;
    private static final byte REJECTED = 2;
    private static final byte UNKNOWN = -2;
    private static final int MOST_BITS = 32;

    final StoredVariable variable;
    private final FileReading file;
    private final LongToDoubleFunction values;
    private final long allBits;
    private final List<Meaning> meanings = new ArrayList<>();
    /** Where one meaning is known to be good, any other is a doubt. */
    private final boolean knowsGood;

    /** A flag holds where its number, under the mask, is this one. */
    private record Meaning(String name, long mask, long number, byte wrdc) {}

    private FlagVariable(StoredVariable variable, Attributes ofFile, YamlValue described, FileReading file) {
        this.variable = variable;
        this.file = file;
        this.values = variable.values();
        this.allBits = variable.type().isFloat() ? -1 : -1L >>> (Long.SIZE - 8 * variable.type().bytes);
        Attributes own = variable.attributes();
        YamlValue scheme = FLAGS.get("schemes")
                .find(own.text("flag_scheme"))
                .orElse(described)
                .get("wrdc");
        double[] masks = own.numbers("flag_masks");
        double[] numbers = own.numbers("flag_values");
        List<String> names = own.words("flag_meanings");
        List<String> assessments = own.words("flag_assessments");
        for (int i = 0; i < Math.min(names.size(), Math.max(masks.length, numbers.length)); i++) {
            long mask = i < masks.length ? (long) masks[i] : -1;
            long number = i < numbers.length ? (long) numbers[i] : mask;
            // A bare bit is the name of a test that failed, whatever words that name has, unless it is just "good".
            byte wrdc = i < assessments.size()
                    ? wrdcOf(assessments.get(i), QUESTIONABLE)
                    : i < numbers.length
                            ? wrdcOf(names.get(i), number == 0 && mask != -1 ? 0 : UNKNOWN)
                            : FLAGS.get("good_bit")
                                            .pattern()
                                            .matcher(names.get(i))
                                            .matches()
                                    ? 0
                                    : QUESTIONABLE;
            YamlValue given = scheme.find(names.get(i)).orElse(scheme.get(String.valueOf(number)));
            meanings.add(new Meaning(
                    names.get(i),
                    mask & allBits,
                    number & allBits,
                    given.isPresent() ? (byte) Math.min(9, Math.max(0, given.number())) : wrdc));
        }
        for (int bit = 1; bit <= MOST_BITS && names.isEmpty(); bit++) {
            String key = "bit_" + bit + "_assessment";
            String assessment = own.text("bit_1_assessment").isEmpty() ? ofFile.text("qc_" + key) : own.text(key);
            if (!assessment.isEmpty()) {
                meanings.add(new Meaning(key, 1L << (bit - 1), 1L << (bit - 1), wrdcOf(assessment, QUESTIONABLE)));
            }
        }
        knowsGood = meanings.stream().anyMatch(meaning -> meaning.wrdc == 0);
    }

    /** All count, but in solqc's own files the flag already sums up the checks. {@code described} is a format's {@code flags}. */
    static List<FlagVariable> of(
            StoredVariable measured, NetCdfContents contents, YamlValue described, FileReading file) {
        List<FlagVariable> all = Stream.concat(
                        measured.attributes().words("ancillary_variables").stream(), Stream.of("qc_" + measured.name()))
                .distinct()
                .filter(name -> MethodVariable.of(measured, contents)
                        .filter(methods -> methods.variable().name().equals(name))
                        .isEmpty())
                .flatMap(name -> contents.find(name).stream())
                .filter(found -> found.size() == measured.size())
                .map(found -> new FlagVariable(found, contents.attributes(), described, file))
                .toList();
        all.stream()
                .filter(flags -> flags.meanings.isEmpty()
                        && !file.options.ignoreSourceFlags
                        && flags.variable.standardName().endsWith("flag"))
                .forEach(flags -> file.warn(
                        0,
                        "the flags in " + Names.quote(flags.variable.name())
                                + " were not used, since they have no flag_meanings with flag_values or flag_masks."));
        return all.stream()
                .filter(flags ->
                        !flags.variable.attributes().text("flag_scheme").isEmpty())
                .findFirst()
                .map(List::of)
                .orElseGet(() ->
                        all.stream().filter(flags -> !flags.meanings.isEmpty()).toList());
    }

    private static byte wrdcOf(String meaning, byte otherwise) {
        return FLAGS.get("meanings").entries().entrySet().stream()
                .filter(entry -> entry.getValue()
                        .pattern(entry.getKey())
                        .matcher(meaning)
                        .find())
                .map(entry -> Byte.parseByte(entry.getValue().text()))
                .findFirst()
                .orElse(otherwise);
    }

    /** The gravest of a row's flags. */
    static byte at(List<FlagVariable> all, long row) {
        byte gravest = Sample.NO_FLAG;
        for (FlagVariable flags : all) {
            gravest = graver(gravest, flags.at(row));
        }
        return gravest;
    }

    private static byte graver(byte one, byte other) {
        boolean isGraver = other != Sample.NO_FLAG
                && one != REJECTED
                && (one != QUESTIONABLE || other == REJECTED)
                && (one <= 0 || other != 0);
        return isGraver ? other : one;
    }

    private byte at(long row) {
        double value = values.applyAsDouble(row);
        if (Double.isNaN(value)) {
            return Sample.NO_FLAG;
        }
        byte gravest = Sample.NO_FLAG;
        for (Meaning meaning : meanings) {
            if (((long) value & meaning.mask) == meaning.number) {
                gravest = graver(gravest, meaning.wrdc == UNKNOWN ? unknown(meaning) : meaning.wrdc);
            }
        }
        return gravest != Sample.NO_FLAG ? gravest : value == 0 ? 0 : QUESTIONABLE;
    }

    private byte unknown(Meaning meaning) {
        if (!knowsGood && !file.options.ignoreSourceFlags) {
            file.notes.need(
                    "format",
                    file.at(0)
                            .problem(
                                    "solqc cannot tell what the flag " + Names.quote(meaning.name) + " in "
                                            + Names.quote(variable.name())
                                            + " means. Give --ignore-source-flags, or a --format file with the WRDC flag of each meaning, as in 'flags: {wrdc: {MEANING: 0}}'."));
        }
        return QUESTIONABLE;
    }
}
