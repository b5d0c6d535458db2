package org.solqc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solqc.testing.Csv;
import org.solqc.testing.FarSightedProfile;
import org.solqc.testing.Packaged;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;
import org.solqc.testing.UvbProfile;

class PackagedJarIT {
    @TempDir
    Path folder;

    @Test
    void aNewRuleAndItsEditsTakeEffectWithoutABuild() {
        UvbProfile mine = UvbProfile.in(folder);
        // The modules of a plain runtime: no compiler of the JDK's.
        Packaged solqc = Packaged.in(folder)
                .with("SOLQC_CACHE", folder.resolve("cache"))
                .with("JAVA_OPTS", "--limit-modules java.se,jdk.unsupported");
        Supplier<List<String>> flags = () -> Csv.column(
                Csv.parse(solqc.run(mine.validate(), "-o", "-").succeeded().out()), "uvb_flag");
        assertThat(flags.get()).containsExactly("good", "good", "bad");
        Texts.edit(mine.profile(), "max: 3", "max: 2");
        assertThat(flags.get()).containsExactly("good", "bad", "bad");
        Texts.edit(mine.rules(), "atMost", "atLeast");
        assertThat(flags.get()).containsExactly("bad", "good", "good");
    }

    @Test
    void aYearOfMinutesRunsInASmallHeap() {
        Packaged.in(folder)
                .smallHeap()
                .run("validate", Real.abashiriYear(), "--profile", "bsrn", "-o", "out.csv", "--summary", "out.json")
                .succeeded();
        assertThat(Run.json(Texts.read(folder.resolve("out.json"))).get("rows").asInt())
                .isEqualTo(525_600);
        assertThat(Texts.read(folder.resolve("out.csv")).lines().count()).isEqualTo(525_601);
    }

    @Test
    void twoRunsShareAColdCache() {
        Packaged solqc = Packaged.in(folder).with("SOLQC_CACHE", folder.resolve("cache"));
        List<Object> validate = UvbProfile.in(folder).validate();
        CompletableFuture<Run> other = CompletableFuture.supplyAsync(() -> solqc.run(validate));
        assertThat(solqc.run(validate).succeeded()).isEqualTo(other.join());
        assertThat(solqc.run(validate)).isEqualTo(other.join());
    }

    @Test
    void standardInputIsRead() {
        Texts.write(folder, "in.csv", "time,temp_air\n2023-06-01T12:00Z,10\n2023-06-01T12:01Z,95\n");
        assertThat(Packaged.in(folder)
                        .shell("cat in.csv | solqc validate - -o -")
                        .succeeded()
                        .out())
                .contains("12:01:00Z,95,bad");
    }

    @Test
    void tenYearsOfMinutesThatLookAheadRunInASmallHeap() throws IOException {
        int rows = 3650 * 1440;
        // The temperature stands still for the last five years: a run that is far too long to hold.
        try (Writer out = Files.newBufferedWriter(folder.resolve("in.csv"))) {
            out.write("time,ghi,dni,temp_air\n");
            for (int i = 0; i < rows; i++) {
                out.write((1_300_000_020L + 60L * i) + "," + i % 97 + ",0," + (i < rows / 2 ? i % 2 : 5) + "\n");
            }
        }
        JsonNode summary = Run.json(Packaged.in(folder)
                .smallHeap()
                .run(
                        "validate",
                        "in.csv",
                        "--reference",
                        "in.csv",
                        "--lat",
                        45,
                        "--lon",
                        0,
                        "--profile",
                        FarSightedProfile.in(folder),
                        "--summary",
                        "-")
                .succeeded()
                .out());
        assertThat(summary.at("/checks/run/failed").asInt()).isEqualTo(rows / 2);
        assertThat(summary.at("/checks/near/passed").asInt()).isEqualTo(rows);
        assertThat(summary.at("/checks/day/untested").asInt()).isZero();
        assertThat(summary.at("/checks/around/untested").asInt()).isEqualTo(10);
    }
}
