package org.solqc.series;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.solqc.error.Place;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;

/** A unit that values come in, and how it converts to the unit that rules see. Internal. */
public enum Unit {
    W_M2("W/m2", Quantity.IRRADIANCE, 1, "watt/m2 watts/m2 wm w/sqm"),
    KW_M2("kW/m2", Quantity.IRRADIANCE, 1e3, ""),
    WH_M2("Wh/m2", Quantity.IRRADIANCE, 3600, "whr/m2"),
    KWH_M2("kWh/m2", Quantity.IRRADIANCE, 3.6e6, "kwhr/m2"),
    J_M2("J/m2", Quantity.IRRADIANCE, 1, ""),
    J_CM2("J/cm2", Quantity.IRRADIANCE, 1e4, ""),
    KJ_M2("kJ/m2", Quantity.IRRADIANCE, 1e3, ""),
    MJ_M2("MJ/m2", Quantity.IRRADIANCE, 1e6, ""),
    LANGLEY("langley", Quantity.IRRADIANCE, 41_840, "ly langleys cal/cm2"),
    WH_M2_DAY("Wh/m2/day", Quantity.IRRADIANCE, 1 / 24.0, "wh/m2/d"),
    KWH_M2_DAY("kWh/m2/day", Quantity.IRRADIANCE, 1e3 / 24, "kwh/m2/d kwhr/m2/day"),
    J_CM2_DAY("J/cm2/day", Quantity.IRRADIANCE, 1e4 / 86_400, "j/cm2/d"),
    KJ_M2_DAY("kJ/m2/day", Quantity.IRRADIANCE, 1e3 / 86_400, "kj/m2/d"),
    MJ_M2_DAY("MJ/m2/day", Quantity.IRRADIANCE, 1e6 / 86_400, "mj/m2/d"),
    CELSIUS("degC", Quantity.TEMPERATURE, 1, "c celsius degcelsius"),
    KELVIN("K", Quantity.TEMPERATURE, 1, "kelvin degk"),
    FAHRENHEIT("degF", Quantity.TEMPERATURE, 5 / 9.0, "f fahrenheit"),
    PERCENT("%", Quantity.HUMIDITY, 1, "pct percent %rh"),
    M_S("m/s", Quantity.SPEED, 1, "m/sec meters/second metres/second mps"),
    KM_H("km/h", Quantity.SPEED, 1 / 3.6, "kph km/hr"),
    KNOTS("knots", Quantity.SPEED, 1852 / 3600.0, "kt kts kn knot"),
    MPH("mph", Quantity.SPEED, 0.44704, ""),
    HPA("hPa", Quantity.PRESSURE, 1, "mbar mb millibar millibars"),
    KPA("kPa", Quantity.PRESSURE, 10, ""),
    PA("Pa", Quantity.PRESSURE, 0.01, ""),
    HOURS("h", Quantity.DURATION, 1, "hr hrs hour hours"),
    MINUTES("min", Quantity.DURATION, 1 / 60.0, "minute minutes"),
    SECONDS("s", Quantity.DURATION, 1 / 3600.0, "sec seconds"),
    MILLIMETRES("mm", Quantity.LENGTH, 1, "l/m2 kg/m2"),
    CENTIMETRES("cm", Quantity.LENGTH, 10, ""),
    METRES("m", Quantity.LENGTH, 1000, ""),
    INCHES("in", Quantity.LENGTH, 25.4, "inch inches"),
    DEGREES("deg", Quantity.ANGLE, 1, ""),
    RADIANS("rad", Quantity.ANGLE, 180 / Math.PI, ""),
    AS_GIVEN("", Quantity.OTHER, 1, "");

    private static final Set<Unit> ENERGIES = EnumSet.range(WH_M2, LANGLEY);
    private static final Map<String, Unit> BY_SPELLING = new HashMap<>();

    static {
        for (Unit unit : values()) {
            for (String spelling : (unit.symbol + " " + unit.spellings).strip().split(" ", -1)) {
                BY_SPELLING.put(plain(spelling), unit);
            }
        }
        BY_SPELLING.remove("");
    }

    private final String symbol;
    private final Quantity quantity;
    private final double factor;
    private final String spellings;

    Unit(String symbol, Quantity quantity, double factor, String spellings) {
        this.symbol = symbol;
        this.quantity = quantity;
        this.factor = factor;
        this.spellings = spellings;
    }

    /** The unit that rules see. */
    public static Unit standard(Quantity quantity) {
        return Arrays.stream(values())
                .filter(unit -> unit.quantity == quantity)
                .findFirst()
                .orElseThrow();
    }

    /** As {@link #findAny}, but for lengths and angles: in a header, "(in)" and "(m)" are as often something else. */
    public static Optional<Unit> find(String text) {
        return findAny(text).filter(unit -> unit.quantity != Quantity.LENGTH && unit.quantity != Quantity.ANGLE);
    }

    /** Whether two texts spell one unit, which solqc need not know. */
    public static boolean areAlike(String one, String other) {
        UnaryOperator<String> spelling = text ->
                Names.lower(text).replaceAll("[µμ]", "u").replace('²', '2').replaceAll("[^a-z2-9%]", "");
        return spelling.apply(one).equals(spelling.apply(other));
    }

    /** The unit with this spelling: W/m2, W m-2, W/m^2, W/m**2 and W/m² are one. */
    public static Optional<Unit> findAny(String text) {
        // Only the capital tells a megajoule from a millijoule.
        return text.strip().startsWith("mJ") ? Optional.empty() : Optional.ofNullable(BY_SPELLING.get(plain(text)));
    }

    /** The unit that a user named for a variable. */
    public static Unit parse(String text, String variable, Place place) {
        Quantity quantity = Variables.quantity(variable);
        Predicate<Unit> fits = unit -> unit != AS_GIVEN && (quantity == Quantity.OTHER || unit.quantity == quantity);
        return findAny(text)
                .filter(fits)
                .orElseThrow(() -> place.problem(Names.quote(text) + " is not a unit of " + variable + ". Use one of: "
                        + Arrays.stream(values())
                                .filter(fits)
                                .map(Unit::toString)
                                .collect(Collectors.joining(", ")) + "."));
    }

    private static String plain(String text) {
        String lower = Names.lower(text)
                .replace("²", "2")
                .replace("¹", "1")
                .replace("degrees", "deg")
                .replace("degree", "deg")
                .replace("°", "deg")
                .replace("º", "deg");
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < lower.length(); i++) {
            char c = lower.charAt(i);
            if ((c >= 'a' && c <= 'z')
                    || (c >= '2' && c <= '9')
                    || c == '%'
                    || c == '0'
                    || c == 'µ'
                    || c == 'μ'
                    || (c == '1' && i < lower.length() - 1)) {
                plain.append(c);
            }
        }
        return plain.toString();
    }

    public Quantity quantity() {
        return quantity;
    }

    /** Whether a value is a sum over its interval, such as J/cm2, rather than a mean. */
    public boolean isEnergy() {
        return ENERGIES.contains(this);
    }

    public boolean isStandard() {
        return factor == 1 && this != KELVIN && this != J_M2;
    }

    /** Converts the value of an interval of so many seconds to the unit that rules see. */
    public double toStandard(double value, double seconds) {
        return Decimals.denoise((value - zero()) * factor / (isEnergy() ? seconds : 1));
    }

    /** The reverse of {@link #toStandard}. */
    public double fromStandard(double value, double seconds) {
        return Decimals.denoise(value * (isEnergy() ? seconds : 1) / factor + zero());
    }

    private double zero() {
        return switch (this) {
            case KELVIN -> 273.15;
            case FAHRENHEIT -> 32;
            default -> 0;
        };
    }

    @Override
    public String toString() {
        return symbol;
    }
}
