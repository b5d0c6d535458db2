package org.solqc.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.solqc.cli.Run;

/** Runs the packaged jar through its launcher, in a process of its own. */
public record Packaged(Path folder, Map<String, String> environment) {
    private static final Path LAUNCHER = Path.of("src/main/dist/bin/solqc").toAbsolutePath();
    private static final Path JAR = Path.of("target/solqc.jar").toAbsolutePath();

    public static Packaged in(Path folder) {
        return new Packaged(
                folder,
                Map.of(
                        "SOLQC_JAR",
                        JAR.toString(),
                        "SOLQC_ARCHIVES",
                        JAR.getParent().toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home")));
    }

    public Packaged with(String variable, Object value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(variable, value.toString());
        return new Packaged(folder, more);
    }

    public Packaged smallHeap() {
        return with("JAVA_OPTS", "-Xmx256m");
    }

    public ProcessBuilder process(Object... arguments) {
        return builder(Run.words("sh", LAUNCHER, List.of(arguments)));
    }

    public Run run(Object... arguments) {
        return finish(process(arguments));
    }

    /** Runs a shell script in which {@code solqc} is the launcher. */
    public Run shell(String script) {
        return finish(builder(List.of("sh", "-ec", "solqc() { sh \"$0\" \"$@\"; }\n" + script, LAUNCHER.toString())));
    }

    private ProcessBuilder builder(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().putAll(environment);
        return builder;
    }

    private static Run finish(ProcessBuilder builder) {
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            CompletableFuture<String> err = CompletableFuture.supplyAsync(
                    () -> process.errorReader(UTF_8)
                            .lines()
                            .map(line -> line + "\n")
                            .collect(Collectors.joining()),
                    work -> new Thread(work).start());
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Run(process.waitFor(), out, err.join());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
