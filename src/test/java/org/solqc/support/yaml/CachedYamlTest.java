package org.solqc.support.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solqc.support.UserCache;

class CachedYamlTest {
    @Test
    void aTreeComesBackFromTheCacheWithItsLines(@TempDir Path folder) {
        UserCache cache = new UserCache(Optional.of(folder), "build");
        YamlNode tree = new YamlNode.Mapping(
                2,
                List.of(new YamlNode.Entry(
                        3,
                        "é",
                        new YamlNode.Sequence(
                                4,
                                List.of(
                                        new YamlNode.Scalar(5, null),
                                        new YamlNode.Scalar(6, ""),
                                        new YamlNode.Scalar(7, "x"))))));
        YamlNode other = new YamlNode.Scalar(1, "parsed again");
        assertThat(CachedYaml.of("text", cache, () -> tree)).isEqualTo(tree);
        assertThat(CachedYaml.of("text", cache, () -> other)).isEqualTo(tree);
        assertThat(CachedYaml.of("edited text", cache, () -> other)).isEqualTo(other);
    }
}
