package org.solqc.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RelayTest {
    private final List<Integer> seen = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2047, 2048, 2049, 100_000})
    void everyItemArrivesOnceAndInOrder(int count) {
        Relay<Integer> relay = new Relay<>("test", seen::add);
        IntStream.range(0, count).forEach(relay::accept);
        relay.finish();
        assertThat(seen).isEqualTo(IntStream.range(0, count).boxed().toList());
    }

    @Test
    void aFewItemsStartNoThread() {
        Set<Thread> threads = new HashSet<>();
        Relay<Integer> relay = new Relay<>("test", item -> threads.add(Thread.currentThread()));
        IntStream.range(0, 1440).forEach(relay::accept);
        relay.finish();
        assertThat(threads).containsExactly(Thread.currentThread());
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 2048, 30_000, 49_999})
    void whatTheConsumerThrowsComesOutAndItGetsNothingMore(int faulty) {
        RuntimeException fault = new IllegalStateException();
        Relay<Integer> relay = new Relay<>("test", item -> {
            if (item >= faulty) {
                seen.add(item);
                throw fault;
            }
        });
        assertThatThrownBy(() -> {
                    try {
                        IntStream.range(0, 50_000).forEach(relay::accept);
                    } finally {
                        relay.finish();
                    }
                })
                .isSameAs(fault);
        assertThat(seen).containsExactly(faulty);
    }

    @Test
    void onlyAFewBatchesWaitAtOnce() {
        AtomicInteger consumed = new AtomicInteger();
        Relay<Integer> relay = new Relay<>("test", item -> consumed.incrementAndGet());
        for (int given = 1; given <= 500_000; given++) {
            relay.accept(given);
            assertThat(given - consumed.get()).isLessThan(4 * 2048);
        }
    }
}
