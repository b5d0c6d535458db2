package org.solqc.input.columns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.solqc.input.text.Header;
import org.solqc.series.Quantity;
import org.solqc.series.Unit;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;

/** Tells which variable a header names. */
public final class Aliases {
    private static final Map<String, String> BY_VARIABLE = Map.ofEntries(
            Map.entry(
                    Variables.GHI,
                    "ghi global globalhoriz globalhorizontal swd swdn swdown swin sw glo glob solar solarrad slrw dwsolar"),
            Map.entry(Variables.DNI, "dni bni dir direct directnormal beamnormal"),
            Map.entry(Variables.DHI, "dhi dif diff diffuse diffusehoriz diffusehorizontal"),
            Map.entry(Variables.GRI, "gri swu swup swout reflected uwsolar"),
            Map.entry(Variables.LWD, "lwd lwdn lwdown lwin downwellingir dwir"),
            Map.entry(Variables.LWU, "lwu lwup lwout upwellingir uwir"),
            Map.entry(Variables.NET, "net netrad rn totalnet"),
            Map.entry(
                    Variables.TEMPERATURE,
                    "tempair temp temperature airtemperature airtemp airtc tair ta t2 t2m tamb ambienttemperature drybulbtemp"),
            Map.entry(Variables.HUMIDITY, "relativehumidity rh relhumidity relhum humidity"),
            Map.entry(Variables.WIND, "windspeed ws wspd windspd wind"),
            Map.entry(Variables.PRESSURE, "pressure airpressure stationpressure barometricpressure press bp popopopo"),
            Map.entry(Variables.SUNSHINE, "sunshineduration sunshine sunhours sundur ssd"));

    private static final Map<String, String> VARIABLE_BY_ALIAS = new HashMap<>();
    private static final Set<String> FILLERS = Set.of(
            "avg",
            "mean",
            "average",
            "tot",
            "total",
            "smp",
            "wvt",
            "irradiance",
            "irradiation",
            "radiation",
            "at",
            "deg");
    private static final Set<String> STATISTICS = Set.of(
            "min",
            "max",
            "minimum",
            "maximum",
            "std",
            "stdev",
            "sd",
            "dev",
            "accumulated",
            "flag",
            "qc",
            "clear",
            "clearsky",
            "model",
            "modeled",
            "modelled",
            "tilted",
            "poa",
            "gust",
            "direction");

    /** Pyranometer models, instrument numbers and heights, which tell columns of one variable apart. */
    private static final Pattern INSTRUMENT = Pattern.compile("\\d+m?|m|psp|nip|(cm|cmp|chp|smp|shp)\\d+");

    /** Air temperature and humidity are measured near the ground, not up a mast or in a radiometer's body. */
    private static final Pattern NOT_THE_AIR = Pattern.compile("([2-9]\\d|\\d{3})m|psp|nip|(cm|cmp|chp|smp|shp)\\d+");

    private static final int MOST_UNIT_WORDS = 4;

    static {
        BY_VARIABLE.forEach((variable, aliases) -> {
            for (String alias : aliases.split(" ", -1)) {
                VARIABLE_BY_ALIAS.put(alias, variable);
            }
        });
    }

    private Aliases() {}

    public static Optional<String> variableOf(Header header) {
        if (header.remarks().stream().anyMatch(Aliases::saysItIsSomethingElse)) {
            return Optional.empty();
        }
        List<String> words = withoutFillers(header);
        for (int unitWords = 0; unitWords <= Math.min(MOST_UNIT_WORDS, words.size() - 1); unitWords++) {
            List<String> name = words.subList(0, words.size() - unitWords);
            String variable = VARIABLE_BY_ALIAS.get(name.stream()
                    .filter(word -> !INSTRUMENT.matcher(word).matches())
                    .collect(Collectors.joining()));
            if (variable != null
                    && (unitWords == 0
                            || unitAtEnd(words, unitWords, Variables.quantity(variable))
                                    .isPresent())) {
                boolean screenLevel = variable.equals(Variables.TEMPERATURE) || variable.equals(Variables.HUMIDITY);
                return screenLevel && name.stream().anyMatch(NOT_THE_AIR.asMatchPredicate())
                        ? Optional.empty()
                        : Optional.of(variable);
            }
        }
        return Optional.empty();
    }

    /** The unit that ends a name such as {@code Global_Wm2_Avg} or {@code temp_F}. */
    static Optional<Unit> unitInName(Header header, Quantity quantity) {
        List<String> words = withoutFillers(header);
        for (int unitWords = Math.min(MOST_UNIT_WORDS, words.size() - 1); unitWords > 0; unitWords--) {
            Optional<Unit> unit = unitAtEnd(words, unitWords, quantity);
            if (unit.isPresent()) {
                return unit;
            }
        }
        return Optional.empty();
    }

    private static Optional<Unit> unitAtEnd(List<String> words, int count, Quantity quantity) {
        String text = String.join("", words.subList(words.size() - count, words.size()));
        // Campbell's wind vector instruction adds S for speed: WS_ms_S_WVT.
        return Unit.find(text.equals("mss") ? "ms" : text).filter(unit -> unit.quantity() == quantity);
    }

    private static List<String> withoutFillers(Header header) {
        return header.words().stream().filter(word -> !FILLERS.contains(word)).toList();
    }

    /** As in "Global (stdev)", "Dir [deg]" for a wind direction, and "RH [mm]" for rain. */
    private static boolean saysItIsSomethingElse(Header.Remark remark) {
        String text = Names.lower(remark.text());
        if (text.equals("min")) {
            return false;
        }
        return Set.of("deg", "°", "degrees", "mm").contains(text)
                || (!remark.isUnit() && Header.wordsOf(text).stream().anyMatch(STATISTICS::contains));
    }
}
