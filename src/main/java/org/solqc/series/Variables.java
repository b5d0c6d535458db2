package org.solqc.series;

import java.util.List;
import org.solqc.error.Place;
import org.solqc.support.text.Names;

/** The names of the variables that solqc knows, which are pvlib's. Internal. */
public final class Variables {
    public static final String GHI = "ghi";
    public static final String DNI = "dni";
    public static final String DHI = "dhi";
    public static final String GRI = "gri";
    public static final String TILTED = "poa_global";
    public static final String LWD = "lwd";
    public static final String LWU = "lwu";
    public static final String NET = "net_radiation";
    public static final String TEMPERATURE = "temp_air";
    public static final String HUMIDITY = "relative_humidity";
    public static final String WIND = "wind_speed";
    public static final String PRESSURE = "pressure";
    public static final String SUNSHINE = "sunshine_duration";

    /** In the order of the output's columns. */
    public static final List<String> KNOWN =
            List.of(GHI, DNI, DHI, GRI, LWD, LWU, NET, TEMPERATURE, HUMIDITY, WIND, PRESSURE, SUNSHINE);

    public static final String AOD = "aod700";
    public static final String WATER = "precipitable_water";

    /** Columns that describe the clear sky: a model's own ghi, dni and dhi, and then the air. */
    public static final List<String> OF_CLEAR_SKY = List.of("ghi_clear", "dni_clear", "dhi_clear", AOD, WATER);

    /** Sets of variables are held as the bits of a long. */
    public static final int MOST = 64;

    private static final List<String> SHORTWAVE = List.of(GHI, DNI, DHI, GRI, SUNSHINE);

    private Variables() {}

    public static Quantity quantity(String variable) {
        return switch (variable) {
            case GHI, DNI, DHI, GRI, LWD, LWU, NET, "ghi_clear", "dni_clear", "dhi_clear" -> Quantity.IRRADIANCE;
            case TEMPERATURE -> Quantity.TEMPERATURE;
            case HUMIDITY -> Quantity.HUMIDITY;
            case WIND -> Quantity.SPEED;
            case PRESSURE -> Quantity.PRESSURE;
            case SUNSHINE -> Quantity.DURATION;
            default -> Quantity.OTHER;
        };
    }

    /** Whether the variable comes from the sun, and so is zero by night. */
    public static boolean isShortwave(String variable) {
        return SHORTWAVE.contains(variable);
    }

    /** The same, also on a tilted plane. */
    public static boolean followsSun(String variable) {
        return isShortwave(variable) || variable.equals(TILTED);
    }

    /** Checks a name that will head a column and stand in rules. */
    public static String checkName(String variable, Place place) {
        if (!variable.matches("[A-Za-z][A-Za-z0-9_]{0,63}")) {
            throw place.problem(Names.quote(variable)
                    + " cannot name a variable. Use letters, digits and _, starting with a letter.");
        }
        // The very string that a rule has as its literal is looked up quickest.
        return variable.intern();
    }
}
