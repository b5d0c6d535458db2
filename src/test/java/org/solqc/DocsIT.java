package org.solqc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.cli.Run;
import org.solqc.testing.ManualPage;
import org.solqc.testing.Packaged;
import org.solqc.testing.Texts;

/** Replays the manual against the packaged jar. */
class DocsIT {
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
    void everyCommandWorksAndPrintsWhatThePageSays(Path page) {
        Assumptions.assumeTrue(
                !page.endsWith("python-r-netcdf.md")
                        || Packaged.in(folder)
                                        .shell(
                                                "python3 -c 'import pandas, xarray, netCDF4'; command -v Rscript; command -v ncdump")
                                        .status()
                                == 0,
                "pandas, xarray, netCDF4, R or ncdump is not installed");
        new ManualPage(page)
                .replay(
                        folder,
                        Path.of("test-data"),
                        (printed, lines) -> assertThat(printed).contains(lines));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ValidateFile", "ValidateLive", "TotalAndFit", "FillGaps"})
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

    @Test
    void theReadmeShowsWhatTheRunPrintsAndARuleAsItStands() {
        String readme = Texts.read(Path.of("README.md"));
        Function<String, String> block = kind -> Pattern.compile("(?s)```" + kind + "\n(.*?)```")
                .matcher(readme)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        assertThat(Run.ok("validate", "test-data/station.csv", "--profile", "recommended")
                        .out()
                        .lines())
                .containsAll(block.apply("text").lines().toList());
        assertThat(Texts.read(Path.of("rules/bsrn.drl"))).contains(block.apply("java"));
        assertThat(Texts.read(Path.of("profiles/bsrn.yaml")).lines())
                .containsAll(block.apply("yaml").lines().toList());
    }
}
