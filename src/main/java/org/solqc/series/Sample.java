package org.solqc.series;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One input row with its interval. Variables are counted as in {@link SeriesInfo#columns()}. Internal. */
public final class Sample {
    /** In place of a WRDC flag, where the source gave none. */
    public static final byte NO_FLAG = -1;

    /** WRDC's flag for a value that was not measured. */
    public static final byte CALCULATED = 3;

    /** The highest number of a method that fits into a {@linkplain #sourceCode code}. */
    public static final int LAST_METHOD = 24;

    private final long stamp;
    private final long inputStamp;
    private final long start;
    private final long end;
    private final double[] given;
    private final double[] values;
    private final byte @Nullable [] sourceCodes;
    private final List<String> texts;
    private final @Nullable ReferenceValues references;
    private final double @Nullable [] raws;

    /** Takes the arrays over without copying them; times are epoch milliseconds. */
    public Sample(long stamp, long start, long end, double[] given, double[] values, byte @Nullable [] sourceCodes) {
        this(stamp, stamp, start, end, given, values, sourceCodes, List.of(), null, null);
    }

    private Sample(
            long stamp,
            long inputStamp,
            long start,
            long end,
            double[] given,
            double[] values,
            byte @Nullable [] sourceCodes,
            List<String> texts,
            @Nullable ReferenceValues references,
            double @Nullable [] raws) {
        this.raws = raws;
        this.texts = texts;
        this.references = references;
        this.stamp = stamp;
        this.inputStamp = inputStamp;
        this.start = start;
        this.end = end;
        this.given = given;
        this.values = values;
        this.sourceCodes = sourceCodes;
    }

    /** Its time, to be read with the series' {@link TimeForm}. A stamp that is a little early or late is put on its place. */
    public long stamp() {
        return stamp;
    }

    /** The time as the input has it, which is the one to write. */
    public long inputStamp() {
        return inputStamp;
    }

    public Sample withInputStamp(long written) {
        return written == inputStamp
                ? this
                : new Sample(stamp, written, start, end, given, values, sourceCodes, texts, references, raws);
    }

    /** With its interval so much later, and its stamp as it was. */
    public Sample movedBy(long millis) {
        return millis == 0
                ? this
                : new Sample(
                        stamp,
                        inputStamp,
                        start + millis,
                        end + millis,
                        given,
                        values,
                        sourceCodes,
                        texts,
                        references,
                        raws);
    }

    public long start() {
        return start;
    }

    public long end() {
        return end;
    }

    public long middle() {
        return start + (end - start) / 2;
    }

    public double seconds() {
        return (end - start) / 1000.0;
    }

    /** The value in the input's unit; NaN if missing. */
    public double given(int variable) {
        return given[variable];
    }

    /** The value in the standard unit; NaN if missing, or if the variable is -1. */
    public double value(int variable) {
        return variable < 0 ? Double.NaN : values[variable];
    }

    /** Whether the source gave it one of WRDC's two flags for a value that is not to be used. */
    public boolean isRejectedBySource(int variable) {
        return sourceFlag(variable) == 2 || sourceFlag(variable) == 9;
    }

    /** The variables that have a value, as bits. */
    public long present() {
        long bits = 0;
        for (int i = 0; i < values.length; i++) {
            bits |= Double.isNaN(values[i]) ? 0 : 1L << i;
        }
        return bits;
    }

    public boolean hasSourceFlags() {
        return sourceCodes != null;
    }

    /** A flag and the number of a method in one byte, as its units and tens. An estimate that nobody doubts has flag 3. */
    public static byte sourceCode(int flag, int method) {
        return (byte) (method == Estimates.NONE ? flag : 10 * method + (flag <= 0 ? CALCULATED : flag));
    }

    /** The flag in a code, or {@link #NO_FLAG}. */
    public static byte flagIn(byte code) {
        return code == NO_FLAG ? NO_FLAG : (byte) (Byte.toUnsignedInt(code) % 10);
    }

    public static int methodIn(byte code) {
        return code == NO_FLAG ? Estimates.NONE : Byte.toUnsignedInt(code) / 10;
    }

    /** All that the source says of a value. It must go wherever the value goes. */
    public byte sourceCode(int variable) {
        return sourceCodes == null || variable < 0 ? NO_FLAG : sourceCodes[variable];
    }

    /** The source's own flag in WRDC's numbers, or {@link #NO_FLAG}. */
    public byte sourceFlag(int variable) {
        return flagIn(sourceCode(variable));
    }

    /** The number of the method that gave the value, among the series' {@link Estimates}. */
    public int method(int variable) {
        return sourceCodes == null || Double.isNaN(value(variable)) ? Estimates.NONE : methodIn(sourceCodes[variable]);
    }

    /** Whether it was filled, or calculated by its source. */
    public boolean isEstimate(int variable) {
        return method(variable) != Estimates.NONE;
    }

    /** Whether a fill put it into a gap, so that it tells nothing of the instrument. */
    public boolean isFilled(int variable) {
        return method(variable) > Estimates.SOURCE;
    }

    /** As {@link #value}, and NaN also if it is filled. */
    public double unlessFilled(int variable) {
        return isFilled(variable) ? Double.NaN : value(variable);
    }

    /** With the gaps that were filled open again. */
    public Sample withoutFilled() {
        Sample open = this;
        for (int i = 0; sourceCodes != null && i < values.length; i++) {
            open = isFilled(i) ? open.withValue(i, Double.NaN, Double.NaN) : open;
        }
        return open;
    }

    /** With its texts, counted as in {@link SeriesInfo#textVariables()}. */
    public Sample withTexts(List<String> newTexts) {
        return new Sample(stamp, inputStamp, start, end, given, values, sourceCodes, newTexts, references, raws);
    }

    /** Empty if it is missing, or if the variable is -1. */
    public String text(int textVariable) {
        return textVariable < 0 ? "" : texts.get(textVariable);
    }

    /** With one variable's value replaced, in the input's unit and in the standard one. */
    public Sample withValue(int variable, double newGiven, double newValue) {
        Sample changed = new Sample(
                stamp, inputStamp, start, end, given.clone(), values.clone(), sourceCodes, texts, references, raws);
        changed.given[variable] = newGiven;
        changed.values[variable] = newValue;
        return changed;
    }

    /** With another row's value of one variable, and what its source says of it. */
    public Sample withValueOf(Sample other, int variable) {
        byte[] codes = new byte[values.length];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (i == variable ? other : this).sourceCode(i);
        }
        return new Sample(stamp, inputStamp, start, end, given, values, codes, texts, references, raws)
                .withValue(variable, other.given(variable), other.value(variable));
    }

    public Sample withReferences(ReferenceValues newReferences) {
        return new Sample(stamp, inputStamp, start, end, given, values, sourceCodes, texts, newReferences, raws);
    }

    /** Null in a series without references. */
    public @Nullable ReferenceValues references() {
        return references;
    }

    /** This row with other values, each in the input's unit and in the standard one, and with those that it had first. */
    public Sample corrected(double[] newGiven, double[] newValues, byte @Nullable [] newCodes) {
        return new Sample(
                stamp,
                inputStamp,
                start,
                end,
                newGiven,
                newValues,
                newCodes,
                texts,
                references,
                raws == null ? given : raws);
    }

    /** What the input had at this stamp, in the input's unit. */
    public double raw(int variable) {
        return raws == null ? given[variable] : raws[variable];
    }
}
