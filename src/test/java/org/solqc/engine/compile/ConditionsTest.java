package org.solqc.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Conditions hold where Java would say so, with the fast path and without. The five rows have ghi 30, 75, 200, missing
 * and 0, dhi 0, -0.0, 1, missing and 2, and dni 1; the altitude is unknown. An f marks a row on which the rule fires.
 */
class ConditionsTest {
    private static final String PLAIN = """
            .ff.. row : Row(value("ghi") > 50)
            .ff.. row : Row(value("ghi") >= 75)
            f...f row : Row(value("ghi") < 75)
            ff..f row : Row(value("ghi") <= 75)
            .ff.. row : Row(50 <= value("ghi"))
            .f... row : Row(value("ghi") == 75)
            f.fff row : Row(value("ghi") != 75)
            f..ff row : Row(!(value("ghi") >= 50))
            ...f. row : Row(value("ghi") != value("ghi"))
            ..... row : Row(value("dhi") < 0)
            fff.f row : Row(value("dhi") >= 0)
            ff... row : Row(value("dhi") == 0)
            ..f.f row : Row(value("dhi") > -0.0)
            f.f.f row : Row(value("ghi") < 50 || value("ghi") > 100, has("dhi"))
            ..f.. row : Row(has("ghi") && value("dhi") / value("ghi") > 0, value("dhi") / value("ghi") < 1)
            ..f.. row : Row(Math.max(value("ghi"), 80) >= 100)
            .ff.. row : Row(this.value("ghi") >= 50 /* the end, then */, subHourly)
            .ff.. row : Row(twice(value("ghi")) >= 100)
            .ff.. row : Row(boxed(value("ghi")) >= 50)
            fffff row : Row()
            .ff.. $höhe : org.solqc.facts.Row(value("ghi") > 50)
            ..... row : Row(altitude > 500)
            ..... row : Row(altitude >= 500)
            fffff row : Row(month == 6, time.getEpochSecond() > 0)
            """;

    private static final String ON_THE_AGENDA = """
            ..f.f row : Row(value("dhi") in (1, 2))
            ff... row : Row(value("dhi") in (0, 5))
            ff.f. row : Row(value("dhi") not in (1, 2))
            ..f.. row : Row((value("ghi") / value("dhi")) in (200, 7))
            ..... row : Row(altitude in (1, 2))
            .f... row : Row(value("ghi") >= 50 && <= 100)
            f.f.f row : Row(value("ghi") < 50 || >= 100)
            .ff.. row : Row($g : value("ghi"), $g >= 50)
            .ff.. row : Row($höhe : value("ghi") >= 50)
            .ff.. row : Row(row.value("ghi") >= 50)
            .ff.. row : Row(eval(value("ghi") >= 50))
            .ff.. row : Row() eval(row.value("ghi") >= 50)
            .ff.. row : Row(value("ghi") >= 50B)
            ff... row : Row(value("dhi") memberOf listOf(0, Double.NaN))
            fffff row : Row(time.toString() matches "2023.*")
            .ff.. row : Row() Double(doubleValue >= 50) from row.value("ghi")
            .ff.. row : Row() Double(this >= 50) from row.value("ghi")
            ff... row : Row(listOf(0, Double.NaN) contains value("dhi"))
            .ff.. Dataset(subDaily) row : Row(value("ghi") > 50)
            .ff.. row : Row(value("ghi") > 50) exists Dataset(has("dhi"))
            ..... not Dataset(has("dhi")) row : Row(has("ghi"))
            fff.f not Dataset(has("lwd")) row : Row(has("ghi"))
            ..f.f Dataset($step : stepMinutes) row : Row(value("dhi") >= $step)
            """;

    private static final String ROW_BY_ROW = """
            .ff.. row : Row() exists Row(value("ghi") >= 50)
            f..ff row : Row() not Row(value("ghi") >= 50)
            .ff.. row : Row() forall(Row(value("ghi") >= 50))
            fffff row : Row() Long(intValue == 1) from accumulate(Row(), count(1))
            fffff row : Row() java.util.List(size == 1) from collect(Row())
            fff.f row : Row() accumulate(v : Double() from listOf(5, row.value("ghi")); m : max(v); m >= 5)
            fff.f row : Row() accumulate(v : Double() from listOf(row.value("ghi"), 5); m : max(v); m >= 5)
            fff.f row : Row() accumulate(v : Double() from listOf(5, row.value("ghi")); m : min(v); m <= 5)
            fff.f row : Row() accumulate(v : Double() from listOf(row.value("ghi"), 5); m : min(v); m <= 5)
            ..... row : Row() Row(this != row)
            ..... Row($alt : altitude) row : Row(altitude == $alt)
            f.f.f (row : Row(value("ghi") < 50) or row : Row(value("ghi") >= 100))
            .ff.. row : Row() Object(this == row, row.value("ghi") >= 50)
            """;

    private static final String FUNCTIONS = """
            function double twice(double x) { return 2 * x; }
            function Object boxed(double x) { return x; }
            function java.util.List listOf(double a, double b) { return java.util.List.of(a, b); }
            """;

    @TempDir
    Path folder;

    private RuleFixture expectAll(String table, String attributes) {
        List<String> lines = table.lines().toList();
        StringBuilder rules = new StringBuilder(FUNCTIONS);
        for (int i = 0; i < lines.size(); i++) {
            String row = lines.get(i).contains("row :") ? "row" : "$höhe";
            rules.append("rule \"c%d\" %s when %s then %s.check(\"c%d\").require(false); end\n"
                    .formatted(i, attributes, lines.get(i).substring(6), row, i));
        }
        RuleFixture fixture = RuleFixture.of(
                folder,
                rules.toString(),
                IntStream.range(0, lines.size()).mapToObj(i -> "c" + i).toList());
        Map<String, String> failures = fixture.failures();
        assertThat(IntStream.range(0, lines.size()))
                .allSatisfy(i -> assertThat(failures.get("c" + i))
                        .as(lines.get(i))
                        .isEqualTo(RuleFixture.everywhere(lines.get(i).substring(0, 5))));
        return fixture;
    }

    @Test
    void plainConditionsTakeTheFastPath() {
        assertThat(expectAll(PLAIN, "").compiled().inlined())
                .filteredOn(name -> name.startsWith("c"))
                .hasSize((int) PLAIN.lines().count());
    }

    @Test
    void otherConditionsOnOneRowShareASessionButNotTheFastPath() {
        CompiledRules compiled = expectAll(ON_THE_AGENDA, "").compiled();
        assertThat(compiled.sharing()).isEqualTo(RowSharing.WITH_DATASET);
        assertThat(compiled.inlined()).containsExactlyInAnyOrder("operator_log", "operator_doubt");
    }

    @Test
    void aConditionOnSeveralRowsSeesOnlyItsOwn() {
        assertThat(expectAll(ROW_BY_ROW + PLAIN, "").compiled().sharing()).isEqualTo(RowSharing.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "no-loop true"})
    void manyRulesOnOneNumberAreNotAnsweredFromAnIndex(String attributes) {
        expectAll(
                IntStream.range(1, 13)
                        .mapToObj(i -> """
                                ..... row : Row(altitude > N00)
                                ..... row : Row(altitude == N00)
                                """.replace("N", String.valueOf(i)))
                        .collect(Collectors.joining()),
                attributes);
    }
}
