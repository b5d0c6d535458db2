package org.solqc.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.solqc.testing.Texts;
import org.yaml.snakeyaml.Yaml;

/** The schemas that editors get accept every YAML file that comes with solqc or stands in its manual. */
class SchemasTest {
    private static final Path RESOURCES = Path.of("src/main/resources/org/solqc");
    private static final List<String> KINDS = List.of("profile", "station", "network", "format");
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);

    private static List<String> faults(String kind, String yaml) {

        // As an editor reads it, with its merge keys resolved. JSON has no infinity.
        JsonNode tree = new ObjectMapper()
                .valueToTree(new Yaml()
                        .load(yaml.replaceAll("\\.(inf|nan)\\b", "0").replaceAll("(\\d{4}-\\d\\d-\\d\\d):", "'$1':")));
        return SCHEMAS
                .getSchema(SchemaLocation.of("classpath:org/solqc/starter/schemas/" + kind + ".schema.json"))
                .validate(tree)
                .stream()
                .map(Object::toString)
                .toList();
    }

    static Stream<Arguments> builtIns() {
        return Stream.of(
                        Stream.of("profiles", "profiles/diagnoses", "profiles/methods")
                                .flatMap(folder -> Texts.list(Path.of(folder)).stream())
                                .filter(Files::isRegularFile)
                                .map(file -> Arguments.of("profile", file)),
                        Texts.list(RESOURCES.resolve("formats")).stream().map(file -> Arguments.of("format", file)),
                        Stream.of(
                                Arguments.of("profile", RESOURCES.resolve("starter/profiles/custom.yaml")),
                                Arguments.of("network", RESOURCES.resolve("starter/network.yaml"))))
                .flatMap(some -> some);
    }

    @ParameterizedTest
    @MethodSource("builtIns")
    void aBuiltInFileFitsItsSchema(String kind, Path file) {
        assertThat(faults(kind, Texts.read(file))).isEmpty();
    }

    static Stream<String> blocksOfTheManual() {
        return Stream.concat(
                        Stream.of(Path.of("README.md")),
                        Texts.list(Path.of("docs")).stream()
                                .filter(page -> page.toString().endsWith(".md")))
                .flatMap(page -> Pattern.compile("(?s)```yaml\\n(.*?)```")
                        .matcher(Texts.read(page))
                        .results())
                .map(block -> block.group(1))
                // Examples have no schema, and DocsIT runs them.
                .filter(yaml -> !yaml.contains("  - name: ") || yaml.contains("stations:"));
    }

    @ParameterizedTest
    @MethodSource("blocksOfTheManual")
    void aBlockOfTheManualFitsASchema(String yaml) {
        assertThat(KINDS.stream().map(kind -> faults(kind, yaml))).contains(List.of());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "profile|checks: {a: {severity: awful}}",
                "station|lat: 91",
                "station|operator_log: [{from: 2023, verdict: fine}]",
                "network|stations: [{name: a}]",
                "format|flags: {wrdc: {1: 12}}",
                "format|seperator: tab"
            })
    void aMistakeIsFound(String kind, String yaml) {
        assertThat(faults(kind, yaml)).hasSize(1);
    }
}
