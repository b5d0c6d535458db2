package org.solqc.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.cli.Run;
import org.solqc.testing.Csv;
import org.solqc.testing.Texts;

class FlagSchemesTest {
    @TempDir
    Path folder;

    /** At 45 N on the first of June, a ghi of 800 goes with a dni of 760 and a dhi of 100. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        words | 800,760,100  | good good good
        words | ,760,100     | missing good good
        words | 700,760,100  | suspect suspect suspect
        words | 2400,760,100 | bad good good
        words | 800,760,-9   | good good bad
        bsrn  | 800,760,100  | 0 0 0
        bsrn  | 700,760,100  | 16 32 32
        bsrn  | 900,760,100  | 32 16 16
        bsrn  | 2400,760,100 | 42 0 0
        bsrn  | -3,0,-5      | 4 0 5
        bsrn  | 800,,100     | 0  0
        """)
    void aRowGetsItsFlags(String scheme, String values, String flags) {
        Path file = Texts.write(folder, "row.csv", "time,ghi,dni,dhi\n2023-06-01T12:00Z," + values + "\n");
        Map<String, String> row = Run.rows(
                        "validate",
                        file,
                        "--lat",
                        45,
                        "--lon",
                        0,
                        "--step",
                        "1min",
                        "--profile",
                        "bsrn",
                        "--flags",
                        scheme)
                .get(0);
        String suffix = scheme.equals("words") ? "_flag" : "_flag [bsrn]";
        assertThat(row.get("ghi" + suffix) + " " + row.get("dni" + suffix) + " " + row.get("dhi" + suffix))
                .isEqualTo(flags);
    }

    @Test
    void aStepIsBit64AndAnUncheckedVariableIsUntested() {
        Path file = Texts.write(
                folder, "rows.csv", "time,temp_air,pressure\n2023-06-01T12:00Z,10,900\n2023-06-01T12:01Z,20,900\n");
        assertThat(Csv.column(Run.rows("validate", file, "--flags", "bsrn"), "temp_air_flag [bsrn]"))
                .containsExactly("0", "64");
        assertThat(Csv.column(Run.rows("validate", file), "pressure_flag")).containsOnly("untested");
    }
}
