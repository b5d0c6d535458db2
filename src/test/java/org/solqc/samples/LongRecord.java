package org.solqc.samples;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.solar.Solis;
import org.solqc.solar.Sun;
import org.solqc.support.text.Decimals;

/** Thirty invented years in the valley, as a sunshine recorder, an actinograph and a pyranometer would have seen them. */
public final class LongRecord {
    /** PYR-1's constant in MJ/m2 per cm2. From 1984 the instrument gives areas that are too small by 7 %. */
    public static final double K = 0.31;

    public static final Sun SUN = new Sun(Weather.VALLEY, 1367);
    public static final Solis.Air AIR = new Solis.Air(0.1, 1, Solis.pressureAt(490));

    /** One day's truth; {@code ghi} is in MJ/m2. */
    public record Day(LocalDate date, boolean clear, double ghi, double sunshine, double temperature) {
        public double area() {
            return ghi / (K * (1 + 0.0033 * temperature));
        }
    }

    private LongRecord() {}

    public static List<Day> days(int firstYear, int lastYear) {
        Random random = new Random(7);
        return LocalDate.of(firstYear, 1, 1)
                .datesUntil(LocalDate.of(lastYear + 1, 1, 1))
                .map(date -> {
                    long start = TimeForm.stampOf(date) - Weather.VALLEY.meanTimeOffsetMillis();
                    boolean clear = random.nextDouble() < 0.22;
                    double sunny = clear ? 1 : Math.max(0, random.nextDouble() - 0.1);
                    double ghi = Solis.over(SUN, start, start + Step.DAY, AIR).ghi()
                            * 0.0864
                            * (0.27 + 0.73 * Math.pow(sunny, 0.8))
                            * (1 + (clear ? 0.01 : 0.06) * random.nextGaussian());
                    return new Day(
                            date,
                            clear,
                            ghi,
                            0.95 * sunny * SUN.over(start, start + Step.DAY).sunlitSeconds() / 3600,
                            10
                                    - 9 * Math.cos(2 * Math.PI * (date.getDayOfYear() - 15) / 365.25)
                                    + 3 * random.nextGaussian());
                })
                .toList();
    }

    public static String csv(String title, String headers, Stream<Day> days, Function<Day, String> cells) {
        return days.map(day -> day.date() + "," + cells.apply(day) + "\n")
                .collect(Collectors.joining("", Weather.title(title) + "time," + headers + "\n", ""));
    }

    static Map<String, String> texts() {
        List<Day> days = days(1971, 2000);
        BiFunction<Integer, Integer, Stream<Day>> years = (first, last) -> days.stream()
                .filter(day -> day.date().getYear() >= first && day.date().getYear() <= last);
        return Map.of(
                "cards.csv",
                        csv(
                                "Daily sunshine and temperature.",
                                "sunshine_duration [h],temp_air [degC]",
                                days.stream(),
                                day -> Decimals.rounded(day.sunshine(), 1) + ","
                                        + Decimals.rounded(day.temperature(), 1)),
                "areas.csv",
                        csv(
                                "Daily areas of actinograph charts, with a planted break.",
                                "area [cm2]",
                                years.apply(1974, 1993),
                                day -> Decimals.rounded(day.area() * (day.date().getYear() >= 1984 ? 0.93 : 1), 1)),
                "pyranometer.csv",
                        csv(
                                "Daily totals of a pyranometer.",
                                "ghi [MJ/m2]",
                                years.apply(1993, 2000),
                                day -> Decimals.rounded(day.ghi(), 2)));
    }
}
