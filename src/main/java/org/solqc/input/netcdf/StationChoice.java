package org.solqc.input.netcdf;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.solqc.error.SolqcException;
import org.solqc.input.reading.FileReading;
import org.solqc.input.reading.InputOptions;
import org.solqc.input.station.FileJoiner;
import org.solqc.input.station.TitleBlock;
import org.solqc.series.Position;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.Vocabulary;
import org.solqc.support.yaml.YamlValue;

/** Narrows a NetCDF file with several stations or a grid down to one place, and reads where that is. It knows CF's forms of a time series. */
final class StationChoice {
    private static final YamlValue KEYS = Vocabulary.file("cf").get("station");
    private static final double EARTH_KILOMETRES = 6371;
    private static final double FAR_KILOMETRES = 50;
    private static final long MOST_PLACES = 50_000_000;

    private final FileReading file;
    private NetCdfContents contents;

    private StationChoice(NetCdfContents contents, FileReading file) {
        this.contents = contents;
        this.file = file;
    }

    static NetCdfContents narrow(NetCdfContents all, FileReading file) {
        StationChoice choice = new StationChoice(all, file);
        file.options.where.forEach(choice::takeWhere);
        choice.takeNearest();
        choice.contents.variables().stream()
                .filter(index -> index.size() > 1
                        && !(index.attributes().text("sample_dimension")
                                        + index.attributes().text("instance_dimension"))
                                .isEmpty())
                .filter(index -> choice.contents.variables().stream()
                        .anyMatch(other ->
                                other.dimensions().contains(stationsOf(index)) && other.length(stationsOf(index)) > 1))
                .findFirst()
                .ifPresent(index -> {
                    throw choice.ask(stationsOf(index));
                });
        return choice.contents;
    }

    private static String stationsOf(StoredVariable index) {
        return index.attributes().text("sample_dimension").isEmpty()
                ? index.attributes().text("instance_dimension")
                : index.dimensions().get(0);
    }

    /** A standard name counts before units, and those before the name of a variable that has no standard name. */
    private static Optional<StoredVariable> coordinate(NetCdfContents contents, String key) {
        List<String> names = KEYS.get(key).texts();
        String units = key.equals("lat") ? "(?i)degrees?_?n(orth)?" : "(?i)degrees?_?e(ast)?";
        Predicate<StoredVariable> named =
                variable -> variable.standardName().isEmpty() && names.contains(Names.lower(variable.name()));
        Predicate<StoredVariable> hasUnits = variable -> key.matches("lat|lon")
                && variable.standardName().isEmpty()
                && variable.attributes().text("units").matches(units);
        boolean ownOutput = !contents.attributes().text("solqc_profile").isEmpty();
        return Stream.<Predicate<StoredVariable>>of(
                        variable -> names.contains(variable.standardName()),
                        named.and(variable -> !ownOutput),
                        hasUnits.and(variable -> !variable.name().matches(".*(bnds|bounds)")))
                .flatMap(test -> contents.variables().stream()
                        .filter(test)
                        .filter(variable -> variable.size() > 0)
                        .min(Comparator.comparingLong(StoredVariable::size))
                        .stream())
                .findFirst();
    }

    /** From the variables, else from the attributes of the file. */
    static void declare(NetCdfContents contents, InputOptions declared) {
        KEYS.entries()
                .forEach((key, names) -> coordinate(contents, key)
                        .filter(variable -> variable.size() == 1 || key.matches("lat|lon"))
                        .map(variable -> Decimals.exact(variable.values().applyAsDouble(0)
                                * (key.equals("alt")
                                        ? Vocabulary.file("cf")
                                                .get("metres")
                                                .find(Names.lower(
                                                        variable.attributes().text("units")))
                                                .map(YamlValue::number)
                                                .orElse(1.0)
                                        : 1)))
                        .filter(text -> !text.isEmpty())
                        .or(() -> names.texts().stream()
                                .map(name -> attribute(contents.attributes(), key, name))
                                .filter(text -> !text.isEmpty())
                                .findFirst())
                        .ifPresent(text -> TitleBlock.set(key, text, declared)));
    }

    private static String attribute(Attributes attributes, String key, String name) {
        double number = attributes.number(name, Double.NaN);
        // The corner of an area is no position.
        return key.equals("name")
                ? Names.printable(attributes.text(name)).replace("\"", "")
                : FileJoiner.differs(number, attributes.number(name.replace("_min", "_max"), number))
                        ? ""
                        : Decimals.exact(number);
    }

    private Stream<NetCdfContents.TextVariable> labels() {
        return Stream.concat(
                contents.texts().stream(),
                contents.variables().stream()
                        .filter(variable -> variable.shape().size() == 1)
                        .map(variable -> new NetCdfContents.TextVariable(
                                variable.name(),
                                variable.dimensions().get(0),
                                () -> places(variable.size())
                                        .mapToDouble(variable.values())
                                        .mapToObj(Decimals::exact)
                                        .toList())));
    }

    private LongStream places(long count) {
        if (count > MOST_PLACES) {
            throw NetCdfContents.pastLimit(file.at(0), MOST_PLACES + " places");
        }
        return LongStream.range(0, count);
    }

    private static String plain(String text) {
        return text.replace('\0', ' ').strip();
    }

    private void takeWhere(String name, String value) {
        NetCdfContents.TextVariable label = labels().filter(each -> each.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> file.at(0)
                        .problem("has no list of names or numbers called " + Names.quote(name)
                                + ", which --where names. "
                                + Names.suggest(
                                        name,
                                        labels().map(NetCdfContents.TextVariable::name)
                                                .toList())));
        List<String> all =
                label.values().get().stream().map(StationChoice::plain).toList();
        long[] found = places(all.size())
                .filter(place -> all.get((int) place).equalsIgnoreCase(value))
                .toArray();
        if (found.length == 0) {
            throw file.at(0)
                    .problem("has no " + Names.quote(value) + " in " + Names.quote(name)
                            + ". Correct that with --where. "
                            + Names.suggest(
                                    value,
                                    all.stream()
                                            .distinct()
                                            .limit(1000)
                                            .map(Names::printable)
                                            .toList()));
        }
        keep(label.dimension(), found);
    }

    /** In a ragged array, the rows of a station go with it. */
    private void keep(String dimension, long[] kept) {
        for (StoredVariable index : contents.variables()) {
            if (index.shape().size() != 1 || !stationsOf(index).equals(dimension)) {
                continue;
            }
            LongToDoubleFunction numbers = index.values();
            String rows = index.attributes().text("sample_dimension");
            if (rows.isEmpty()) {
                contents = contents.only(
                        index.dimensions().get(0),
                        places(index.size())
                                .filter(row -> Arrays.binarySearch(kept, (long) numbers.applyAsDouble(row)) >= 0)
                                .toArray());
            } else {
                long length = contents.variables().stream()
                        .filter(each -> each.dimensions().contains(rows))
                        .mapToLong(each -> each.length(rows))
                        .min()
                        .orElse(0);
                contents = contents.only(
                        rows,
                        Arrays.stream(kept)
                                .flatMap(station -> {
                                    long first = (long) places(station)
                                            .mapToDouble(numbers)
                                            .filter(Double::isFinite)
                                            .sum();
                                    return places((long) numbers.applyAsDouble(station))
                                            .map(row -> first + row)
                                            .filter(row -> row >= 0 && row < length);
                                })
                                .toArray());
            }
        }
        contents = contents.only(dimension, kept);
    }

    private void takeNearest() {
        StoredVariable lat = coordinate(contents, "lat").orElse(null);
        StoredVariable lon = coordinate(contents, "lon").orElse(null);
        if (lat == null || lon == null || lat.size() * lon.size() == 1) {
            return;
        }
        // The two axes of a grid make a place of each pair. Otherwise the two lists go together.
        boolean axes = !lat.dimensions().equals(lon.dimensions());
        LongUnaryOperator ofLat = place -> axes ? place / lon.size() : place;
        LongUnaryOperator ofLon = place -> axes ? place % lon.size() : place;
        LongToDoubleFunction lats = lat.values();
        LongToDoubleFunction lons = lon.values();
        LongFunction<Position> position = place -> new Position(
                lats.applyAsDouble(ofLat.applyAsLong(place)),
                Math.IEEEremainder(lons.applyAsDouble(ofLon.applyAsLong(place)), 360));
        Supplier<LongStream> placed = () -> places(axes ? lat.size() * lon.size() : lat.size())
                .filter(place -> Math.abs(lats.applyAsDouble(ofLat.applyAsLong(place))) <= 90
                        && !Double.isNaN(lons.applyAsDouble(ofLon.applyAsLong(place))));
        boolean inRows = !axes
                && lat.shape().size() == 1
                && contents.variables().stream()
                        .anyMatch(time -> time.attributes().text("units").contains(" since ")
                                && time.dimensions().equals(lat.dimensions())
                                && (time.name().equalsIgnoreCase("time")
                                        || time.standardName().equals("time")));
        Position first = placed.get().mapToObj(position).findFirst().orElse(null);
        if (first == null
                || (inRows && placed.get().mapToObj(position).noneMatch(other -> isElsewhere(first, other)))) {
            return;
        }
        InputOptions facts = file.facts();
        if (facts.lat == null || facts.lon == null) {
            throw ask(Stream.concat(lat.dimensions().stream(), lon.dimensions().stream())
                    .findFirst()
                    .orElse(""));
        }
        Position wanted = Position.of(facts.lat, facts.lon > 180 ? facts.lon - 360 : facts.lon, file.at(0));
        long nearest = placed.get()
                .boxed()
                .min(Comparator.comparingDouble(place -> wanted.angleTo(position.apply(place))))
                .orElseThrow();
        Position found = position.apply(nearest);
        if (inRows) {
            keep(
                    lat.dimensions().get(0),
                    placed.get()
                            .filter(row -> !isElsewhere(found, position.apply(row)))
                            .toArray());
        } else {
            lat.dimensions()
                    .forEach(axis ->
                            keep(axis, new long[] {ofLat.applyAsLong(nearest) / lat.stride(axis) % lat.length(axis)}));
            lon.dimensions().stream()
                    .filter(axis -> axes)
                    .forEach(axis ->
                            keep(axis, new long[] {ofLon.applyAsLong(nearest) / lon.stride(axis) % lon.length(axis)}));
        }
        long kilometres = Math.round(EARTH_KILOMETRES * wanted.angleTo(found));
        String told = "Of the file's places, the nearest was read: " + found + ", " + kilometres + " km away.";
        file.notes.assume(told);
        if (kilometres > FAR_KILOMETRES) {
            file.warn(0, "its nearest place is " + kilometres + " km away. Check --lat and --lon.");
        }
    }

    private static boolean isElsewhere(Position one, Position other) {
        return FileJoiner.differs(one.lat(), other.lat()) || FileJoiner.differs(one.lon(), other.lon());
    }

    private SolqcException ask(String dimension) {
        return file.at(0)
                .problem("holds several stations, or a grid. Give --lat and --lon for the nearest"
                        + labels().filter(label -> label.dimension().equals(dimension)
                                        && !label.name().matches("(?i)lat.*|lon.*|alt.*|elev.*|height|row_?size"))
                                .filter(label -> contents.find(label.name())
                                        .map(found -> !found.type().isFloat())
                                        .orElse(true))
                                .findFirst()
                                .map(label -> ", or choose one with --where " + label.name() + "=VALUE, of "
                                        + Names.some(label.values().get().stream()
                                                .map(text -> Names.quote(plain(text)))
                                                .distinct()
                                                .toList()))
                                .orElse("")
                        + ".");
    }
}
