package org.solqc.status;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solqc.status.GrowingNetwork.during;
import static org.solqc.status.GrowingNetwork.weather;
import static org.solqc.status.GrowingNetwork.with;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.cli.Run;
import org.solqc.testing.Packaged;
import org.solqc.testing.Texts;

/** Kills, a full disk and two runs at once lose no incident, and tell none twice. */
class StatusMishapsIT {
    private static final String NEWS = "New\n  stuck: ";

    @TempDir
    Path folder;

    private GrowingNetwork network;
    private String before;

    @BeforeEach
    void aQuietMorningIsFollowedByAFault() {
        network = new GrowingNetwork(folder, "stuck", "healthy");
        network.write("stuck", with(weather(30, 10), during("04-20T00", "12-01T00"), "temp_air", 9));
        network.write("healthy", weather(30, 10));
        network.on("04-19").succeeded();
        before = Texts.read(network.out.resolve("status.json"));
    }

    private void assertThatTheNextRunTellsIt() {
        assertThat(Texts.read(network.out.resolve("status.json"))).isEqualTo(before);
        assertThat(network.on("04-23", "--quiet").succeeded().out()).contains(NEWS);
        assertThat(network.on("04-23", "--quiet").succeeded().out()).isEmpty();
    }

    @Test
    void aKilledRun() throws IOException, InterruptedException {
        // A pipe in place of the last station's output holds the run up until it is read.
        Path pipe = network.out.resolve("healthy.csv");
        Packaged.in(folder).shell("rm out/healthy.csv; mkfifo out/healthy.csv").succeeded();
        Process process =
                Packaged.in(folder).process(network.arguments("04-22")).start();
        try (InputStream rows = Files.newInputStream(pipe)) {
            assertThat(rows.readNBytes(100)).hasSize(100);
            process.destroyForcibly().waitFor();
        }
        Files.delete(pipe);
        assertThatTheNextRunTellsIt();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ulimit -f 200; solqc ARGUMENTS", "solqc ARGUMENTS > /dev/full"})
    void aFullDisk(String script) {
        Run run = Packaged.in(folder)
                .with("SOLQC_CACHE", "/dev/null/none")
                .shell(script.replace("ARGUMENTS", String.join(" ", network.arguments("04-22"))));
        assertThat(run.refused()).contains("cannot be written");
        assertThat(run.out()).isEmpty();
        assertThatTheNextRunTellsIt();
    }

    @Test
    void twoRunsAtOnce() {
        String line = "solqc " + String.join(" ", network.arguments("04-22")) + " --quiet";
        Run run = Packaged.in(folder).shell(line + " & " + line + "; wait $!").succeeded();
        assertThat(run.out()).containsOnlyOnce(NEWS);
        assertThat(network.incidents()).containsExactly("stuck frozen open");
    }
}
