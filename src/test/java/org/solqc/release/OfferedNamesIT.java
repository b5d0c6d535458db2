package org.solqc.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.solqc.cli.Run;
import org.solqc.input.table.TableFormat;
import org.solqc.testing.ManualPage;
import org.solqc.testing.Texts;

/** Scripts that were written against a release still run: its commands, options, check ids and parameters exist. */
class OfferedNamesIT {
    private static final Pattern COMPLETION = Pattern.compile("\"solqc ([a-z ]*)\"\\*\\) words=\"(.*)\"");
    private static final Pattern CHECK_OR_PARAMETER = Pattern.compile("(?m)^[\\w.]+ \\((?:bad|suspect)|[\\w.]+ = ");

    private static final Pattern FIRST_CELL = Pattern.compile("(?m)^\\| `(\\w+)` \\|");

    static Stream<Arguments> manualPages() {
        return Release.all().stream()
                .flatMap(release -> Texts.list(release.root().resolve("docs")).stream()
                        .filter(page -> page.toString().endsWith(".md")
                                && Texts.read(page).contains("```sh"))
                        .filter(page -> !isReplayedAsTodays(release, page))
                        .map(page -> Arguments.of(release, page.getFileName().toString())));
    }

    /** {@code DocsIT} runs the same steps on the same samples. */
    private static boolean isReplayedAsTodays(Release release, Path page) {
        Path todays = Path.of("docs").resolve(page.getFileName());
        return Files.exists(todays)
                && new ManualPage(todays).steps().equals(new ManualPage(page).steps())
                && Texts.list(release.sample("")).stream().allMatch(sample -> {
                    Path own = Path.of("test-data").resolve(sample.getFileName());
                    return Files.exists(own) && Arrays.equals(Texts.bytes(own), Texts.bytes(sample));
                });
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

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void everyKindOfFileKeepsItsKeys(Release release, @TempDir Path folder) {
        Run.ok("init", folder);

        assertThat(Texts.list(release.starterFolder().resolve("schemas")))
                .isNotEmpty()
                .allSatisfy(
                        schema -> assertThat(keysIn(folder.resolve("schemas").resolve(schema.getFileName())))
                                .contains("format_version")
                                .containsAll(keysIn(schema)));
    }

    private static List<String> keysIn(Path schema) {
        return Run.json(Texts.read(schema)).findValues("properties").stream()
                .flatMap(keys -> keys.properties().stream().map(Map.Entry::getKey))
                .toList();
    }

    /** Users extend the built-in descriptions by name, and copy them to start their own. */
    @ParameterizedTest
    @MethodSource(Release.FROM_SECOND)
    void everyFormatKeepsItsNameAndItsCopyOpens(Release release, @TempDir Path folder) {
        assertThat(Texts.list(release.root().resolve("src/main/resources/org/solqc/formats")))
                .hasSizeGreaterThan(40)
                .allSatisfy(file -> {
                    String name = file.getFileName().toString().replace(".yaml", "");
                    Path heir = Texts.write(folder, name + "-heir.yaml", "extends: " + name + "\n");
                    assertThatNoException().as(name).isThrownBy(() -> {
                        TableFormat.describedIn(file);
                        TableFormat.describedIn(heir);
                    });
                });
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void everyDiagnosisKeepsItsKind(Release release) {
        List<String> kinds = diagnosisKinds(release.root());

        assertThat(kinds).contains("clock_offset", "tracker_off");
        assertThat(diagnosisKinds(Path.of(""))).containsAll(kinds);
    }

    /** The kinds that the manual's tables list, and that the rules name too. */
    private static List<String> diagnosisKinds(Path root) {
        Path folder = root.resolve("rules/diagnoses");
        String rules = Texts.list(folder).stream()
                .filter(file -> file.toString().endsWith(".drl"))
                .map(Texts::read)
                .collect(Collectors.joining());
        return FIRST_CELL
                .matcher(Texts.read(root.resolve("docs/diagnoses.md")))
                .results()
                .map(cell -> cell.group(1))
                .filter(kind -> rules.contains('"' + kind + '"'))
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
