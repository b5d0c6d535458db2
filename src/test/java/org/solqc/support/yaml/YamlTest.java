package org.solqc.support.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.error.SolqcException;

class YamlTest {
    private static YamlValue parse(String text) {
        return YamlFile.parse("f.yaml", text);
    }

    @Test
    void valuesKeepTheirSpellingAndTheirLine() {
        YamlValue yaml = parse(
                "a: .inf\nb:\n  - -.inf\n  - .nan\nc: [010, 1_000, 12:30, 0x1F, no, 1e3, 2023-04-22, '', 0b_]\nd: ~\n");
        assertThat(yaml.get("a").number()).isInfinite();
        assertThat(yaml.get("b").items())
                .extracting(item -> item.text() + " " + item.place().line())
                .containsExactly("-.inf 3", ".nan 4");
        assertThat(yaml.get("c").texts())
                .containsExactly("010", "1_000", "12:30", "0x1F", "no", "1e3", "2023-04-22", "", "0b_");
        assertThat(yaml.get("d").isPresent()).isFalse();
    }

    @Test
    void anAliasStandsForAValueAListOrAMapAlsoInsideAnotherAnchor() {
        YamlValue yaml = parse("a: &n 5\nb: &l [*n, 6]\nc: &m {x: *l, *n : five}\nd: *m\n&k e: 1\nf: *k\n");
        assertThat(yaml.get("d").plain()).isEqualTo(Map.of("x", List.of("5", "6"), "5", "five"));
        assertThat(yaml.get("f").text()).isEqualTo("e");
    }

    @Test
    void ownKeysBeatMergedOnesAndEarlierMapsBeatLaterOnes() {
        YamlValue merged = parse(
                        "a: &a {x: 1, y: 1}\nb: &b {<<: {w: 2}, y: 2, z: 2}\nc:\n  x: 3\n  <<: [*a, *b]\n  '<<': text\n")
                .get("c");
        assertThat(merged.plain()).isEqualTo(Map.of("w", "2", "x", "3", "y", "1", "z", "2", "<<", "text"));
        assertThat(merged.get("z").place().line()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a: 1;b: *c             | line 2: not valid YAML (no anchor '&c'
            a: 1;b: &b [*b]        | line 2: not valid YAML (no anchor '&b'
            a: &a 1;<<: *a         | line 2: '<<' merges maps only
            a: 1;a: 2              | line 2: 'a' is given twice
            a: 1;<<: {b: 1, b: 2}  | line 2: 'b' is given twice
            a: 1;---;b: 2          | line 3: not valid YAML (a second document
            a: 1;[b]: 2            | line 2: a key must be a single value
            a: 1;b: "x;c: 2        | line 2: not valid YAML
            """)
    void aMistakeIsToldWithItsLine(String lines, String message) {
        assertThatThrownBy(() -> parse(lines.replace(';', '\n')).entries())
                .isInstanceOf(SolqcException.class)
                .hasMessageStartingWith("f.yaml: " + message);
    }

    @Test
    void nestingAndAliasesEndAtTheirLimits() {
        assertThat(parse("[".repeat(20) + "1" + "]".repeat(20)).isList()).isTrue();
        assertThatThrownBy(() -> parse("[".repeat(22) + "]".repeat(22))).hasMessageContaining("at most 20 deep");
        assertThat(parse("- &a [1]\n" + "- *a\n".repeat(50)).items()).hasSize(51);
        assertThatThrownBy(() -> parse("- &a [1]\n" + "- *a\n".repeat(51)))
                .hasMessageContaining("line 52")
                .hasMessageContaining("50 aliases");
    }

    @Property(tries = 300, seed = "1")
    void whatIsWrittenReadsBack(
            @ForAll
                    @Chars({
                        'a', '1', ' ', ':', '#', '-', '"', '\'', '\\', '[', '}', ',', '~', '*', '&', '!', '%', 'é', '°',
                        '<', '?', '|'
                    })
                    @StringLength(max = 8)
                    String text) {
        YamlWriter yaml = new YamlWriter().comment(text).put("a", text, "a hint");
        yaml.section(
                "b",
                () -> yaml.put("list", List.of(text, "null", Double.NaN))
                        .put("maps", List.of(Map.of("c", List.of(text)))));

        String kept = text.strip();
        assertThat(parse(yaml.toString()).plain())
                .isEqualTo(Map.of(
                        "a",
                        kept,
                        "b",
                        Map.of("list", List.of(kept, "null", ".nan"), "maps", List.of(Map.of("c", List.of(kept))))));
    }
}
