package org.solqc.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.solqc.cli.Run;
import org.solqc.testing.ManualPage;
import org.solqc.testing.Texts;

/** Scripts that were written against a release still run: its commands, options, check ids and parameters exist. */
class OfferedNamesIT {
    private static final Pattern COMPLETION = Pattern.compile("\"solqc ([a-z ]*)\"\\*\\) words=\"(.*)\"");
    private static final Pattern CHECK_OR_PARAMETER = Pattern.compile("(?m)^[\\w.]+ \\((?:bad|suspect)|[\\w.]+ = ");

    static Stream<Arguments> manualPages() {
        return Release.all().stream()
                .flatMap(release -> Texts.list(release.root().resolve("docs")).stream()
                        .filter(page -> page.toString().endsWith(".md")
                                && Texts.read(page).contains("```sh"))
                        .map(page -> Arguments.of(release, page.getFileName().toString())));
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void everyCommandKeepsItsOptions(Release release) {
        List<MatchResult> commands = COMPLETION
                .matcher(Texts.read(release.root().resolve("src/main/dist/completion/solqc.bash")))
                .results()
                .toList();
        assertThat(commands).hasSizeGreaterThan(20).allSatisfy(command -> {
            List<String> words = Stream.of(command.group(1).split(" ", -1))
                    .filter(word -> !word.isEmpty())
                    .toList();
            assertThat(Run.ok(words, "--help").out().split("[\\s,=]+", -1))
                    .contains(command.group(2).split(" ", -1));
        });
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void everyBuiltInProfileKeepsItsChecksAndParameters(Release release) {
        assertThat(Texts.list(release.root().resolve("profiles"))).isNotEmpty().allSatisfy(file -> {
            List<String> list = List.of(
                    "rules", "list", "--profile", file.getFileName().toString().replace(".yaml", ""));
            assertThat(namesIn(Run.ok(list)))
                    .contains("solar_constant = ", "operator_log (bad")
                    .containsAll(namesIn(release.run(list)));
        });
    }

    private static List<String> namesIn(Run listing) {
        return CHECK_OR_PARAMETER
                .matcher(listing.out())
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** What is printed for people may be reworded, so only success is asked for. */
    @ParameterizedTest
    @MethodSource("manualPages")
    void theCommandsOfItsManualSucceed(Release release, String page, @TempDir Path folder) {
        new ManualPage(release.root().resolve("docs").resolve(page))
                .replay(
                        folder,
                        release.sample(""),
                        (printed, lines) -> assertThat(printed).isNotBlank());
    }
}
