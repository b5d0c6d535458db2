package org.solqc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.testing.Packaged;
import org.solqc.testing.Texts;
import org.solqc.testing.UvbProfile;

/** Pipes that close, interruptions, damaged caches and a Java that cannot start. */
class MishapsIT {
    private static final Path SAMPLE = Path.of("test-data/station.csv").toAbsolutePath();
    private static final String VALIDATE = "solqc validate '" + SAMPLE + "' ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"/dev/stdout >>", "/dev/fd/1 >>", "/proc/self/fd/1 >>", "/dev/stderr 2>>", "/dev/fd/5 5>>"})
    void aLogThatTheShellAppendsToKeepsWhatItHeld(String redirection) {
        Path log = Texts.write(folder, "log", "earlier\n");
        Packaged.in(folder).shell(VALIDATE + "-o " + redirection + " log").succeeded();
        assertThat(Texts.read(log)).startsWith("earlier\ntime,ghi").contains("2023-05-31T23:55:00Z");
    }

    @Test
    void aReaderThatLeavesEarlyCostsNeitherTheSummaryNorTheStatus() {
        Run run = Packaged.in(folder)
                .shell("{ " + VALIDATE + "-o - --summary s.json --fail-on bad || echo $? >status; } | head -1")
                .succeeded();
        assertThat(run.out()).startsWith("time,ghi").hasLineCount(1);
        assertThat(folder.resolve("status")).hasContent("1");
        assertThat(Run.json(Texts.read(folder.resolve("s.json")))).isEqualTo(Run.summary("validate", SAMPLE));
    }

    @Test
    void aFullDeviceIsStillAnError() {
        assertThat(Packaged.in(folder).shell(VALIDATE + "-o - >/dev/full").refused())
                .contains("cannot be written");
        assertThat(Packaged.in(folder).shell(VALIDATE + ">/dev/full").refused()).contains("cannot be written");
    }

    @Test
    void standardOutputIsNotAppendedToAnInput() {
        Path data = Texts.write(folder, "in.csv", Texts.read(SAMPLE));
        assertThat(Packaged.in(folder)
                        .shell("solqc validate in.csv -o - >>in.csv")
                        .refused())
                .contains("is an input");
        assertThat(data).hasSameTextualContentAs(SAMPLE);
    }

    @Test
    void theFileBehindStandardInputIsAnInput() {
        Path data = Texts.write(folder, "in.csv", Texts.read(SAMPLE));
        assertThat(Packaged.in(folder)
                        .shell("solqc validate - -o in.csv <in.csv")
                        .refused())
                .contains("is an input");
        assertThat(data).hasSameTextualContentAs(SAMPLE);
    }

    @Test
    void anInterruptedRunLeavesNoTemporaryFile() throws IOException, InterruptedException {
        Process process = Packaged.in(folder)
                .with("JAVA_OPTS", "-Djava.io.tmpdir=" + folder)
                .process("validate", "-", "-o", "out.csv")
                .start();
        // More than a pipe holds, so it is being copied to a temporary file by the time that this returns.
        process.getOutputStream().write(Texts.bytes(SAMPLE));
        process.getOutputStream().flush();
        assertThat(Texts.list(folder)).isNotEmpty();

        // Java ends on this signal as it does on Ctrl-C. The pipe stays open, so the run cannot finish instead.
        process.toHandle().destroy();

        assertThat(process.waitFor()).isEqualTo(143);
        assertThat(Texts.list(folder)).isEmpty();
    }

    @Test
    void aDamagedClassArchiveIsMadeAgain() throws IOException {
        Packaged solqc = Packaged.in(folder).with("SOLQC_ARCHIVES", folder.resolve("archives"));
        Run healthy = solqc.run("validate", SAMPLE).succeeded();
        Path archive = Texts.list(folder.resolve("archives")).stream()
                .filter(file -> file.toString().endsWith(".jsa"))
                .findFirst()
                .orElseThrow();
        byte[] whole = Texts.bytes(archive);
        FileTime made = Files.getLastModifiedTime(archive);

        Files.delete(archive);
        Files.write(archive, Arrays.copyOf(whole, whole.length / 2));
        Files.setLastModifiedTime(archive, made);
        assertThat(solqc.run("validate", SAMPLE)).isEqualTo(healthy);
        assertThat(Files.size(archive)).isGreaterThan(whole.length * 9L / 10);

        byte[] overwritten = Texts.bytes(archive);
        Arrays.fill(overwritten, 100_000, overwritten.length, (byte) 0);
        Files.delete(archive);
        Files.write(archive, overwritten);
        assertThat(solqc.run("validate", SAMPLE)).isEqualTo(healthy);
    }

    @Test
    void theLauncherDropsItsOwnOldArchivesAndNoOtherFile() throws IOException {
        List<String> own = List.of("classes-77.jsa", "classes-77.size", "classes-77.starts");
        List<String> others = List.of(
                "classes-2023.csv",
                "classes-2023.jsa",
                "classes-2023.size",
                "teaching/classes-2023.csv",
                "teaching/classes-77.jsa",
                "teaching/classes-77.size");
        for (String name : Stream.concat(own.stream(), others.stream()).toList()) {
            Files.setLastModifiedTime(
                    Texts.write(folder, name, name.contains("77") ? "2\n" : "mine"), FileTime.fromMillis(0));
        }

        // This Java makes no archive, which would take long.
        Path java = Texts.write(folder, "jdk/bin/java", "#!/bin/sh\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        Packaged.in(folder)
                .with("SOLQC_ARCHIVES", "")
                .with("SOLQC_CACHE", folder)
                .with("JAVA_HOME", folder.resolve("jdk"))
                .run("--version")
                .succeeded();

        assertThat(others).allSatisfy(name -> assertThat(folder.resolve(name)).exists());
        assertThat(own).allSatisfy(name -> assertThat(folder.resolve(name)).doesNotExist());
    }

    @Test
    void rulesThatAnotherBuildCachedAreNotUsed() throws IOException {
        Path cache = folder.resolve("cache");
        Path otherBuild = Files.copy(Path.of("target/solqc.jar"), folder.resolve("other.jar"));
        try (FileSystem jar = FileSystems.newFileSystem(otherBuild)) {
            Files.writeString(jar.getPath("org/solqc/Another.class"), "");
        }
        Packaged solqc = Packaged.in(folder)
                .with("SOLQC_CACHE", cache)
                .with("SOLQC_ARCHIVES", "/dev/null/none")
                .with("SOLQC_BUILD_STAMP", "");

        solqc.run("validate", SAMPLE).succeeded();
        int entries = Texts.list(cache).size();
        solqc.run("validate", SAMPLE).succeeded();
        assertThat(Texts.list(cache)).hasSize(entries);
        solqc.with("SOLQC_JAR", otherBuild).run("validate", SAMPLE).succeeded();
        assertThat(Texts.list(cache)).hasSize(2 * entries);
    }

    @Test
    void withoutAHomeFolderNothingIsLeftInTheWorkingOne() {
        Packaged.in(folder)
                .with("JAVA_OPTS", "-Duser.home=?")
                .shell("unset HOME XDG_CACHE_HOME SOLQC_CACHE SOLQC_ARCHIVES\n" + VALIDATE)
                .succeeded();
        assertThat(Texts.list(folder)).isEmpty();
    }

    @Test
    void aJavaThatCannotStartEndsWithTwo() {
        Packaged solqc = Packaged.in(folder).with("SOLQC_ARCHIVES", folder);
        for (Packaged broken : List.of(
                solqc.with("JAVA_OPTS", "-Xmx1"),
                solqc.with("JAVA_OPTS", "-XX:+UseG1CG"),
                solqc.with("JAVA_OPTS", "-Xmz1g"),
                solqc.with("SOLQC_JAR", Texts.write(folder, "cut.jar", "PK")))) {
            Run run = broken.run("--version");
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).startsWith("solqc: Java cannot start it.");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"NoSuchMethodError", "AssertionError", "InternalError", "Error"})
    void anErrorOfAnyKindEndsWithTwo(String error) {
        UvbProfile mine = UvbProfile.in(folder);
        Texts.edit(mine.rules(), "Check check", "if (row.has(\"uvb\")) { throw new " + error + "(); } Check check");
        Run run = Packaged.in(folder).run(mine.validate());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(error);
    }
}
