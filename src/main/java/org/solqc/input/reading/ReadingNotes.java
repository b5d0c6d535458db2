package org.solqc.input.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.input.spool.SpooledSeries;
import org.solqc.series.Estimates;
import org.solqc.series.RawValues;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;

/** Collects what the user should know about how a series was read. */
public final class ReadingNotes implements SpooledSeries.Remarks {
    public final List<SeriesInfo.SourceFile> files = new ArrayList<>();
    public final Set<String> unusedColumns = new LinkedHashSet<>();
    /** The columns that seem to be radiation, in files from which none was read. */
    public final Set<String> unreadRadiation = new LinkedHashSet<>();

    public final Set<String> unitless = new LinkedHashSet<>();
    final long[] sourceFlags = new long[10];
    final Map<String, Set<Integer>> methodsByVariable = new HashMap<>();
    private final List<String> methods = new ArrayList<>(List.of("", "source", "other"));
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, SeriesInfo.Need> needs = new LinkedHashMap<>();
    private final Map<String, Map.Entry<Place, String>> questions = new LinkedHashMap<>();
    private final boolean inspecting;
    private boolean asked;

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
        asked = true;
        if (!inspecting) {
            throw problem;
        }
        needs.putIfAbsent(key, new SeriesInfo.Need(key, problem.forCommandLine()));
    }

    /** Keeps a question until {@link #askAll}, so that the user is asked once for all that a file leaves unclear. */
    public void ask(String key, Place place, String question) {
        questions.putIfAbsent(key, Map.entry(place, question));
    }

    void askAll() {
        String all = questions.values().stream().map(Map.Entry::getValue).collect(Collectors.joining(" Also, "));
        questions.forEach(
                (key, question) -> need(key, question.getKey().problem(inspecting ? question.getValue() : all)));
        questions.clear();
    }

    /** The number of a method that a file names. There is room for few, so any further ones are all called "other". */
    public int numberOf(String method) {
        if (!methods.contains(method) && methods.size() <= Sample.LAST_METHOD) {
            methods.add(method);
        }
        return methods.indexOf(methods.contains(method) ? method : "other");
    }

    public boolean hasAsked() {
        return asked;
    }

    public boolean needs(String key) {
        return needs.containsKey(key);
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
                List.copyOf(unreadRadiation),
                flags,
                new Estimates(List.copyOf(methods), Map.copyOf(methodsByVariable)),
                List.copyOf(assumptions),
                List.copyOf(warnings),
                List.copyOf(needs.values()),
                RawValues.NONE);
    }
}
