package org.solqc.examples;

import java.nio.file.Path;
import org.solqc.Validator;
import org.solqc.fill.FillSummary;
import org.solqc.input.Input;

/** Prints the values of ghi that had to be filled. */
public final class FillGaps {
    private FillGaps() {}

    public static void main(String[] args) {
        // example
        FillSummary summary = Validator.of("recommended").fill(Input.files(Path.of(args[0])), row -> {
            if (!row.method("ghi").isEmpty()) {
                System.out.println(row.time() + " " + row.value("ghi") + " " + row.method("ghi"));
            }
        });
        System.out.println(summary.rmse("ghi", "components") + " W/m2");
        // end
    }
}
