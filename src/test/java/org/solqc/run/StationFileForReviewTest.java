package org.solqc.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.support.yaml.YamlFile;
import org.solqc.support.yaml.YamlValue;

class StationFileForReviewTest {
    private static String withEntry(String text) {
        StationFileForReview file = StationFileForReview.of("s.yaml", text);
        return file.head() + file.indent() + "- {from: 2024, reason: new}\n" + file.tail();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lat: 1",
                "lat: 1\r\noperator_log:\r\n",
                "operator_log: []\nlat: 1\n",
                "{\"lat\": 1}",
                "---\nlat: 1\n...\n",
                "  lat: 1\n",
                "lat: 1\noperator_log: ~\n",
                "operator_log: [{from: 2023, reason: old}]\nlat: 1\n",
                "operator_log:\n  from: 2023\n  reason: old\nlat: 1\n",
                "operator_log: # ours\n\n    -   from: 2023\n# why\n        reason: old\n\n# next\nlat: 1\n",
                "lat: 1\noperator_log:\n- from: 2023\n  reason: old"
            })
    void aNewEntryComesLastAndNothingIsLost(String text) {
        YamlValue yaml = YamlFile.parse("s.yaml", withEntry(text));
        assertThat(yaml.get("lat").number()).isEqualTo(1);
        assertThat(yaml.get("operator_log").items().stream()
                        .map(entry -> entry.get("reason").text()))
                .isEqualTo(text.contains("old") ? List.of("old", "new") : List.of("new"));
    }

    @Test
    void commentsStayWhereTheyWere() {
        assertThat(withEntry("# top\noperator_log:\n  - {from: 2023} # first\n\n# place\nlat: 1\n"))
                .isEqualTo(
                        "# top\noperator_log:\n  - {from: 2023} # first\n  - {from: 2024, reason: new}\n\n# place\nlat: 1\n");
    }
}
