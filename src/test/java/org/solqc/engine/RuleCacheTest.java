package org.solqc.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solqc.profile.Location;
import org.solqc.profile.RuleFile;
import org.solqc.testing.Texts;

class RuleCacheTest {
    @TempDir
    Path folder;

    private int compilations;

    private CompiledRules get(Path cache, String text) {
        return new RuleCache(cache).get(List.of(new RuleFile(new Location(Path.of("a.drl"), false), text)), files -> {
            compilations++;
            return new CompiledRules(List.of(text), Map.of("A", text.getBytes(UTF_8)));
        });
    }

    @Test
    void onlyChangedRulesAreCompiledAgain() {
        get(folder, "one");
        assertThat(get(folder, "one").classes().get("A")).asString(UTF_8).isEqualTo("one");
        assertThat(compilations).isEqualTo(1);
        assertThat(get(folder, "two").models()).containsExactly("two");
    }

    @Test
    void aDamagedEntryCostsOnlyACompilation() throws IOException {
        get(folder, "one");
        Path entry = Texts.list(folder).get(0);
        byte[] bytes = Texts.bytes(entry);
        bytes[3] ^= 1;
        Files.write(entry, bytes);
        assertThat(get(folder, "one").models()).containsExactly("one");
        assertThat(compilations).isEqualTo(2);
    }

    @Test
    void aCacheThatCannotBeWrittenIsDoneWithout() {
        assertThat(get(Texts.write(folder, "file", "").resolve("below"), "one").models())
                .containsExactly("one");
    }
}
