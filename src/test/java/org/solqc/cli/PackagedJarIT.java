package org.solqc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solqc.testing.Csv;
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
        Texts.write(folder, "in.csv", "time,temp_air\n2023-06-01T12:00Z,10\n2023-06-01T12:01Z,99\n");
        assertThat(Packaged.in(folder)
                        .shell("cat in.csv | solqc validate - -o -")
                        .succeeded()
                        .out())
                .contains("12:01:00Z,99,bad");
    }
}
