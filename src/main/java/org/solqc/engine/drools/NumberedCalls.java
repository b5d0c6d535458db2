package org.solqc.engine.drools;

import org.solqc.facts.Check;
import org.solqc.facts.Dataset;
import org.solqc.facts.Numbers;
import org.solqc.facts.Row;

/** What {@link NumberedNames} puts in place of a rule's calls. Each gives what the plain call would. */
public final class NumberedCalls {
    /** Names beyond so many are looked up as they stand. */
    public static final int MOST_NAMES = 400;

    private NumberedCalls() {}

    /** A row that knows names by number. Classes, since a cast to an interface would cost more than the numbers save. */
    public abstract static class OfRow {
        protected abstract boolean has(int number, String variable);

        protected abstract double value(int number, String variable);

        protected abstract double number(int number, String parameter);

        protected abstract Check check(int number, String id);

        protected abstract double muToThe(double exponent);
    }

    /** A check that knows its parameters by number. */
    public abstract static class OfCheck {
        protected abstract double number(int number, String parameter);
    }

    public static boolean has(Row row, int number, String variable) {
        return ((OfRow) row).has(number, variable);
    }

    public static boolean has(Dataset dataset, int number, String variable) {
        return dataset.has(variable);
    }

    public static double value(Row row, int number, String variable) {
        return ((OfRow) row).value(number, variable);
    }

    public static double number(Row row, int number, String parameter) {
        return ((OfRow) row).number(number, parameter);
    }

    public static double number(Check check, int number, String parameter) {
        return ((OfCheck) check).number(number, parameter);
    }

    public static double number(Numbers other, int number, String parameter) {
        return other.number(parameter);
    }

    public static Check check(Row row, int number, String id) {
        return ((OfRow) row).check(number, id);
    }

    public static double muToThe(Row row, double exponent) {
        return ((OfRow) row).muToThe(exponent);
    }
}
