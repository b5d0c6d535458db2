package org.solqc.record.clearsky;

import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.facts.Numbers;
import org.solqc.input.Input;
import org.solqc.series.Station;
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
    public static final String AOD = "aod700";
    public static final String WATER = "precipitable_water";
    private static final double MOST_AOD = 0.45;
    private static final double MOST_WATER = 10;

    private static boolean isHeader(String given) {
        return !given.isEmpty() && !given.matches("[-+]?[\\d.,]+");
    }

    /** The input, with the columns that were named. */
    public Input namedIn(Input input) {
        Input withAod = isHeader(aod) ? input.column(AOD, aod) : input;
        return isHeader(water) ? withAod.column(WATER, water) : withAod;
    }

    /** The air where no column says otherwise. */
    public Solis.Air usual(Numbers numbers, Station station) {
        return new Solis.Air(
                number(aod, "--aod", numbers.number("method.clear_sky.aod700"), MOST_AOD),
                number(water, "--water", numbers.number("method.clear_sky.water_cm"), MOST_WATER),
                Double.isNaN(station.alt()) ? Solis.SEA_LEVEL : Solis.pressureAt(station.alt()));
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

    /** The usual air, with what was measured in its place; a measurement beyond the model's range counts as its end. */
    public static Solis.Air measured(Solis.Air usual, double aod, double water, double pressure) {
        return new Solis.Air(
                aod >= 0 ? Math.min(aod, MOST_AOD) : usual.aod(),
                water >= 0 ? Math.min(water, MOST_WATER) : usual.water(),
                Math.abs(pressure / usual.pressure() - 1) < 0.5 ? pressure : usual.pressure());
    }

    public static String inWords(Solis.Air usual, boolean anyColumn) {
        return "The clear sky is the simplified Solis model's, with an aerosol optical depth of "
                + Decimals.exact(usual.aod()) + " at 700 nm, " + Decimals.exact(usual.water()) + " cm of water and "
                + Decimals.rounded(usual.pressure(), 0) + " hPa"
                + (anyColumn ? " where no column gives them." : ". If not, give --aod, --water or --alt.");
    }
}
