package org.solqc.input.reading;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solqc.series.Correction;
import org.solqc.series.LoggedPeriod;
import org.solqc.series.Station;
import org.solqc.series.Step;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.YamlValue;

/**
 * A correction as the station file has it, before the zone of the data is known.
 *
 * @param variables those that it is applied to, which are the period's unless a column is read under another name
 */
public record CorrectionText(
        LogPeriodText period,
        List<String> variables,
        Correction.Ramp factor,
        Correction.Ramp offset,
        Correction.Ramp shift) {
    /** Rows stay on their grid, so a longer shift would move most values off it. */
    private static final double LONGEST_SHIFT_MINUTES = 7 * 24 * 60;

    public static CorrectionText read(YamlValue yaml) {
        yaml.with("stations", "variables", "from", "to", "factor", "offset", "shift_minutes", "reason");
        LogPeriodText period = LogPeriodText.read(yaml, "");
        boolean scales = yaml.get("factor").isPresent() || yaml.get("offset").isPresent();
        if (!scales && !yaml.get("shift_minutes").isPresent()) {
            throw yaml.place()
                    .problem("this correction does nothing. Give it a 'factor', an 'offset' or 'shift_minutes'.");
        }
        if (scales && period.variables().isEmpty()) {
            throw yaml.place()
                    .problem("a factor or an offset needs its variables. Add them, as in 'variables: [ghi]'.");
        }
        Correction.Ramp factor = ramp(yaml, "factor", Correction.Ramp.ONE);
        if (Math.min(factor.first(), factor.last()) <= 0) {
            throw yaml.get("factor")
                    .place()
                    .problem(
                            "a factor must be above zero. Give 1.05 to raise values by 5 %, or 0.95 to lower them by 5 %.");
        }
        Correction.Ramp shift = ramp(yaml, "shift_minutes", Correction.Ramp.ZERO);
        if (Math.max(Math.abs(shift.first()), Math.abs(shift.last())) > LONGEST_SHIFT_MINUTES) {
            throw yaml.get("shift_minutes")
                    .place()
                    .problem("a shift can be a week at most. Correct the dates in the data file.");
        }
        return new CorrectionText(
                period, period.variables(), factor, ramp(yaml, "offset", Correction.Ramp.ZERO), shift);
    }

    private static Correction.Ramp ramp(YamlValue entry, String key, Correction.Ramp neutral) {
        YamlValue value = entry.get(key);
        if (!value.isPresent()) {
            return neutral;
        }
        // Adding zero makes -0 equal to 0.
        double[] ends =
                value.items().stream().mapToDouble(item -> item.number() + 0.0).toArray();
        if (ends.length != (value.isList() ? 2 : 1) || !Arrays.stream(ends).allMatch(Double::isFinite)) {
            throw value.place()
                    .problem(Names.quote(key) + " must be one number, or a pair such as [1.0, 1.06]. Correct it.");
        }
        if (value.isList() && !entry.get("to").isPresent()) {
            throw value.place()
                    .problem(
                            "a pair runs from the start of its period to the end, and this period has no end. Add 'to'.");
        }
        return new Correction.Ramp(ends[0], ends[ends.length - 1]);
    }

    /** For the column of one variable that is read as another; empty if it is not about that column. */
    public Optional<CorrectionText> forColumn(String own, String readAs) {
        return variables.isEmpty() || variables.contains(own)
                ? Optional.of(new CorrectionText(period, List.of(readAs), factor, offset, shift))
                : Optional.empty();
    }

    /** The ledger of one station, on its clock. */
    public static List<Correction> resolve(
            List<CorrectionText> all, @Nullable ZoneId zone, Station station, Collection<String> known) {
        List<CorrectionText> own =
                all.stream().filter(text -> text.period.isAbout(station.name())).toList();
        List<Correction> ledger =
                own.stream().map(text -> text.resolve(zone, station, known)).toList();
        List<Integer> shifts = IntStream.range(0, own.size())
                .filter(i -> ledger.get(i).shifts())
                .boxed()
                .sorted(Comparator.comparingLong(i -> ledger.get(i).dates().from()))
                .toList();
        for (int i = 1; i < shifts.size(); i++) {
            int earlier = Math.min(shifts.get(i - 1), shifts.get(i));
            int later = Math.max(shifts.get(i - 1), shifts.get(i));
            if (ledger.get(earlier).dates().overlap(ledger.get(later).dates())) {
                throw own.get(later)
                        .period
                        .entry()
                        .place()
                        .problem("this shift overlaps the one of "
                                + ledger.get(earlier).dates()
                                + ". Give each time one shift. A date as 'to' includes that whole day.");
            }
        }
        return ledger;
    }

    private Correction resolve(@Nullable ZoneId zone, Station station, Collection<String> known) {
        LoggedPeriod times = period.resolve(zone, station, known);
        Correction.Dates dates = new Correction.Dates(
                times.from(), times.to(), period.from().text(), period.to().textOr(""));
        if (2 * Math.abs(shift.slope(dates)) * Step.MINUTE > 1) {
            throw period.entry()
                    .place()
                    .problem(
                            "this shift changes by more than half the length of its period, which no clock does. Correct it.");
        }
        return new Correction(variables, dates, factor, offset, shift, period.reason());
    }
}
