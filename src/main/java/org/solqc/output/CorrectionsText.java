package org.solqc.output;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.solqc.series.Correction;
import org.solqc.series.RawValues;
import org.solqc.series.SeriesInfo;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextTable;

/** A station's corrections and what they did, for a person and for a summary. */
public final class CorrectionsText {
    private static final int MOST_ENTRIES = 8;

    /** A shift nudges every sum, so a table has only those that moved by this share. */
    private static final double LEAST_CHANGE = 0.0005;

    private CorrectionsText() {}

    public static String withReason(Correction entry) {
        return entry + (entry.reason().isEmpty() ? "" : " (" + Names.printable(entry.reason()) + ")");
    }

    /** Adds the first entries to a table of what was read. */
    public static void addTo(TextTable table, SeriesInfo info) {
        List<Correction> ledger = info.station().ledger();
        ledger.stream().limit(MOST_ENTRIES).forEach(entry -> table.row("Corrected", withReason(entry)));
        if (ledger.size() > MOST_ENTRIES) {
            table.row("Corrected", "and " + (ledger.size() - MOST_ENTRIES) + " more; --summary lists them all");
        }
    }

    /** Adds nothing for a series that is not corrected. */
    static Json addTo(Json summary, SeriesInfo info) {
        RawValues raw = info.provenance().raw();
        return raw.variables().isEmpty()
                ? summary
                : summary.put(
                                "corrections",
                                info.station().ledger().stream()
                                        .map(Correction::entry)
                                        .toList())
                        .put(
                                "corrected_months",
                                raw.months().get().stream()
                                        .map(effect -> new Json()
                                                .put("month", effect.month())
                                                .put("variable", effect.variable())
                                                .put("unit", effect.unit())
                                                .put("raw", Decimals.round(effect.raw(), 3))
                                                .put("corrected", Decimals.round(effect.corrected(), 3)))
                                        .toList());
    }

    /** What the corrections did to the first of some months; empty if they changed none. */
    public static Optional<TextTable> effects(SeriesInfo info, Predicate<YearMonth> wanted, int most) {
        List<RawValues.MonthEffect> changed = info.provenance().raw().months().get().stream()
                .filter(effect ->
                        wanted.test(effect.month()) && Math.abs(effect.corrected() / effect.raw() - 1) >= LEAST_CHANGE)
                .toList();
        TextTable table = new TextTable("llrrrl", "month", "variable", "raw", "corrected", "change", "");
        changed.stream()
                .limit(most)
                .forEach(effect -> table.row(
                        effect.month(),
                        effect.variable(),
                        Decimals.fixed(effect.raw(), 2),
                        Decimals.fixed(effect.corrected(), 2),
                        changeOf(effect),
                        effect.unit()));
        if (changed.size() > most) {
            table.row("and", (changed.size() - most) + " more");
        }
        return changed.isEmpty() ? Optional.empty() : Optional.of(table);
    }

    /** A share means little for a mean, such as that of a temperature. */
    private static String changeOf(RawValues.MonthEffect effect) {
        double change = effect.corrected() - effect.raw();
        return (change > 0 ? "+" : "")
                + (effect.unit().startsWith("mean") || effect.raw() == 0
                        ? Decimals.fixed(change, 2)
                        : Decimals.fixed(100 * change / Math.abs(effect.raw()), 1) + " %");
    }
}
