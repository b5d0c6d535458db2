package org.solqc.diagnosis.logger;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.series.SeriesInfo;

/** Tells which variables do the same odd thing at the same time. */
final class Companions {
    /** By chance a run may be a little longer in one column than in the next. */
    private static final double ALIKE = 0.8;

    private final Map<String, TreeMap<Long, OddRows>> byVariable = new LinkedHashMap<>();

    Companions(SeriesInfo info, Stream<OddRows> all) {
        info.variables().forEach(variable -> byVariable.put(variable, new TreeMap<>()));
        all.forEach(
                rows -> Objects.requireNonNull(byVariable.get(rows.variable())).put(rows.start(), rows));
    }

    /** Shortwave joins in if it does it throughout. The weather often rests, so it must also start and stop with them. */
    String of(OddRows own) {
        return byVariable.entrySet().stream()
                .filter(entry -> {
                    Map.Entry<Long, OddRows> other =
                            entry.getValue().floorEntry(own.start() + (own.end() - own.start()) / 2);
                    boolean shortwave = DayRows.RADIOMETERS.containsAll(List.of(own.variable(), entry.getKey()));
                    return other != null
                            && own.coveredBy(other.getValue()) >= ALIKE
                            && (shortwave || other.getValue().coveredBy(own) >= ALIKE);
                })
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(" "));
    }
}
