package org.solqc.input.netcdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Stream;
import org.solqc.series.Sample;
import org.solqc.support.yaml.Vocabulary;
import org.solqc.support.yaml.YamlValue;

/** The flags that a NetCDF file has for one variable, as WRDC's numbers: CF's {@code ancillary_variables}, or ARM's {@code qc_} bits. */
final class FlagVariable {
    private static final byte QUESTIONABLE = 1;
    private static final byte REJECTED = 2;
    private static final int MOST_BITS = 32;

    final StoredVariable variable;
    private final LongToDoubleFunction values;
    private final List<Meaning> meanings = new ArrayList<>();

    /** A flag holds where its number, under the mask, is this one. */
    private record Meaning(long mask, long number, byte wrdc) {}

    private FlagVariable(StoredVariable variable, Attributes ofFile) {
        this.variable = variable;
        this.values = variable.values(false);
        Attributes own = variable.attributes();
        YamlValue ownScheme = Vocabulary.file("flags")
                .get("schemes")
                .get(own.text("flag_scheme"))
                .get("wrdc");
        double[] masks = own.numbers("flag_masks");
        double[] numbers = own.numbers("flag_values");
        List<String> names = own.words("flag_meanings");
        List<String> assessments = own.words("flag_assessments");
        for (int i = 0; i < Math.min(names.size(), Math.max(masks.length, numbers.length)); i++) {
            long mask = i < masks.length ? (long) masks[i] : -1;
            long number = i < numbers.length ? (long) numbers[i] : mask;
            // A bare bit is the name of a test that failed, whatever words that name has.
            byte wrdc = i < assessments.size()
                    ? wrdcOf(assessments.get(i))
                    : i < numbers.length ? wrdcOf(names.get(i)) : QUESTIONABLE;
            YamlValue ours =
                    ownScheme.get(ownScheme.get(names.get(i)).isPresent() ? names.get(i) : String.valueOf(number));
            meanings.add(new Meaning(mask, number, ours.isPresent() ? Byte.parseByte(ours.text()) : wrdc));
        }
        for (int bit = 1; bit <= MOST_BITS && names.isEmpty(); bit++) {
            String key = "bit_" + bit + "_assessment";
            String assessment = own.text("bit_1_assessment").isEmpty() ? ofFile.text("qc_" + key) : own.text(key);
            if (!assessment.isEmpty()) {
                meanings.add(new Meaning(1L << (bit - 1), 1L << (bit - 1), wrdcOf(assessment)));
            }
        }
    }

    /** Of several, one that says what its numbers mean is preferred to one of bits. */
    static Optional<FlagVariable> of(StoredVariable measured, NetCdfContents contents) {
        return Stream.concat(
                        measured.attributes().words("ancillary_variables").stream(), Stream.of("qc_" + measured.name()))
                .filter(name -> MethodVariable.of(measured, contents)
                        .filter(methods -> methods.variable().name().equals(name))
                        .isEmpty())
                .flatMap(name -> contents.find(name).stream())
                .filter(found -> found.shape().equals(measured.shape()))
                .map(found -> new FlagVariable(found, contents.attributes()))
                .filter(flags -> !flags.meanings.isEmpty())
                .max(Comparator.comparing(flags -> flags.variable.attributes().numbers("flag_values").length > 0));
    }

    private static byte wrdcOf(String meaning) {
        return Vocabulary.file("flags").get("meanings").entries().entrySet().stream()
                .filter(entry -> entry.getValue()
                        .pattern(entry.getKey())
                        .matcher(meaning)
                        .find())
                .map(entry -> Byte.parseByte(entry.getValue().text()))
                .findFirst()
                .orElse(QUESTIONABLE);
    }

    /** The gravest of a row's flags. */
    byte at(long row) {
        double value = values.applyAsDouble(row);
        if (Double.isNaN(value)) {
            return Sample.NO_FLAG;
        }
        byte gravest = Sample.NO_FLAG;
        for (Meaning meaning : meanings) {
            boolean graver = gravest != REJECTED
                    && (gravest != QUESTIONABLE || meaning.wrdc() == REJECTED)
                    && (gravest <= 0 || meaning.wrdc() != 0);
            gravest = ((long) value & meaning.mask()) == meaning.number() && graver ? meaning.wrdc() : gravest;
        }
        return gravest != Sample.NO_FLAG ? gravest : value == 0 ? 0 : QUESTIONABLE;
    }
}
