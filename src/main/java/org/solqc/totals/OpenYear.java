package org.solqc.totals;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.solqc.facts.YearTotal;
import org.solqc.series.Estimates;
import org.solqc.series.TimeForm;

/** Gathers the months of one year, and gives its total when they end. */
final class OpenYear implements Consumer<Sums> {
    private static final int MONTHS = 12;

    private final List<String> variables;
    private final TotalRules rules;
    private final Consumer<Sums> sink;
    private final List<Sums> months = new ArrayList<>();
    private int year;

    OpenYear(List<String> variables, TotalRules rules, Consumer<Sums> sink) {
        this.variables = variables;
        this.rules = rules;
        this.sink = sink;
    }

    @Override
    public void accept(Sums sums) {
        if (sums.period() == Period.MONTH && sums.hour() < 0) {
            year = months.isEmpty() ? sums.date().getYear() : year;
            for (; year < sums.date().getYear(); year++) {
                settle();
            }
            months.add(sums);
        }
    }

    void close() {
        if (!months.isEmpty()) {
            settle();
        }
    }

    private void settle() {
        List<YearFact> facts =
                IntStream.range(0, variables.size()).mapToObj(YearFact::new).toList();
        rules.ask(facts);
        sink.accept(new Sums(
                Period.YEAR,
                TimeForm.stampOf(LocalDate.of(year, 1, 1)),
                -1,
                facts.stream().map(YearFact::result).toList()));
        months.clear();
    }

    private final class YearFact implements YearTotal {
        private final int column;
        private final List<Sum> present;
        private int flag = -1;

        YearFact(int column) {
            this.column = column;
            this.present = months.stream()
                    .map(month -> month.each().get(column))
                    .filter(sum -> !Double.isNaN(sum.amount()))
                    .toList();
        }

        Sum result() {
            if (flag < 0 || flag > 9) {
                throw rules.unflaggedYear();
            }
            FlagMeaning meaning = rules.meaning(flag);
            return new Sum(
                    meaning.amount(present.stream().mapToDouble(Sum::amount).sum()),
                    flag,
                    missingMonths(),
                    bracketedMonths(),
                    meaning.bracketed && present.stream().anyMatch(Sum::isFilled) ? Estimates.PARTLY : "");
        }

        @Override
        public String variable() {
            return variables.get(column);
        }

        @Override
        public int missingMonths() {
            return MONTHS - present.size();
        }

        @Override
        public int bracketedMonths() {
            return (int) present.stream()
                    .filter(sum -> rules.meaning(sum.flag()).bracketed)
                    .count();
        }

        @Override
        public void flag(int digit) {
            flag = flag < 0 ? digit : flag;
        }

        @Override
        public double number(String name) {
            return rules.numbers.number(name);
        }
    }
}
