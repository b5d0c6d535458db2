package org.solqc.input.netcdf;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;

/** What a NetCDF file holds. Its values can be read while the file is open. */
record NetCdfContents(Attributes attributes, List<StoredVariable> variables, List<TextVariable> texts) {
    static final int MOST_VARIABLES = 5000;
    static final int MOST_DIMENSIONS = 16;

    /** A text for each place along one dimension, such as the names of stations. */
    record TextVariable(String name, String dimension, Supplier<List<String>> values) {}

    /** With only these places along a dimension. */
    NetCdfContents only(String dimension, long[] places) {
        return new NetCdfContents(
                attributes,
                variables.stream()
                        .map(variable -> variable.along(dimension, places.length, place -> places[(int) place]))
                        .toList(),
                texts.stream()
                        .map(text -> !text.dimension.equals(dimension)
                                ? text
                                : new TextVariable(text.name, dimension, () -> {
                                    List<String> all = text.values.get();
                                    return Arrays.stream(places)
                                            .mapToObj(place -> place < all.size() ? all.get((int) place) : "")
                                            .toList();
                                }))
                        .toList());
    }

    Optional<StoredVariable> find(String name) {
        return variables.stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst();
    }

    static SolqcException pastLimit(Place place, String limit) {
        return place.problem("its header claims more than the limit of " + limit
                + ". If the file is sound, extract one station's variables into a smaller one.");
    }

    static SolqcException damaged(Place place, String how) {
        return place.problem("is a NetCDF file that is truncated or damaged (" + how + "). Fetch or write it again.");
    }
}
