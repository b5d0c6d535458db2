package org.solqc.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solqc.engine.compile.RuleOutlines;
import org.solqc.profile.Location;
import org.solqc.profile.RuleFile;
import org.solqc.testing.Texts;

class UserCacheTest {
    private static final List<String> KEY = List.of("one");

    @TempDir
    Path folder;

    private UserCache filled(Path place) {
        UserCache cache = new UserCache(Optional.of(place), "build 1");
        cache.write(KEY, out -> out.writeUTF("classes"));
        return cache;
    }

    private static Optional<String> read(UserCache cache, List<String> key) {
        return cache.read(key, in -> in.readUTF());
    }

    @Test
    void anEntryServesOnlyItsOwnRulesAndItsOwnBuild() {
        UserCache cache = filled(folder);
        assertThat(read(cache, KEY)).contains("classes");
        assertThat(read(cache, List.of("two"))).isEmpty();
        assertThat(read(new UserCache(Optional.of(folder), "build 2"), KEY)).isEmpty();
    }

    @Test
    void aChangedClassMakesAnotherBuild() {
        Texts.write(folder, "org/A.class", "old");
        String before = BuildIdentity.stampOf(folder);
        assertThat(BuildIdentity.stampOf(folder)).isEqualTo(before);
        Texts.write(folder, "org/A.class", "newer");
        assertThat(BuildIdentity.stampOf(folder)).isNotEqualTo(before);
    }

    @Test
    void anEntryThatIsDamagedOrCutAnywhereIsNotUsed() throws IOException {
        UserCache cache = filled(folder);
        Path entry = Texts.list(folder).get(0);
        byte[] whole = Texts.bytes(entry);
        for (int i = 0; i < whole.length; i++) {
            byte[] damaged = whole.clone();
            damaged[i] ^= 1;
            Files.write(entry, damaged);
            assertThat(read(cache, KEY)).isEmpty();
            Files.write(entry, Arrays.copyOf(whole, i));
            assertThat(read(cache, KEY)).isEmpty();
        }
    }

    @Test
    void aFullCacheDropsItsOwnOldestEntriesAndNoOtherFile() throws IOException {
        UserCache cache = filled(folder);
        List<Path> others =
                List.of(Texts.write(folder, "house.rules", "mine"), Texts.write(folder, "2023-01.rules", "also mine"));
        for (Path file : Texts.list(folder)) {
            Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        }

        for (int i = 0; i < 500; i++) {
            cache.write(List.of("key " + i), out -> out.writeUTF("classes"));
        }

        assertThat(read(cache, KEY)).isEmpty();
        assertThat(Texts.list(folder)).containsAll(others).hasSize(502);
    }

    @Test
    void aCacheThatCannotBeWrittenIsDoneWithout() {
        assertThat(read(filled(Texts.write(folder, "file", "").resolve("below")), KEY))
                .isEmpty();
    }

    @Test
    void withoutAHomeFolderNothingIsCached() {
        assertThat(UserCache.folderOf(Map.of(), "?")).isEmpty();
        assertThat(UserCache.folderOf(Map.of("HOME", "", "XDG_CACHE_HOME", "cache"), "?"))
                .isEmpty();
        assertThat(UserCache.folderOf(Map.of("HOME", folder + "/absent"), "?")).isEmpty();
        assertThat(UserCache.folderOf(Map.of(), folder.toString())).contains(folder.resolve(".cache/solqc"));
    }

    @Test
    void aCachedOutlineIsTheParsedOne() {
        RuleOutlines outlines = new RuleOutlines(new UserCache(Optional.of(folder), "build 1"));
        Location file = Location.ofFile(Path.of("rules/endorse.drl"));
        RuleFile parsed = outlines.parse(file, file.read());

        assertThat(Texts.list(folder)).hasSize(1);
        assertThat(outlines.parse(file, file.read())).isEqualTo(parsed);
        assertThat(parsed.rules().get(0).condition()).isEqualTo("row : Row(subDaily, has(\"ghi\"))");
    }
}
