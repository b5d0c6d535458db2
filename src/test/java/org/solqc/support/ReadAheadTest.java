package org.solqc.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadAheadTest {
    private final AtomicInteger read = new AtomicInteger();

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4, 500})
    void partsComeInOrderAndNoneIsReadAfterTheLast(int last) throws IOException {
        try (ReadAhead<Integer> parts = new ReadAhead<>(read::incrementAndGet, part -> part == last)) {
            for (int part = 1; part <= last; part++) {
                assertThat(parts.next()).isEqualTo(part);
                assertThat(read.get()).isLessThan(part + 4);
            }
        }
        assertThat(read).hasValue(last);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 50})
    void aFailureComesAfterAllThatWasReadBeforeIt(int faulty) throws IOException {
        IOException fault = new IOException();
        ReadAhead.Reading<Integer> reading = () -> {
            if (read.incrementAndGet() == faulty) {
                throw fault;
            }
            return read.get();
        };
        try (ReadAhead<Integer> parts = new ReadAhead<>(reading, part -> false)) {
            for (int part = 1; part < faulty; part++) {
                assertThat(parts.next()).isEqualTo(part);
            }
            assertThatThrownBy(parts::next).isSameAs(fault);
        }
        assertThat(read).hasValue(faulty);
    }
}
