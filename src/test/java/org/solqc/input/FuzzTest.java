package org.solqc.input;

import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.Validator;
import org.solqc.authoring.Catalogue;
import org.solqc.engine.Profiles;
import org.solqc.error.SolqcException;
import org.solqc.support.text.TextFiles;
import org.solqc.testing.Texts;
import org.solqc.testing.UvbProfile;

/** Damages a sample of each kind of file at random. Whatever comes of it must be a result or our own error. */
class FuzzTest {
    private static final List<String> SPLINTERS = List.of(
            "",
            "\n",
            "\r",
            ",",
            ";",
            "\t",
            " ",
            "\"",
            "'",
            "|",
            "-",
            ":",
            ".",
            "#",
            "*",
            "[",
            "]",
            "{",
            "(",
            "/",
            "\\",
            "0",
            "99",
            "99999999999999999999",
            "1e999",
            "-999",
            "24:00",
            "NaN",
            "\0",
            "é",
            "\uFEFF",
            "&a ",
            "*a ",
            "!!",
            "~",
            "<",
            "%",
            "Z",
            "T");
    private static final int TRIES = Integer.getInteger("solqc.fuzz", 300);
    private static final Validator VALIDATOR = Validator.of("wrdc");

    @TempDir
    Path folder;

    private void survives(String sample, int tries, Consumer<String> reader) {
        reader.accept(sample);
        Random random = new Random(sample.length());
        for (int i = 0; i < tries; i++) {
            StringBuilder text = new StringBuilder(sample);
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                int from = random.nextInt(sample.length());
                String splinter = random.nextInt(5) == 0
                        ? sample.substring(from, Math.min(sample.length(), from + 30))
                        : SPLINTERS.get(random.nextInt(SPLINTERS.size()));
                text.replace(
                        at,
                        Math.min(text.length(), at + (random.nextInt(20) == 0 ? 200 : random.nextInt(4))),
                        splinter);
            }
            Throwable thrown = catchThrowable(() -> reader.accept(text.toString()));
            if (thrown != null && !(thrown instanceof SolqcException)) {
                throw new AssertionError(text.toString(), thrown);
            }
        }
    }

    private void validate(Path file) {
        VALIDATOR.validate(Input.files(file).tz("UTC"));
    }

    @ParameterizedTest
    @ValueSource(strings = {Samples.BSRN, Samples.WRDC, Samples.TABLE, Samples.TOA5, Samples.SOLRAD})
    void dataFiles(String sample) {
        survives(sample, TRIES, text -> validate(Texts.write(folder, "in.txt", text)));
    }

    @Test
    void workbooks() {
        survives(
                Samples.SHEET,
                TRIES,
                rows -> validate(Texts.write(folder, "in.xlsx", Samples.zip(Samples.workbook(rows)))));
    }

    @Test
    void stationFiles() {
        Path data = Texts.write(folder, "in.txt", Samples.TABLE);
        survives(
                "name: A\nlat: 46.8\nlon: 7\ntz: UTC+1\nlabel: end\nstep: 10min\ndate_format: dd/MM/yyyy\ncolumns: {ghi: Global}\nunits: {ghi: J/cm2}\nmissing: [5]\noperator_log:\n- {variables: [ghi], from: 2023-06-13, to: 2023-06-14T10:00Z}\n",
                TRIES,
                text -> VALIDATOR.validate(Input.files(data).station(Texts.write(folder, "station.yaml", text))));
    }

    @Test
    void formatFiles() {
        Path data = Texts.write(folder, "in.txt", Samples.SOLRAD);
        survives(
                TextFiles.packaged("formats/solrad.yaml").orElseThrow(),
                TRIES,
                text -> VALIDATOR.validate(Input.files(data)
                        .format(Texts.write(folder, "format.yaml", text).toString())));
    }

    @Test
    void profilesAndTheTextOfRules() {
        UvbProfile mine = UvbProfile.in(folder);
        String profile = Texts.read(mine.profile());
        survives(
                profile + "history:\n  back: {variable: uvb, lag: 1h}\n",
                TRIES,
                text -> Catalogue.of(
                        Profiles.load(Texts.write(folder, "other.yaml", text).toString())));
        survives(Texts.read(mine.rules()), TRIES, text -> {
            Texts.write(folder, "uvb.drl", text);
            Catalogue.of(Profiles.load(mine.profile().toString()));
        });
    }
}
