package org.solqc.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.solqc.engine.CheckPass;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.Checker;
import org.solqc.engine.JudgedRow;
import org.solqc.input.Input;
import org.solqc.input.SeriesReader;
import org.solqc.output.Results;
import org.solqc.output.SeriesText;
import org.solqc.profile.Profile;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;

/** A series that has been read, and whose rows can be checked and gone through until it is closed. */
public final class CheckedSeries implements AutoCloseable {
    private final Checker checker;
    private final Series series;
    private final CheckPass first;
    private final Progress progress;
    private boolean begun;

    /** Takes the series over. */
    public CheckedSeries(Checker checker, Series series, Progress progress) {
        this.checker = checker;
        this.series = series;
        this.progress = progress;
        try {
            this.first = checker.start(series.info(), false);
        } catch (RuntimeException e) {
            series.close();
            throw e;
        }
    }

    /** Reads an input; {@code more} are variables to look for beyond those of the profile. */
    public static CheckedSeries read(Checker checker, Input input, Progress progress, String... more) {
        Set<String> wanted = new LinkedHashSet<>(checker.profile().variables());
        wanted.addAll(List.of(more));
        return new CheckedSeries(checker, SeriesReader.readOnce(input, wanted), progress);
    }

    public CheckPlan plan() {
        return first.plan();
    }

    public SeriesInfo info() {
        return series.info();
    }

    public Profile profile() {
        return checker.profile();
    }

    public List<String> warnings() {
        return first.warnings();
    }

    public void forEach(Consumer<JudgedRow> sink) {
        CheckPass checking = begun ? checker.start(info(), false) : first;
        begun = true;
        checking.all(series, sink.andThen(progress.counting(info().extent().rows())));
    }

    /** Leaves out each row with the stamp of an earlier one, so that no interval is counted twice. */
    public void forEachDistinct(Consumer<JudgedRow> sink) {
        long[] previous = {Long.MIN_VALUE};
        forEach(row -> {
            if (row.sample().stamp() != previous[0]) {
                previous[0] = row.sample().stamp();
                sink.accept(row);
            }
        });
    }

    /** The start of a command's results: what was read and assumed, and the warnings so far. */
    public Results results() {
        return new Results(SeriesText.summary(info(), profile())
                        .put("assumptions", info().provenance().assumptions()))
                .say(SeriesText.describe(info(), profile()))
                .warnAll(warnings());
    }

    @Override
    public void close() {
        series.close();
    }
}
