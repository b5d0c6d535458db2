package org.solqc.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.solqc.cli.Run;
import org.solqc.engine.Profiles;
import org.solqc.testing.Texts;

/** One file that a release's {@code init} copied runs among today's copies. */
class MixedCopiesIT {
    /** Between them these use every rule file and every profile. */
    private static final List<String> WIDEST_PROFILES = List.of("recommended", "wrdc", "station-climate");

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.solqc.release.CopiedRulesIT#copiedFiles")
    void oneFileRunsAmongTodaysCopies(Release release, String file) {
        Run.ok("init", folder);
        Texts.write(folder, file, Texts.read(release.starterFolder().resolve(file)));
        List<Path> using = WIDEST_PROFILES.stream()
                .map(name -> folder.resolve("profiles/" + name + ".yaml"))
                .filter(profile -> Profiles.load(profile.toString()).filesOnDisk().stream()
                        .anyMatch(used -> used.normalize().endsWith(file)))
                .toList();

        assertThat(using).isNotEmpty().allSatisfy(profile -> {
            Run.ok("rules", "check", "--profile", profile);
            CopiedRulesIT.useEveryKindOfRule(release, profile);
        });
    }
}
