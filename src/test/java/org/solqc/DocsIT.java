package org.solqc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.testing.Packaged;
import org.solqc.testing.Texts;

/** Replays the manual against the packaged jar. */
class DocsIT {
    private static final Pattern BLOCK = Pattern.compile("(?s)(?:Save as `([^`]+)`:\\s+)?```(\\w*)\\n(.*?)```");

    @TempDir
    Path folder;

    static Stream<Path> pagesWithCommands() {
        return pages().filter(page -> Texts.read(page).contains("```sh"));
    }

    private static Stream<Path> pages() {
        return Texts.list(Path.of("docs")).stream()
                .filter(page -> page.toString().endsWith(".md"));
    }

    private static String squeezed(String text) {
        return text.replaceAll("\\s+", "");
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void everyCommandWorksAndPrintsWhatThePageSays(Path page) throws IOException {
        Files.createSymbolicLink(
                folder.resolve("test-data"), Path.of("test-data").toAbsolutePath());
        String printed = "";
        for (MatchResult block : BLOCK.matcher(Texts.read(page)).results().toList()) {
            if (block.group(1) != null) {
                Texts.write(folder, block.group(1), block.group(3));
            } else if (block.group(2).equals("sh")) {
                printed = Packaged.in(folder).shell(block.group(3)).succeeded().out();
            } else if (block.group(2).equals("text")) {
                assertThat(printed.replaceAll(" +", " "))
                        .contains(block.group(3).replaceAll(" +", " ").lines().toList());
            }
        }
        Files.delete(folder.resolve("test-data"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ValidateFile", "ValidateLive", "TotalAndFit"})
    void theEmbeddingPageShowsTheCompiledExamples(String example) {
        String source = Texts.read(Path.of("src/test/java/org/solqc/examples", example + ".java"));
        assertThat(squeezed(Texts.read(Path.of("docs/embedding.md"))))
                .contains(squeezed(source.substring(source.indexOf("// example") + 10, source.indexOf("// end"))));
    }

    @Test
    void everyLinkLeadsToAFile() {
        Stream.concat(pages(), Stream.of(Path.of("README.md")))
                .forEach(page -> Pattern.compile("]\\(([^:)#]+)[)#]")
                        .matcher(Texts.read(page))
                        .results()
                        .forEach(link ->
                                assertThat(page.resolveSibling(link.group(1))).exists()));
    }
}
