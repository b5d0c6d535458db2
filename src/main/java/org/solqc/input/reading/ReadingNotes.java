package org.solqc.input.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.solqc.error.SolqcException;
import org.solqc.input.spool.SpooledSeries;
import org.solqc.series.SeriesInfo;

/** Collects what the user should know about how a series was read. */
public final class ReadingNotes implements SpooledSeries.Remarks {
    public final List<SeriesInfo.SourceFile> files = new ArrayList<>();
    public final Set<String> unusedColumns = new LinkedHashSet<>();
    public final Set<String> unitless = new LinkedHashSet<>();
    final long[] sourceFlags = new long[10];
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, SeriesInfo.Need> needs = new LinkedHashMap<>();
    private final boolean inspecting;

    public ReadingNotes(boolean inspecting) {
        this.inspecting = inspecting;
    }

    @Override
    public void assume(String text) {
        assumptions.add(text);
    }

    @Override
    public void warn(String text) {
        warnings.add(text);
    }

    @Override
    public void need(String key, SolqcException problem) {
        if (!inspecting) {
            throw problem;
        }
        needs.putIfAbsent(key, new SeriesInfo.Need(key, problem.forCommandLine()));
    }

    public boolean isInspecting() {
        return inspecting;
    }

    @Override
    public SeriesInfo.Provenance provenance() {
        Map<Integer, Long> flags = new TreeMap<>();
        for (int flag = 1; flag < sourceFlags.length; flag++) {
            if (sourceFlags[flag] > 0) {
                flags.put(flag, sourceFlags[flag]);
            }
        }
        return new SeriesInfo.Provenance(
                List.copyOf(files),
                List.copyOf(unusedColumns),
                flags,
                List.copyOf(assumptions),
                List.copyOf(warnings),
                List.copyOf(needs.values()));
    }
}
