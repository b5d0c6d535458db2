package org.solqc.output;

import java.nio.ByteBuffer;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.engine.Verdict;
import org.solqc.error.SolqcException;
import org.solqc.profile.CheckDefinition;
import org.solqc.profile.Profile;
import org.solqc.series.Column;
import org.solqc.series.Position;
import org.solqc.series.Quality;
import org.solqc.series.Quantity;
import org.solqc.series.RawValues;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.series.Unit;
import org.solqc.series.Zones;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextFiles;
import org.solqc.support.yaml.Vocabulary;
import org.solqc.support.yaml.YamlValue;

/** Writes a station's flagged rows as a CF-1.8 time series, one record for each row. */
public final class NetCdfWriter {
    private static final YamlValue CF = Vocabulary.file("cf");

    /** A flag's number is its place here. */
    private static final List<Quality> WORDS =
            List.of(Quality.GOOD, Quality.SUSPECT, Quality.BAD, Quality.MISSING, Quality.UNTESTED);

    /** The highest bit of an int is its sign. */
    private static final int CHECKS_IN_A_WORD = 31;

    private static final int MOST_REMEMBERED = 20_000;

    private final Output out;
    private final CheckPlan plan;
    private final SeriesInfo info;

    /** A method's number is its place here. Empty if the file names no methods. */
    private final List<String> methods;

    private final ClassicHeader header = new ClassicHeader();

    /** For each variable, the places of the checks that can fail on it. */
    private final List<int[]> checks = new ArrayList<>();

    private final IdentityHashMap<Verdict, int[][]> failedBits = new IdentityHashMap<>();
    private final int[] corrected;
    private final byte[] record;

    /** For a series that has just been filled, by these methods. Its flags are WRDC's. */
    public NetCdfWriter(Output out, CheckPlan plan, Collection<String> used) {
        this(out, plan, used, true);
    }

    private NetCdfWriter(Output out, CheckPlan plan, Collection<String> used, boolean filling) {
        this.out = out;
        this.plan = plan;
        this.info = plan.info();
        Stream<String> earlier = info.estimates().byVariable().values().stream()
                .flatMap(Set::stream)
                .map(info.estimates().methods()::get);
        List<String> named =
                Stream.concat(earlier, used.stream()).distinct().sorted().toList();
        this.methods = filling || !named.isEmpty()
                ? Stream.concat(Stream.of("none"), named.stream()).toList()
                : List.of();
        if (info.extent().rows() > Integer.MAX_VALUE) {
            throw info.problem("has more rows than a NetCDF file can hold. Write each year to its own.");
        }
        String coordinates = describeStation();
        describeTime();
        info.columns().forEach(column -> describe(column, coordinates));
        corrected = info.correctedPlaces();
        Arrays.stream(corrected)
                .mapToObj(info.columns()::get)
                .forEach(column -> header.series(
                        column.variable() + RawValues.SUFFIX,
                        ClassicHeader.DOUBLE,
                        attributes(
                                "long_name",
                                column.variable() + " before correction",
                                "units",
                                unitOf(column),
                                "_FillValue",
                                Double.NaN,
                                "coordinates",
                                coordinates)));
        header.repeatedName().ifPresent(name -> {
            throw info.problem(
                    "has a variable called " + Names.quote(name)
                            + ", which NetCDF output needs for another's flags. Give it another name with --column, or write CSV.");
        });
        record = new byte[header.recordBytes()];
        out.bytes(header.bytes(
                (int) info.extent().rows(),
                attributes(
                        "Conventions",
                        "CF-1.8",
                        "featureType",
                        "timeSeries",
                        "title",
                        stationName() + (filling ? ", filled" : ", flagged") + " by solqc",
                        "station_name",
                        info.station().name(),
                        "source",
                        "surface observation",
                        "history",
                        "Written by solqc " + TextFiles.version(),
                        "solqc_profile",
                        plan.profile().name(),
                        "solqc_profile_sha256",
                        plan.profile().sha256(),
                        "solqc_corrections",
                        info.station().ledger().stream()
                                .map(CorrectionsText::withReason)
                                .collect(Collectors.joining("\n")))));
    }

    /** Writes each row's values with its flags; as {@code CLEAN}, without the bad values. */
    public static Consumer<JudgedRow> ofValidation(Output out, CheckPlan plan, RowWriter.Content content) {
        if (content == RowWriter.Content.DETAIL) {
            throw new SolqcException(
                    "--detail",
                    0,
                    "is for CSV and JSON Lines. Leave it out: NetCDF has the failed checks of each value anyway.");
        }
        NetCdfWriter writer = new NetCdfWriter(out, plan, List.of(), false);
        boolean wrdc = writer.scheme().equals(Profile.WRDC);
        return row -> writer.write(
                row,
                content == RowWriter.Content.CLEAN ? row::usable : row.sample()::value,
                i -> wrdc
                        ? row.verdict().flag(i).charAt(0) - '0'
                        : WORDS.indexOf(row.verdict().quality(i)),
                i -> plan.info().estimates().methodOf(row.sample(), i));
    }

    /** Each function is given a variable's place in the series. A measurement's method is empty. */
    public void write(JudgedRow row, IntToDoubleFunction value, IntUnaryOperator flag, IntFunction<String> method) {
        Sample sample = row.sample();
        boolean instants = info.timeForm() == TimeForm.INSTANT;
        long end = instants ? sample.end() : sample.stamp() + Math.round(sample.seconds() / 86_400) * Step.DAY;
        ByteBuffer bytes = ByteBuffer.wrap(record)
                .putDouble((double) sample.stamp() / 1000)
                .putDouble((double) (instants ? sample.start() : sample.stamp()) / 1000)
                .putDouble((double) end / 1000);
        if (failedBits.size() > MOST_REMEMBERED) {
            failedBits.clear();
        }
        int[][] failed = failedBits.computeIfAbsent(row.verdict(), this::bitsOf);
        for (int i = 0; i < failed.length; i++) {
            bytes.putDouble(value.applyAsDouble(i)).putInt(flag.applyAsInt(i));
            if (!methods.isEmpty()) {
                bytes.putInt(
                        Double.isNaN(value.applyAsDouble(i)) ? 0 : Math.max(0, methods.lastIndexOf(method.apply(i))));
            }
            for (int word : failed[i]) {
                bytes.putInt(word);
            }
        }
        for (int variable : corrected) {
            bytes.putDouble(info.columns().get(variable).toStandard(sample.raw(variable), sample.seconds()));
        }
        out.bytes(record);
    }

    private int[][] bitsOf(Verdict verdict) {
        int[][] bits = new int[checks.size()][];
        for (int variable = 0; variable < bits.length; variable++) {
            int[] own = checks.get(variable);
            bits[variable] = new int[wordsFor(own)];
            for (int i = 0; i < own.length; i++) {
                bits[variable][i / CHECKS_IN_A_WORD] |=
                        plan.failedOn(verdict, own[i], variable) ? 1 << (i % CHECKS_IN_A_WORD) : 0;
            }
        }
        return bits;
    }

    private static int wordsFor(int[] checks) {
        return (checks.length + CHECKS_IN_A_WORD - 1) / CHECKS_IN_A_WORD;
    }

    private String scheme() {
        return plan.profile().scheme().equals(Profile.WRDC) ? Profile.WRDC : Profile.WORDS;
    }

    private String stationName() {
        return info.station().name().isEmpty()
                ? "unnamed station"
                : info.station().name();
    }

    /** Returns the names of the variables that say where it is. */
    private String describeStation() {
        header.text(
                free("station"), stationName(), attributes("long_name", "station name", "cf_role", "timeseries_id"));
        Position position = info.station().position();
        if (position != null) {
            header.scalar(
                    free("lat"), position.lat(), attributes("standard_name", "latitude", "units", "degrees_north"));
            header.scalar(
                    free("lon"), position.lon(), attributes("standard_name", "longitude", "units", "degrees_east"));
        }
        boolean hasAltitude = !Double.isNaN(info.station().alt());
        if (hasAltitude) {
            header.scalar(
                    free("alt"),
                    info.station().alt(),
                    attributes("standard_name", "altitude", "units", "m", "positive", "up"));
        }
        return (position == null ? "" : free("lat") + " " + free("lon") + " ")
                + (hasAltitude ? free("alt") + " " : "")
                + free("station");
    }

    /** The user's variables keep their names, and ours give way. */
    private String free(String name) {
        return info.indexOf(name) < 0 ? name : free("site_" + name);
    }

    /** Days, months and years are the station's own, so they are written as dates with the clock that they go by. */
    private void describeTime() {
        ZoneId zone = info.zone();
        boolean instants = info.timeForm() == TimeForm.INSTANT;
        header.dimension(free("ends"), 2);
        header.series(
                "time",
                ClassicHeader.DOUBLE,
                attributes(
                        "standard_name",
                        "time",
                        "axis",
                        "T",
                        "units",
                        "seconds since 1970-01-01 00:00:00" + (instants ? " +00:00" : ""),
                        "calendar",
                        "standard",
                        "bounds",
                        free("time_bounds"),
                        "day_clock",
                        instants ? "" : zone == null ? "mean solar time" : Zones.name(zone)));
        header.series(free("time_bounds"), ClassicHeader.DOUBLE, Map.of(), free("ends"));
    }

    private void describe(Column column, String coordinates) {
        String name = column.variable();
        int[] own = IntStream.range(0, plan.checks().size())
                .filter(i -> canFailOn(plan.checks().get(i), name))
                .toArray();
        checks.add(own);
        List<String> failed = IntStream.range(0, wordsFor(own))
                .mapToObj(word -> name + "_failed" + (word == 0 ? "" : "_" + (word + 1)))
                .toList();
        Quantity quantity = column.standardUnit().quantity();
        header.series(
                name,
                ClassicHeader.DOUBLE,
                attributes(
                        "standard_name",
                        CF.get("standard_names").get(column.model()).texts().stream()
                                .findFirst()
                                .orElse(""),
                        "long_name",
                        name.replace('_', ' '),
                        "units",
                        unitOf(column),
                        "_FillValue",
                        Double.NaN,
                        "cell_methods",
                        quantity == Quantity.DURATION || column.model().equals("precipitation")
                                ? "time: sum"
                                : "time: mean",
                        "coordinates",
                        coordinates,
                        "ancillary_variables",
                        name + "_flag " + (methods.isEmpty() ? "" : name + "_fill ") + String.join(" ", failed)));
        List<String> flags = scheme().equals(Profile.WRDC)
                ? CF.get("wrdc_meanings").texts()
                : WORDS.stream().map(Quality::toString).toList();
        describeFlags(name + "_flag", "flag of " + name, "flag_values", flags, i -> i, scheme());
        if (!methods.isEmpty()) {
            describeFlags(name + "_fill", "method that filled " + name, "flag_values", methods, i -> i, "");
        }
        for (int word = 0; word < failed.size(); word++) {
            List<String> ids = Arrays.stream(own)
                    .skip((long) word * CHECKS_IN_A_WORD)
                    .limit(CHECKS_IN_A_WORD)
                    .mapToObj(i -> plan.checks().get(i).id())
                    .toList();
            describeFlags(failed.get(word), "checks that failed on " + name, "flag_masks", ids, i -> 1 << i, "");
        }
    }

    private String unitOf(Column column) {
        String unit = column.standardUnit().equals(Unit.AS_GIVEN)
                ? plan.profile().wanted().definitionOf(column.model()).unit()
                : column.standardUnit().toString();
        return CF.get("units").get(unit).textOr(unit);
    }

    /** The log's checks and the diagnoses' name their variables row by row. */
    private static boolean canFailOn(CheckDefinition check, String variable) {
        return check.variables().isEmpty() || check.spans() || check.variables().contains(variable);
    }

    private void describeFlags(
            String name,
            String description,
            String kind,
            List<String> meanings,
            IntUnaryOperator number,
            String scheme) {
        header.series(
                name,
                ClassicHeader.INT,
                attributes(
                        "standard_name",
                        "status_flag",
                        "long_name",
                        description,
                        kind,
                        IntStream.range(0, meanings.size()).map(number).boxed().toList(),
                        "flag_meanings",
                        meanings.stream()
                                .map(meaning -> meaning.replaceAll("[^\\w.+@-]", "_"))
                                .collect(Collectors.joining(" ")),
                        "flag_scheme",
                        scheme));
    }

    /** Names and values in turn. Those with an empty text are left out. */
    private static Map<String, Object> attributes(Object... pairs) {
        Map<String, Object> attributes = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            if (!pairs[i + 1].toString().isBlank()) {
                attributes.put(pairs[i].toString(), pairs[i + 1] instanceof String text ? text.strip() : pairs[i + 1]);
            }
        }
        return attributes;
    }
}
