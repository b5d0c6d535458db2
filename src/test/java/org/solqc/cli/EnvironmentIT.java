package org.solqc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.testing.Packaged;
import org.solqc.testing.Texts;

/** The machine around a run: its locale, zone, folders and mishaps. */
class EnvironmentIT {
    private static final Path SAMPLE = Path.of("test-data/station.csv").toAbsolutePath();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"de,DE,Pacific/Kiritimati", "tr,TR,America/St_Johns"})
    void localeZoneAndFolderChangeNothing(String language, String country, String zone) {
        Packaged solqc = Packaged.in(folder)
                .with("LC_ALL", "C")
                .with("TZ", zone)
                .with("SOLQC_CACHE", folder.resolve("cold"))
                .with("JAVA_OPTS", "-Duser.language=" + language + " -Duser.country=" + country);
        // The shell makes the name, since this JVM may be in a locale that cannot.
        Run run = solqc.shell(
                        "d=$(printf 'donn\\303\\251es de l\\303\\251t\\303\\251'); mkdir \"$d\"; trap 'rm -r \"$d\"' EXIT; sed 's/ghi,dni/GHI,DNI/' '"
                                + SAMPLE + "' > \"$d/station.csv\"\n"
                                + "solqc validate \"$d/station.csv\" -o \"$d/out.csv\" --summary - ; cat \"$d/out.csv\"")
                .succeeded();
        assertThat(run.out()
                        .equals(Run.ok("validate", SAMPLE, "--summary", "-").out()
                                + Run.ok("validate", SAMPLE, "-o", "-").out()))
                .isTrue();
    }

    @Test
    void aFullDiskLeavesNoPartAndHarmsNoEarlierOutput() {
        Path earlier = Texts.write(folder, "out.csv", "earlier");
        // A limit on the size of files fails a write as a full disk does.
        Run run = Packaged.in(folder)
                .with("SOLQC_CACHE", "/dev/null/none")
                .shell("ulimit -f 200; solqc validate '" + SAMPLE + "' -o out.csv --summary out.json");
        assertThat(run.refused()).contains("out.csv: cannot be written", "has room");
        assertThat(Texts.list(folder)).containsExactly(earlier);
        assertThat(earlier).hasContent("earlier");
    }

    @Test
    void aKilledRunLeavesNothing() throws IOException, InterruptedException {
        Path earlier = Texts.write(folder, "clean.csv", "earlier");
        Process process = Packaged.in(folder)
                .process("validate", SAMPLE, "-o", "-", "--clean", earlier, "--summary", "out.json")
                .start();
        // It is part-way through its rows now, and waits for the pipe to be read.
        assertThat(process.getInputStream().readNBytes(400_000)).hasSize(400_000);
        process.destroyForcibly().waitFor();
        assertThat(Texts.list(folder)).containsExactly(earlier);
        assertThat(earlier).hasContent("earlier");
    }
}
