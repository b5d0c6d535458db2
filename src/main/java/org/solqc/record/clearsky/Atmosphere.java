package org.solqc.record.clearsky;

import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.facts.Numbers;
import org.solqc.input.Input;
import org.solqc.series.Station;
import org.solqc.series.Variables;
import org.solqc.solar.Solis;
import org.solqc.support.text.Decimals;
import org.solqc.support.yaml.YamlValue;

/**
 * The aerosol and water that the user gave for the model, each as a number or as the header of a column.
 *
 * @param aod the optical depth at 700 nm; empty for the profile's
 * @param water precipitable water in cm; empty for the profile's
 */
public record Atmosphere(String aod, String water) {
    private static boolean isHeader(String given) {
        return !given.isEmpty() && !given.matches("[-+]?[\\d.,]+");
    }

    /** The input, with the columns that were named. */
    public Input namedIn(Input input) {
        Input withAod = isHeader(aod) ? input.column(Variables.AOD, aod) : input;
        return isHeader(water) ? withAod.column(Variables.WATER, water) : withAod;
    }

    /** The air where no column says otherwise. */
    public Solis.Air usual(Numbers numbers, Station station) {
        return Solis.Air.at(
                station.alt(),
                number(aod, "--aod", numbers.number("method.clear_sky.aod700"), Solis.Air.MOST_AOD),
                number(water, "--water", numbers.number("method.clear_sky.water_cm"), Solis.Air.MOST_WATER));
    }

    private static double number(String given, String option, double otherwise, double most) {
        double value = given.isEmpty() || isHeader(given)
                ? otherwise
                : YamlValue.number("the value", given, new Place(option, 0));
        if (value < 0 || value > most) {
            throw new SolqcException(
                    option,
                    0,
                    Decimals.exact(value) + " is outside the Solis model's range, 0 to " + Decimals.exact(most)
                            + ". Correct it, or give your own model's ghi_clear as a column.");
        }
        return value;
    }

    public static String inWords(Solis.Air usual, boolean anyColumn) {
        return "The clear sky is the simplified Solis model's, with an aerosol optical depth of "
                + Decimals.exact(usual.aod()) + " at 700 nm, " + Decimals.exact(usual.water()) + " cm of water and "
                + Decimals.rounded(usual.pressure(), 0) + " hPa"
                + (anyColumn ? " where no column gives them." : ". If not, give --aod, --water or --alt.");
    }
}
