package org.solqc.profile;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solqc.error.Place;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.YamlValue;

/**
 * How a profile sums up the numbers that rules note under one name.
 *
 * @param meaning what a figure is, for the axis of a plot
 * @param quantile NaN for the mean
 * @param windowDays how many days around a period's middle go into its figure; 0 for the period's own
 * @param stepMillis finer rows are averaged to this step before rules see them; 0 for none
 * @param bridgeDays a spell ends after so many days of which no rule says anything; 0 for two periods
 */
public record StatisticDefinition(
        String name,
        String variable,
        String meaning,
        double quantile,
        Per per,
        int windowDays,
        boolean byHour,
        int minCount,
        long stepMillis,
        int bridgeDays,
        Place place) {
    private static final Pattern QUANTILE = Pattern.compile("quantile +([01]|0?\\.\\d+|1\\.0+)");

    /** The periods that get a figure each. */
    public enum Per {
        DAY,
        MONTH,
        YEAR
    }

    static StatisticDefinition read(String name, YamlValue yaml) {
        yaml.with("variable", "meaning", "take", "per", "window", "by_hour", "min_count", "step", "bridge");
        if (!yaml.get("variable").isPresent() || !yaml.get("take").isPresent()) {
            throw yaml.place()
                    .problem(Names.quote(name) + " needs 'variable' and 'take', as in {variable: ghi, take: median}.");
        }
        return new StatisticDefinition(
                name,
                Variables.checkName(yaml.get("variable").text(), yaml.place()),
                yaml.get("meaning").textOr(name),
                quantileOf(yaml.get("take")),
                perOf(yaml.get("per")),
                daysOf(yaml.get("window")),
                yaml.get("by_hour").isTrue(),
                yaml.find("min_count").map(count -> (int) count.number()).orElse(1),
                yaml.find("step").map(StatisticDefinition::stepOf).orElse(0L),
                daysOf(yaml.get("bridge")),
                yaml.place());
    }

    private static double quantileOf(YamlValue take) {
        Matcher quantile = QUANTILE.matcher(take.text());
        if (quantile.matches()) {
            return Double.parseDouble(quantile.group(1));
        }
        return switch (take.text()) {
            case "mean", "share" -> Double.NaN;
            case "median" -> 0.5;
            default ->
                throw take.place()
                        .problem("cannot take " + Names.quote(take.text())
                                + ". Write mean, share, median, or a quantile from 0 to 1, as in 'quantile 0.97'.");
        };
    }

    private static Per perOf(YamlValue per) {
        String word = per.textOr("month");
        if (!List.of("day", "month", "year").contains(word)) {
            throw per.place().problem("there are no figures per " + Names.quote(word) + ". Write day, month or year.");
        }
        return Per.valueOf(word.toUpperCase(Locale.ROOT));
    }

    private static int daysOf(YamlValue length) {
        if (!length.isPresent()) {
            return 0;
        }
        long millis = Step.parse(length.text(), length.place()).millis();
        if (millis < Step.DAY) {
            throw length.place().problem(Names.quote(length.text()) + " is less than a day. Give days, such as 61d.");
        }
        return (int) Math.round((double) millis / Step.DAY);
    }

    private static long stepOf(YamlValue step) {
        long millis = Step.parse(step.text(), step.place()).millis();
        if (Step.DAY % millis != 0 || millis == Step.DAY) {
            throw step.place().problem("a step must divide the day. Give one such as 10min or 1h.");
        }
        return millis;
    }

    /** All that can change a result. */
    public String text() {
        return List.of(name, variable, quantile, per, windowDays, byHour, minCount, stepMillis, bridgeDays)
                .toString();
    }
}
