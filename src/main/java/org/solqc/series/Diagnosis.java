package org.solqc.series;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/**
 * A likely cause of trouble at a station. It changes no flag unless its rule marks rows. The texts are for people: their wording may change.
 *
 * @param kind such as {@code clock_offset}
 * @param start the station's first day with it
 * @param end the last such day
 * @param figures numbers by name, such as {@code minutes}
 */
public record Diagnosis(
        String kind,
        List<String> variables,
        LocalDate start,
        LocalDate end,
        String finding,
        String evidence,
        String remedy,
        Map<String, Double> figures) {}
