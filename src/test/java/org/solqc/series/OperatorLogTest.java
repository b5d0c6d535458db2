package org.solqc.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OperatorLogTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 7, 300})
    void itFindsWhatGoingThroughAllEntriesWouldAndInTheirOrder(int count) {
        Random random = new Random(count);
        List<LoggedPeriod> entries = IntStream.range(0, count)
                .mapToObj(i -> {
                    long from = random.nextInt(1000);
                    long to = random.nextInt(40) == 0 ? Long.MAX_VALUE : from + 1 + random.nextInt(30);
                    return new LoggedPeriod(List.of(), from, to, "entry " + i, Quality.BAD);
                })
                .toList();
        OperatorLog log = new OperatorLog(entries);

        for (long start = -10; start < 1050; start++) {
            Sample row = new Sample(start, start, start + 1 + random.nextInt(5), new double[0], new double[0], null);
            assertThat(log.on(row))
                    .isEqualTo(entries.stream()
                            .filter(entry -> entry.from() < row.end() && entry.to() > row.start())
                            .toList());
        }
    }
}
