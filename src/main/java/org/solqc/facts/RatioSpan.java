package org.solqc.facts;

import org.jspecify.annotations.Nullable;

/**
 * Days over which the sensors' sensitivities stay the same against each other, or change evenly. Three components have
 * two ratios: ghi / dhi under overcast, and (ghi - dhi) / (dni mu) in sunshine. Against a reference, both are the
 * variable over the reference. A change is a factor, so 1 is none. What is not available is NaN.
 */
public interface RatioSpan extends Stretch {
    /** ghi, or whichever component is held against its reference. */
    String variable();

    boolean againstReference();

    /** Days from its first to its last, with or without evidence. */
    double length();

    /** The span before this one; null for the first, and after a long gap. */
    @Nullable
    RatioSpan previous();

    /** The overcast ratio at its start, over that at the end of the span before. */
    double overcastJump();

    /** The sunshine ratio at its start, over that at the end of the span before. */
    double sunshineJump();

    /** The overcast ratio at its end, over that at its start. */
    double overcastChange();

    /** The sunshine ratio at its end, over that at its start. */
    double sunshineChange();

    /** The overcast ratio at its start. */
    double overcastRatio();

    /** The sunshine ratio at its start. */
    double sunshineRatio();

    /** Its variable's brightest hours over a clear sky in its first weeks, over those in the last weeks of the span before. */
    double clearSkyJump();

    /** Its variable over the reference in its first weeks, over that in the last weeks of the span before; also beside three components. */
    double referenceJump();

    /** The same in its last weeks, over that in its first. */
    double referenceChange();

    /** The ratio of the whole day's light at its start. */
    double startRatio();

    /** How far single days scatter about the ratio. */
    double scatter();

    /** By how many degrees ghi turned to the north at its start, if that explains the jump better than a sensitivity; else 0. */
    double turnToNorth();

    /** Of how the ratios of its weeks differ, the share that goes when its even change is undone. */
    double changeFit();

    /** The same for the weeks before and after its start, when the jump is undone as well. */
    double jumpFit();
}
