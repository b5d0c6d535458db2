package org.solqc.input.netcdf;

import java.util.List;
import java.util.Optional;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;

/** What a NetCDF file holds. Its values can be read while the file is open. */
record NetCdfContents(Attributes attributes, List<StoredVariable> variables) {
    static final int MOST_VARIABLES = 5000;
    static final int MOST_DIMENSIONS = 16;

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
