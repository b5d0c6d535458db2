package org.solqc.input.time;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solqc.error.Place;
import org.solqc.input.text.Cells;

class StampsTest {
    /** The form and the time in UTC, or "no". */
    private static String read(String text, String format) {
        Stamp stamp = new Stamp();
        StampParser parser =
                new StampParser(format == null ? DateFormat.UNSETTLED : DateFormat.parse(format, Place.NOWHERE));
        return parser.parse(Cells.of(List.of("before", text)), 1, stamp)
                ? stamp.form.format(stamp.roughInstant(null))
                : "no";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2023|2023
        202306|2023-06
        2023-06|2023-06
        06/2023|2023-06
        Jun-23|2023-06
        2023152|2023-06-01
        2024-366|2024-12-31
        20230601.0|2023-06-01
        45078|2023-06-01
        45078.75|2023-06-01T18:00:00Z
        13/06/2023|2023-06-13
        06/13/2023|2023-06-13
        Thu, 1st June 2023|2023-06-01
        Jun 1 49|2049-06-01
        1-Jun-50|1950-06-01
        2023-06-01 12:05:07.25 AM|2023-06-01T00:05:07.250Z
        2023-06-01 1:05 pm|2023-06-01T13:05:00Z
        2023-06-01 24:00|2023-06-02T00:00:00Z
        2023-06-01T23:59:60|2023-06-02T00:00:00Z
        20230601T120507+0130|2023-06-01T10:35:07Z
        2.02306011205e+11|2023-06-01T12:05:00Z
        1685620800500|2023-06-01T12:00:00.500Z
        2023-06-01T12:00Z/2023-06-01T13:00Z|2023-06-01T12:00:00Z
        2023-366|no
        2023.5|no
        06/23|no
        12/06/2023|no
        2023-02-29|no
        2023-13-01|no
        -2023-06-01|no
        2023-06-01 13:00 PM|no
        2023-06-01 24:01|no
        2023-06-01 12:60|no
        2023-06 12:00|no
        2023-06-01 12:00 Nowhere|no
        2.02306e+11|no
        """)
    void aSpellingMeansOneTimeOrNone(String text, String time) {
        assertThat(read(text, null)).isEqualTo(time);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        01/02/03|day-first|2003-02-01
        01/02/03|month-first|2003-01-02
        01/02/03|ymd|2001-02-03
        01/Feb/03|ymd|2001-02-03
        01T02T2023 at 07h05 +0200|%dT%mT%Y at %Hh%M %z|2023-02-01T05:05:00Z
        01_02_2023|DD_MM_YYYY|2023-02-01
        01_02_2023 07_05|dd_MM_yyyy hh_mm|no
        31_02_2023|dd_MM_yyyy|no
        """)
    void aGivenFormatSettlesIt(String text, String format, String time) {
        assertThat(read(text, format)).isEqualTo(time);
    }

    @Test
    void theQuickWayReadsEveryIsoStampRightlyAndNoDamagedOneWrongly() {
        Random random = new Random(1);
        IsoStamps quick = new IsoStamps();
        Stamp stamp = new Stamp();
        for (int trial = 0; trial < 20_000; trial++) {
            // Many share their day, month or year with the one before, as the rows of a file do.
            OffsetDateTime time = OffsetDateTime.of(
                    1923 + 100 * random.nextInt(2) + random.nextInt(2),
                    1 + random.nextInt(2) * 11,
                    9 + random.nextInt(3),
                    random.nextInt(24),
                    random.nextInt(60),
                    random.nextInt(2) * random.nextInt(60),
                    0,
                    ZoneOffset.ofTotalSeconds(900 * random.nextInt(2) * (random.nextInt(113) - 56)));
            byte[] text = ("x," + time + ",").getBytes(UTF_8);
            assertThat(quick.parse(text, 2, text.length - 1, stamp))
                    .as("%s", time)
                    .isTrue();
            assertThat(stamp.roughInstant(null)).isEqualTo(time.toInstant().toEpochMilli());

            text[2 + random.nextInt(text.length - 3)] = (byte) "0123456789/:-+Z".charAt(random.nextInt(15));
            String damaged = new String(text, 2, text.length - 3, UTF_8);
            if (quick.parse(text, 2, text.length - 1, stamp)) {
                assertThat(stamp.roughInstant(null))
                        .as(damaged)
                        .isEqualTo(OffsetDateTime.parse(damaged).toInstant().toEpochMilli());
            }
        }
    }

    private static List<String> inBerlin(String... times) {
        FileClock clock = new FileClock("f", ZoneId.of("Europe/Berlin"));
        Stamp stamp = new Stamp();
        return Arrays.stream(times)
                .map(text -> {
                    assertThat(new StampParser(DateFormat.UNSETTLED).parse(text, stamp))
                            .isTrue();
                    return Instant.ofEpochMilli(clock.instant(stamp, 1))
                            .toString()
                            .substring(11, 16);
                })
                .toList();
    }

    @Test
    void theRepeatedHourIsToldApartWhicheverWayTheRowsRun() {
        assertThat(inBerlin(
                        "2023-10-29 01:30",
                        "2023-10-29 02:00",
                        "2023-10-29 02:30",
                        "2023-10-29 02:00",
                        "2023-10-29 02:30",
                        "2023-10-29 03:00"))
                .containsExactly("23:30", "00:00", "00:30", "01:00", "01:30", "02:00");
        assertThat(inBerlin(
                        "2023-10-29 03:30",
                        "2023-10-29 03:00",
                        "2023-10-29 02:30",
                        "2023-10-29 02:00",
                        "2023-10-29 02:30",
                        "2023-10-29 02:00"))
                .containsExactly("02:30", "02:00", "01:30", "01:00", "00:30", "00:00");
    }

    @Test
    void ofTheSkippedHourOnlyItsFirstInstantIsATime() {
        assertThat(inBerlin("2023-03-26 02:00")).containsExactly("01:00");
        assertThatThrownBy(() -> inBerlin("2023-03-26 02:01")).hasMessageContaining("UTC+01:00");
    }

    @ParameterizedTest
    @CsvSource({"2023-06-01T12:00+02:00, false", "2023-01-01T12:00+01:00, false", "2023-06-01T12:00+01:00, true"})
    void anOffsetThatIsNotTheZonesContradictsIt(String text, boolean contradicts) {
        FileClock clock = new FileClock("f", ZoneId.of("Europe/Berlin"));
        Stamp stamp = new Stamp();
        assertThat(new StampParser(DateFormat.UNSETTLED).parse(text, stamp)).isTrue();
        assertThat(clock.instant(stamp, 1))
                .isEqualTo(OffsetDateTime.parse(text).toInstant().toEpochMilli());
        assertThat(clock.zone()).isEqualTo(contradicts ? ZoneOffset.ofHours(1) : ZoneId.of("Europe/Berlin"));
    }
}
