package org.solqc.facts;

import java.util.List;

/**
 * One check on one row. It is untested until a rule tests it; a value exactly on a limit passes, whatever the rounding
 * noise; and once failed it stays failed.
 */
public interface Check {
    String id();

    /** The first of the check's variables. */
    String variable();

    /** The parameter named after the check: for {@code lwd.rare}, {@code number("max")} is {@code lwd.rare.max}, as it stands on the row's date. */
    double number(String name);

    /** Whether the profile gives the check's parameter a value, and not {@code []}. */
    boolean isSet(String name);

    /** Of a parameter that lists twelve months, the row's month. */
    double monthly(String name);

    /** Of a parameter that lists the middles of equal parts of the year, the row's date, interpolated. */
    double seasonal(String name);

    void between(double value, double low, double high);

    void atLeast(double value, double low);

    void atMost(double value, double high);

    /** For a test that is not a number against a limit. */
    void require(boolean holds);

    /** Marks these variables on this row in place of the declared ones; call it before the test. */
    Check marking(List<String> variables);

    /** As {@link #marking(List)}. */
    default Check marking(String... variables) {
        return marking(List.of(variables));
    }

    /** Adds a remark that {@code solqc explain} shows. */
    Check note(String text);
}
