package org.solqc.input.netcdf;

import java.util.List;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import org.solqc.input.reading.ReadingNotes;
import org.solqc.series.Estimates;

/** The methods that filled a variable's values, as solqc writes them: numbers from 0, of which the first means none. */
record MethodVariable(StoredVariable variable) {
    static Optional<MethodVariable> of(StoredVariable measured, NetCdfContents contents) {
        return contents.find(measured.name() + Estimates.SUFFIX)
                .filter(found -> found.shape().equals(measured.shape()))
                .map(MethodVariable::new)
                .filter(methods -> methods.names().indexOf("none") == 0);
    }

    private List<String> names() {
        return variable.attributes().words("flag_meanings");
    }

    /** For each row, the number that its method has in the series. */
    LongToIntFunction numbers(ReadingNotes notes) {
        List<String> names = names();
        LongToDoubleFunction places = variable.values();
        return row -> {
            int place = (int) places.applyAsDouble(row);
            return place > 0 && place < names.size() ? notes.numberOf(names.get(place)) : Estimates.NONE;
        };
    }
}
