package org.solqc.series;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One input row with its interval. Variables are counted as in {@link SeriesInfo#columns()}. Internal. */
public final class Sample {
    /** In place of a WRDC flag, where the source gave none. */
    public static final byte NO_FLAG = -1;

    private final long stamp;
    private final long inputStamp;
    private final long start;
    private final long end;
    private final double[] given;
    private final double[] values;
    private final byte @Nullable [] sourceFlags;
    private final List<String> texts;
    private final @Nullable ReferenceValues references;

    /** Takes the arrays over without copying them; times are epoch milliseconds. */
    public Sample(long stamp, long start, long end, double[] given, double[] values, byte @Nullable [] sourceFlags) {
        this(stamp, stamp, start, end, given, values, sourceFlags, List.of(), null);
    }

    private Sample(
            long stamp,
            long inputStamp,
            long start,
            long end,
            double[] given,
            double[] values,
            byte @Nullable [] sourceFlags,
            List<String> texts,
            @Nullable ReferenceValues references) {
        this.texts = texts;
        this.references = references;
        this.stamp = stamp;
        this.inputStamp = inputStamp;
        this.start = start;
        this.end = end;
        this.given = given;
        this.values = values;
        this.sourceFlags = sourceFlags;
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
                : new Sample(stamp, written, start, end, given, values, sourceFlags, texts, references);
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
        return sourceFlags != null;
    }

    /** The source's own flag in WRDC's numbers, or {@link #NO_FLAG}. */
    public byte sourceFlag(int variable) {
        return sourceFlags == null ? NO_FLAG : sourceFlags[variable];
    }

    /** With its texts, counted as in {@link SeriesInfo#textVariables()}. */
    public Sample withTexts(List<String> newTexts) {
        return new Sample(stamp, inputStamp, start, end, given, values, sourceFlags, newTexts, references);
    }

    /** Empty if it is missing, or if the variable is -1. */
    public String text(int textVariable) {
        return textVariable < 0 ? "" : texts.get(textVariable);
    }

    /** With one variable's value replaced, in the input's unit and in the standard one. */
    public Sample withValue(int variable, double newGiven, double newValue) {
        Sample changed = new Sample(
                stamp, inputStamp, start, end, given.clone(), values.clone(), sourceFlags, texts, references);
        changed.given[variable] = newGiven;
        changed.values[variable] = newValue;
        return changed;
    }

    public Sample withReferences(ReferenceValues newReferences) {
        return new Sample(stamp, inputStamp, start, end, given, values, sourceFlags, texts, newReferences);
    }

    /** Null in a series without references. */
    public @Nullable ReferenceValues references() {
        return references;
    }
}
