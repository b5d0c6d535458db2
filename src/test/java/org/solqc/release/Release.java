package org.solqc.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.solqc.cli.Run;
import org.solqc.testing.Packaged;
import org.solqc.testing.Texts;

/** An earlier release, built in a folder of its own below the one that the property {@code solqc.releases} names. */
record Release(Path root) {
    static final String ALL = "org.solqc.release.Release#all";

    static List<Release> all() {
        String folder = System.getProperty("solqc.releases", "");
        Assumptions.assumeFalse(folder.isEmpty(), "-Dsolqc.releases names no folder of built releases");
        List<Release> releases = Texts.read(Path.of(".ci/releases"))
                .lines()
                .map(commit -> new Release(Path.of(folder, commit).toAbsolutePath()))
                .toList();
        assertThat(releases).isNotEmpty().allMatch(release -> Files.exists(release.jar()));
        return releases;
    }

    Path jar() {
        return root.resolve("target/solqc.jar");
    }

    /** One of the release's synthetic samples. */
    Path sample(String name) {
        return root.resolve("test-data").resolve(name);
    }

    /** Runs the release, which must succeed. */
    Run run(Object... arguments) {
        return Packaged.ofCheckout(root, root).run(arguments).succeeded();
    }

    /** The folder that the release's {@code init} fills. Tests must not change it. */
    Path starterFolder() {
        Path folder = root.resolve("target/starter");
        if (!Files.exists(folder)) {
            run("init", folder);
        }
        return folder;
    }

    @Override
    public String toString() {
        return root.getFileName().toString();
    }
}
