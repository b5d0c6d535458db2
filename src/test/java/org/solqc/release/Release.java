package org.solqc.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Assumptions;
import org.solqc.cli.Run;
import org.solqc.testing.Texts;

/** An earlier release, built in a folder of its own below the one that the property {@code solqc.releases} names. */
record Release(Path root) {
    static final String ALL = "org.solqc.release.Release#all";

    /** The release that added {@code recommended}, {@code fill}, NetCDF output, verdicts and format files. */
    static final String SECOND = "1b6d9e8";

    static final String FROM_SECOND = "org.solqc.release.Release#fromSecond";

    private static final Map<Release, ClassLoader> LOADERS = new ConcurrentHashMap<>();

    static List<Release> all() {
        String folder = System.getProperty("solqc.releases", "");
        Assumptions.assumeFalse(folder.isEmpty(), "-Dsolqc.releases names no folder of built releases");
        List<Release> releases = commits().stream()
                .map(commit -> new Release(Path.of(folder, commit).toAbsolutePath()))
                .toList();
        assertThat(releases).isNotEmpty().allMatch(release -> Files.exists(release.starterFolder()));
        return releases;
    }

    static List<Release> fromSecond() {
        return all().stream().filter(release -> release.isAtLeast(SECOND)).toList();
    }

    private static List<String> commits() {
        return Texts.read(Path.of(".ci/releases")).lines().toList();
    }

    boolean isAtLeast(String commit) {
        assertThat(commits()).contains(commit);
        return commits().indexOf(toString()) >= commits().indexOf(commit);
    }

    Path jar() {
        return root.resolve("target/solqc.jar");
    }

    /** One of the release's synthetic samples. */
    Path sample(String name) {
        return root.resolve("test-data").resolve(name);
    }

    /** The folder that the release's {@code init} has filled. Tests must not change it. */
    Path starterFolder() {
        return root.resolve("target/starter");
    }

    /** Runs the release, which must succeed. It runs in this JVM, but sees only its own jar. */
    Run run(Object... arguments) {
        ClassLoader loader = LOADERS.computeIfAbsent(this, Release::newLoader);
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            Class<?> terminal = loader.loadClass("org.solqc.cli.Terminal");
            Constructor<?> newTerminal =
                    terminal.getDeclaredConstructor(OutputStream.class, OutputStream.class, boolean.class);
            Method run = loader.loadClass("org.solqc.cli.Main").getDeclaredMethod("run", String[].class, terminal);
            newTerminal.setAccessible(true);
            run.setAccessible(true);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            Object status = run.invoke(
                    null, Run.words(arguments).toArray(String[]::new), newTerminal.newInstance(out, err, false));
            return new Run((Integer) status, out.toString(UTF_8), err.toString(UTF_8)).succeeded();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Release " + this + " has another command line", e);
        } finally {
            Thread.currentThread().setContextClassLoader(own);
        }
    }

    private ClassLoader newLoader() {
        try {
            return new URLClassLoader(new URL[] {jar().toUri().toURL()}, ClassLoader.getPlatformClassLoader());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return root.getFileName().toString();
    }
}
