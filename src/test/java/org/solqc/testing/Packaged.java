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
public record Packaged(Path launcher, Path folder, Map<String, String> environment) {
    public static Packaged in(Path folder) {
        return ofCheckout(Path.of("").toAbsolutePath(), folder);
    }

    /** The launcher and the jar of a checkout that has been built. */
    public static Packaged ofCheckout(Path root, Path folder) {
        return new Packaged(
                root.resolve("src/main/dist/bin/solqc"),
                folder,
                Map.of(
                        "SOLQC_JAR", root.resolve("target/solqc.jar").toString(),
                        "SOLQC_ARCHIVES", root.resolve("target").toString(),
                        "SOLQC_CACHE", root.resolve("target/rule-cache").toString(),
                        "JAVA_HOME", System.getProperty("java.home")));
    }

    public Packaged with(String variable, Object value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(variable, value.toString());
        return new Packaged(launcher, folder, more);
    }

    public Packaged smallHeap() {
        return with("JAVA_OPTS", "-Xmx256m");
    }

    public ProcessBuilder process(Object... arguments) {
        return builder(Run.words("sh", launcher, List.of(arguments)));
    }

    public Run run(Object... arguments) {
        return finish(process(arguments));
    }

    /** Runs a shell script with the launcher first on its path, and then the system's own Python and R. */
    public Run shell(String script) {
        return finish(with("PATH", launcher.getParent() + ":/usr/bin:" + System.getenv("PATH"))
                .builder(List.of("sh", "-ec", script)));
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
