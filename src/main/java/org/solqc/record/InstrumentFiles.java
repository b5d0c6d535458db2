package org.solqc.record;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.solqc.engine.ParameterTable;
import org.solqc.error.SolqcException;
import org.solqc.facts.Numbers;
import org.solqc.input.DerivedInputs;
import org.solqc.input.Input;
import org.solqc.input.SeriesReader;
import org.solqc.input.reading.FileContents;
import org.solqc.output.CorrectionsText;
import org.solqc.output.Results;
import org.solqc.output.SeriesText;
import org.solqc.profile.Profile;
import org.solqc.report.page.Page;
import org.solqc.run.CheckedSeries;
import org.solqc.run.IdleCheckText;
import org.solqc.run.Progress;
import org.solqc.series.AdjustedSeries;
import org.solqc.series.Column;
import org.solqc.series.Sample;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Variables;
import org.solqc.solar.Sun;
import org.solqc.solar.Sunlight;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextTable;
import org.solqc.totals.TotalsRun;

/** The files of one command, from which instruments are picked by column, validated, and brought to a common step. */
public final class InstrumentFiles implements AutoCloseable {
    public static final String MEGAJOULES = "MJ/m2";
    static final double JOULES_IN_A_MEGAJOULE = 1e6;
    /** What a column is read as when it is no variable that solqc knows. */
    public static final String PLAIN = "value";

    final Profile profile;
    public final Numbers numbers;
    public final List<FileContents> files;
    private final SeriesReader reader = new SeriesReader();
    private final Input input;
    private final Progress progress;
    private final List<CheckedSeries> opened = new ArrayList<>();
    private final TextTable described = new TextTable("l");
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Where an instrument is; an empty header leaves it to the reader to find the variable. */
    public record Instrument(String name, List<Path> files, String header) {}

    public InstrumentFiles(Input given, Profile profile, Progress progress) {
        this.profile = profile;
        this.numbers = ParameterTable.of(profile);
        this.progress = progress;
        try {
            this.files = DerivedInputs.files(given).stream()
                    .map(file -> reader.contents(given, file, profile.wanted()))
                    .toList();
        } catch (RuntimeException e) {
            reader.close();
            throw e;
        }
        // What solqc wrote has no position, and takes that of a file beside it.
        this.input = files.stream()
                .map(FileContents::station)
                .filter(station -> station.position() != null)
                .findFirst()
                .map(station -> DerivedInputs.atStation(given, station))
                .orElse(given);
    }

    /** An instrument as the user named it: HEADER, FILE, FILE:HEADER, or a variable. */
    public Instrument source(String name, String variable) {
        for (FileContents file : files) {
            for (String path :
                    List.of(file.file().toString(), String.valueOf(file.file().getFileName()))) {
                if (name.equals(path) || name.startsWith(path + ":")) {
                    return new Instrument(
                            name, List.of(file.file()), name.substring(Math.min(name.length(), path.length() + 1)));
                }
            }
        }
        return having(file -> file.has(name, true), name, name)
                .or(() -> having(file -> file.variables().contains(name) && name.equals(variable), name, ""))
                .or(() -> having(file -> file.has(name, false), name, name))
                .orElseThrow(() -> problem("no column is " + Names.quote(name) + ". "
                        + Names.suggest(
                                name,
                                files.stream()
                                        .flatMap(file -> file.headers().stream())
                                        .distinct()
                                        .toList())));
    }

    /** A variable that the reader recognises or that --column names, or else a column with one of these headers. */
    public Optional<Instrument> find(String variable, String... headers) {
        return having(file -> file.variables().contains(variable), variable, "")
                .or(() -> Stream.concat(Stream.of(variable), Arrays.stream(headers))
                        .flatMap(header -> having(file -> file.has(header, false), variable, header).stream())
                        .findFirst());
    }

    public Instrument require(String variable, String purpose, String... headers) {
        return find(variable, headers)
                .orElseThrow(() -> problem(purpose + " needs " + variable
                        + ", and no file has it. Name its column with --column " + variable + "=HEADER."));
    }

    private Optional<Instrument> having(Predicate<FileContents> test, String name, String header) {
        List<Path> found = files.stream().filter(test).map(FileContents::file).toList();
        return found.isEmpty() ? Optional.empty() : Optional.of(new Instrument(name, found, header));
    }

    /** Reads and validates an instrument as a variable, after multiplying it by a factor. Filled values are left out. */
    public CheckedSeries open(Instrument source, String variable, double factor) {
        CheckedSeries checked = open(
                source,
                variable,
                sample -> (factor == 1
                                ? sample
                                : sample.withValue(0, factor * sample.given(0), factor * sample.value(0)))
                        .withoutFilled());
        if (checked.info().estimates().hasFilled(variable)) {
            assume("The filled values of " + source.name() + " were left out, since they are no measurements.");
        }
        return checked;
    }

    /** For work that hands values on with their flags, and does not judge the instrument by them. */
    public CheckedSeries openWithFilled(Instrument source, String variable) {
        return open(source, variable, UnaryOperator.identity());
    }

    /** The values as they were before the station's corrections, unchecked; empty if it has none for this variable. */
    public Optional<CheckedSeries> openRaw(Instrument source, String variable) {
        if (opened.stream()
                .allMatch(series -> series.info().provenance().raw().variables().isEmpty())) {
            return Optional.empty();
        }
        Series series = read(source, variable);
        Column column = series.info().columns().get(0);
        opened.add(new CheckedSeries(
                TotalsRun.checker(profile.withoutChecks()),
                new AdjustedSeries(
                        series,
                        series.info(),
                        sample ->
                                sample.withValue(0, sample.raw(0), column.toStandard(sample.raw(0), sample.seconds()))),
                Progress.NONE));
        return Optional.of(opened.get(opened.size() - 1));
    }

    private Series read(Instrument source, String variable) {
        // A twin that is read as ghi does not get the corrections of ghi.
        String own = files.stream()
                .filter(file -> !source.header().isEmpty() && source.files().contains(file.file()))
                .map(file -> file.variableOf(source.header()))
                .findFirst()
                .orElse(variable);
        return reader.read(
                DerivedInputs.correctedAs(
                        DerivedInputs.oneVariable(input, source.files(), variable, source.header()), own, variable),
                profile.wanted().plus(List.of(variable)));
    }

    private CheckedSeries open(Instrument source, String variable, UnaryOperator<Sample> change) {
        Series series = read(source, variable);
        SeriesInfo info = series.info();
        if (source.files().size() > 1
                && info.extent().duplicates() > 0.1 * info.extent().rows()) {
            series.close();
            throw problem(
                    Names.quote(source.name()) + " is in several files for the same times. Say which is meant, as in "
                            + source.files().get(0).getFileName() + ":"
                            + (source.header().isEmpty() ? info.columns().get(0).header() : source.header())
                            + ", or leave the others out.");
        }
        boolean unplaced = info.station().position() == null && Variables.isShortwave(variable);
        if (unplaced) {
            assume("The values were not checked, since the position is not known. Give --lat and --lon to check them.");
        }
        CheckedSeries checked = new CheckedSeries(
                TotalsRun.checker(unplaced ? profile.withoutChecks() : profile),
                new AdjustedSeries(series, info, change),
                progress);
        opened.add(checked);
        String names = Names.some(info.provenance().files().stream()
                .map(SeriesInfo.SourceFile::name)
                .toList());
        described.row(
                "Read",
                (source.name().endsWith(names) ? "" : source.name() + " from ") + names + ": "
                        + Names.count(info.extent().rows(), "row") + " of "
                        + info.step().words() + ", " + info.period());
        CorrectionsText.addTo(described, info);
        // An unplaced column without a unit is used as it is, so no unit was taken for it.
        info.provenance().assumptions().stream()
                .filter(text -> !(unplaced && text.contains("--unit")))
                .forEach(assumptions::add);
        warnings.addAll(checked.warnings());
        return checked;
    }

    public CheckedSeries open(Instrument source, String variable) {
        return open(source, variable, 1);
    }

    /** All the variables of all files as one series, for work that needs several at once. */
    public CheckedSeries openWhole(List<Path> some) {
        CheckedSeries checked = new CheckedSeries(
                TotalsRun.checker(profile),
                reader.read(DerivedInputs.oneVariable(input, some, "", ""), profile.wanted()),
                progress);
        opened.add(checked);
        return checked;
    }

    /** What is known of the first instrument that was opened. */
    public SeriesInfo info() {
        return opened.get(0).info();
    }

    public Sun sun() {
        return opened.get(0).plan().requireSun();
    }

    /** How far the station's days are ahead of UTC. */
    public long lead() {
        return info().dayLeadMillis();
    }

    public Sunlight sunOn(LocalDate date) {
        return sun().over(TimeForm.stampOf(date) - lead(), TimeForm.stampOf(date) + Step.DAY - lead());
    }

    public boolean readsFormat(String prefix) {
        return opened.stream()
                .flatMap(series -> series.info().provenance().files().stream())
                .anyMatch(file -> file.format().startsWith(prefix));
    }

    public void assume(String text) {
        assumptions.add(text);
    }

    public void warn(String text) {
        warnings.add(text);
    }

    public SolqcException problem(String text) {
        return new SolqcException(files.size() == 1 ? files.get(0).file().toString() : "", 0, text);
    }

    /** The start of the results: what was read and assumed. Call it once all instruments are open. */
    public Results results() {
        described.row("Station", info().station());
        described.row("Profile", profile.name());
        assumptions.forEach(assumption -> described.row("Assumed", assumption));
        Map<String, String> idle = new LinkedHashMap<>();
        opened.forEach(series -> idle.putAll(series.idleChecks()));
        return IdleCheckText.addTo(
                new Results(SeriesText.summary(info(), profile).put("assumptions", assumptions))
                        .say(described)
                        .warnAll(warnings),
                idle);
    }

    /** The same for a page, after {@link #results}. */
    public void describeOn(Page page) {
        page.section("Inputs").table(described);
        warnings.forEach(page::text);
    }

    @Override
    public void close() {
        opened.forEach(CheckedSeries::close);
        reader.close();
    }
}
