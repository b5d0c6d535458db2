package org.solqc.totals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.solqc.series.Estimates;
import org.solqc.series.RawValues;
import org.solqc.series.Unit;
import org.solqc.series.Variables;
import org.solqc.support.text.Decimals;

/**
 * Totals in the units that the user asked for, as cells of a table and as objects for a program.
 *
 * @param filled those of the variables that have filled values
 * @param corrected those that have a total of their raw values too, which follow the others in {@link Sums#each}
 */
record TotalsTable(Totalling options, List<String> variables, List<String> filled, List<String> corrected) {
    private record Line(
            String time,
            int hour,
            String variable,
            double total,
            double mean,
            int flag,
            double filledPercent,
            double suspectPercent,
            double uncertaintyPercent)
            implements PeriodTotal {}

    Unit unitOf(String variable) {
        return variable.equals(Variables.SUNSHINE) ? Unit.of("h") : options.unit;
    }

    PeriodTotal total(Sums sums, int index) {
        String variable = variables.get(index);
        Sum sum = sums.each().get(index);
        double total = unitOf(variable).fromStandard(sum.amount(), 1);
        return new Line(
                sums.time(),
                sums.hour(),
                variable,
                total,
                sums.period() == Period.MONTH ? total / sums.date().lengthOfMonth() : Double.NaN,
                sum.flag(),
                sum.shares().filled(),
                sum.shares().suspect(),
                sum.shares().uncertainty());
    }

    boolean isEstimated(String variable) {
        return options.estimates && !variable.equals(Variables.NET) && !variable.equals(Variables.TILTED);
    }

    int placeOfRaw(String variable) {
        return variables.size() + corrected.indexOf(variable);
    }

    /** As many decimals as show a hundredth of a J/cm2, or a thousandth of an hour. */
    int decimals(String variable) {
        return switch (unitOf(variable).symbol()) {
            case "kWh/m2" -> 5;
            case "MJ/m2" -> 4;
            case "h" -> 3;
            default -> 2;
        };
    }

    List<String> headings() {
        String parts =
                switch (options.period) {
                    case HOUR -> " [%]";
                    case DAY -> "_hours";
                    case MONTH -> "_days";
                    case YEAR -> "_months";
                };
        List<String> headings = new ArrayList<>(options.byHour ? List.of("time", "hour") : List.of("time"));
        for (String variable : variables) {
            headings.add(variable + "_total [" + unitOf(variable) + "]");
            if (options.period == Period.MONTH) {
                headings.add(variable + "_mean [" + unitOf(variable) + "]");
            }
            headings.addAll(
                    List.of(variable + "_flag", variable + "_missing" + parts, variable + "_bracketed" + parts));
            if (isEstimated(variable)) {
                headings.addAll(
                        List.of(variable + "_filled [%]", variable + "_suspect [%]", variable + "_uncertainty [%]"));
            }
        }
        filled.forEach(variable -> headings.add(variable + Estimates.SUFFIX));
        corrected.forEach(variable -> headings.add(variable + RawValues.SUFFIX + " [" + unitOf(variable) + "]"));
        return headings;
    }

    List<String> cells(Sums sums) {
        List<String> cells = new ArrayList<>(
                options.byHour ? List.of(sums.time(), String.valueOf(sums.hour())) : List.of(sums.time()));
        for (int i = 0; i < variables.size(); i++) {
            PeriodTotal total = total(sums, i);
            cells.add(Decimals.rounded(total.total(), decimals(total.variable())));
            if (options.period == Period.MONTH) {
                cells.add(Decimals.rounded(total.mean(), decimals(total.variable())));
            }
            cells.addAll(List.of(
                    String.valueOf(total.flag()),
                    Decimals.rounded(sums.each().get(i).missing(), 1),
                    Decimals.rounded(sums.each().get(i).bracketed(), 1)));
            if (isEstimated(total.variable())) {
                Stream.of(total.filledPercent(), total.suspectPercent(), total.uncertaintyPercent())
                        .forEach(percent -> cells.add(Decimals.rounded(percent, 2)));
            }
        }
        filled.forEach(variable ->
                cells.add(sums.each().get(variables.indexOf(variable)).method()));
        corrected.forEach(variable -> cells.add(Decimals.rounded(
                unitOf(variable)
                        .fromStandard(sums.each().get(placeOfRaw(variable)).amount(), 1),
                decimals(variable))));
        return cells;
    }
}
