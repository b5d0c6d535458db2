package org.solqc.examples;

import java.nio.file.Path;
import org.solqc.Validator;
import org.solqc.input.Input;
import org.solqc.totals.Period;
import org.solqc.totals.Totalling;

/** Prints the monthly totals of a file, and saves limits fitted to it. */
public final class TotalAndFit {
    private TotalAndFit() {}

    public static void main(String[] args) {
        // example
        Validator validator = Validator.of("wrdc");
        Input days = Input.files(Path.of(args[0]));
        validator.totals(days, Totalling.of(Period.MONTH).outputUnit("MJ/m2"), total -> {
            System.out.println(total.time() + " " + total.variable() + " " + total.total() + " " + total.flag());
        });
        validator.fitClimate(days, Path.of(args[1]));
        // end
    }
}
