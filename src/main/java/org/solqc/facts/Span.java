package org.solqc.facts;

import java.time.Instant;

/**
 * The rows that a diagnosis rule has marked as failing a check. At first they are all the rows of its days. Each method
 * narrows them, going by the middle of a row; daily and monthly rows are not narrowed.
 */
public interface Span {
    /** Hours of mean solar time, from 0 to 24. From 22 to 2 goes through midnight. */
    Span hours(double from, double to);

    /** The sun's azimuths, in degrees. From 350 to 10 goes through north. */
    Span azimuths(double from, double to);

    /** The sun's zenith angles, in degrees. */
    Span zeniths(double from, double to);

    Span during(Instant from, Instant to);

    /** The rows in which a variable lies from one value to another, both included. */
    Span values(String variable, double from, double to);

    /** What {@code solqc explain} says of these rows. */
    Span note(String text);
}
