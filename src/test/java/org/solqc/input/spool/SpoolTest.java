package org.solqc.input.spool;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpoolTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 200_000, Long.MAX_VALUE})
    void rowsComeBackInOrderWithTheirValuesAndFlagsHoweverLittleMemoryThereIs(long budget) {
        List<Integer> stamps =
                new ArrayList<>(IntStream.range(0, 20_000).boxed().toList());
        Collections.shuffle(stamps, new Random(1));
        try (Spool spool = new Spool(budget)) {
            stamps.forEach(stamp ->
                    spool.add(0, stamp, new double[] {stamp / 7.0, -stamp}, new byte[] {(byte) (stamp % 10), 0}));
            BlockMerge rows = spool.merge(file -> true, new int[] {0}, true);
            for (int stamp = 0; stamp < stamps.size(); stamp++) {
                assertThat(rows.next()).isTrue();
                assertThat(List.of(
                                rows.stamp(), rows.block().values[2 * rows.row()], rows.block().flags[2 * rows.row()]))
                        .isEqualTo(List.of((long) stamp, stamp / 7.0, (byte) (stamp % 10)));
            }
            assertThat(rows.next()).isFalse();
        }
    }
}
