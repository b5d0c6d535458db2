package org.solqc.examples;

import java.nio.file.Path;
import org.solqc.Validator;
import org.solqc.input.Input;
import org.solqc.series.Quality;
import org.solqc.series.Summary;

/** Prints the bad values of a file, and its count of good ones. */
public final class ValidateFile {
    private ValidateFile() {}

    public static void main(String[] args) {
        // example
        Validator validator = Validator.of("bsrn");
        Summary summary = validator.validate(Input.files(Path.of(args[0])), row -> {
            if (row.quality("ghi") == Quality.BAD) {
                System.out.println(row.time() + " " + row.value("ghi") + " " + row.failed());
            }
        });
        System.out.println(summary.count("ghi", Quality.GOOD) + " good");
        // end
    }
}
