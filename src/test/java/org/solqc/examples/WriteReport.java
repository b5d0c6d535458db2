package org.solqc.examples;

import java.nio.file.Path;
import org.solqc.Validator;
import org.solqc.input.Input;

/** Writes the report of a file. */
public final class WriteReport {
    private WriteReport() {}

    public static void main(String[] args) {
        Validator.of("recommended").validateToReport(Input.files(Path.of(args[0])), Path.of(args[1]));
    }
}
