package org.solqc.climate;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.solqc.engine.JudgedRow;
import org.solqc.series.Unit;
import org.solqc.series.Variables;

/** Any variable but shortwave: a range for each month. */
final class MonthlyRange extends LimitFit {
    private static final int MONTH_DAYS = 28;

    private final List<Reservoir> months =
            Stream.generate(Reservoir::new).limit(12).toList();

    MonthlyRange(String variable, FitSettings method) {
        super(variable, method);
    }

    @Override
    boolean take(double value, JudgedRow row, LocalDate date) {
        months.get(date.getMonthValue() - 1).add(value);
        return true;
    }

    @Override
    Map<String, double[]> fit() {
        double share = method.quantile("range_quantile");
        double[] low = new double[months.size()];
        double[] high = new double[months.size()];
        for (int i = 0; i < low.length; i++) {
            Reservoir month = months.get(i);
            double bottom = month.quantile(1 - share);
            double top = month.quantile(share);
            double margin = month.count() < method.fewestIn(MONTH_DAYS)
                    ? Double.NaN
                    : method.number("range_margin")
                            * (1 + method.number("range_few_values") / month.count())
                            * (top - bottom);
            low[i] = bottom - margin;
            high[i] = top + margin;
        }
        return new TreeMap<>(Map.of("min", low, "max", high)).descendingMap();
    }

    @Override
    String formula() {
        return ("from min to max " + Unit.standard(Variables.quantity(variable))).strip()
                + ", for each month from January";
    }
}
