package org.solqc.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.solqc.series.TimeForm;
import org.solqc.support.text.Decimals;

/** The quick ways to write numbers and stamps give the same text as the plain ones. */
class OutputTest {
    private static String written(Consumer<Output> writing) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Output output = new Output("test", bytes);
        writing.accept(output);
        output.finish();
        return bytes.toString(StandardCharsets.UTF_8);
    }

    @Test
    void numbersOfEverySizeAndPrecision() {
        Random random = new Random(1);
        double[] numbers = DoubleStream.concat(
                        DoubleStream.of(0, -0.0, 10, 0.1, 1e-9, 1e-10, 1e9, Integer.MAX_VALUE, 2147483645.5, 1e300),
                        DoubleStream.generate(() -> Decimals.round(
                                        random.nextGaussian() * Math.pow(10, random.nextInt(16) - 5),
                                        random.nextInt(12)))
                                .limit(20_000))
                .toArray();
        assertWrittenExactly(numbers);
    }

    private static void assertWrittenExactly(double[] numbers) {
        String text = written(out -> Arrays.stream(numbers).forEach(number -> {
            out.number(number);
            out.text("\n");
        }));
        assertThat(text.lines().toList())
                .isEqualTo(Arrays.stream(numbers).mapToObj(Decimals::exact).toList());
    }

    @Test
    void everyNumberOfUpToTwoDecimalsThatAnInstrumentGives() {
        double[] numbers = IntStream.rangeClosed(-2000, 152_000)
                .mapToDouble(hundredths -> hundredths / 100.0)
                .toArray();
        assertWrittenExactly(numbers);
    }

    @Test
    void stampsOnEitherSideOfMidnightAndOf1970() {
        long[] stamps = LongStream.range(-3000, 3000)
                .map(i -> i * 60_000 + (i % 7 == 0 ? 0 : i % 5 == 0 ? 500 : 59_000))
                .toArray();
        assertThat(written(out -> Arrays.stream(stamps).forEach(stamp -> {
                            out.stamp(TimeForm.INSTANT, stamp);
                            out.text("\n");
                        }))
                        .lines()
                        .toList())
                .isEqualTo(Arrays.stream(stamps)
                        .mapToObj(stamp -> Instant.ofEpochMilli(stamp).toString())
                        .toList());
    }
}
