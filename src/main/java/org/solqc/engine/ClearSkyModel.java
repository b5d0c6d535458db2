package org.solqc.engine;

import java.util.List;
import org.solqc.engine.session.RuleMistake;
import org.solqc.facts.Numbers;
import org.solqc.series.Sample;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Variables;
import org.solqc.solar.Solis;
import org.solqc.solar.Sun;

/** Where the clear sky of a series' rows comes from: its own columns, or else Solis with the air that it measures. */
final class ClearSkyModel {
    private static final List<String> COMPONENTS = List.of(Variables.GHI, Variables.DNI, Variables.DHI);

    private final int[] ownColumns;
    private final int aod;
    private final int water;
    private final int pressure;
    private final Solis.Air usual;

    ClearSkyModel(SeriesInfo info, Numbers numbers) {
        ownColumns = COMPONENTS.stream()
                .mapToInt(component -> info.indexOf(component + "_clear"))
                .toArray();
        aod = info.indexOf(Variables.AOD);
        water = info.indexOf(Variables.WATER);
        pressure = info.indexOf(Variables.PRESSURE);
        usual = Solis.Air.at(
                info.station().alt(),
                numbers.number("method.clear_sky.aod700"),
                numbers.number("method.clear_sky.water_cm"));
    }

    /** The series' own column for a component under a clear sky, or -1. */
    int columnOf(String component) {
        int place = COMPONENTS.indexOf(component);
        if (place < 0) {
            throw RuleMistake.unknown("clear-sky variable", component, COMPONENTS);
        }
        return ownColumns[place];
    }

    static double componentOf(Solis sky, String component) {
        return component.equals(Variables.GHI) ? sky.ghi() : component.equals(Variables.DNI) ? sky.dni() : sky.dhi();
    }

    Solis over(Sample sample, Sun sun) {
        return Solis.over(
                sun,
                sample.start(),
                sample.end(),
                usual.withMeasured(sample.value(aod), sample.value(water), sample.value(pressure)));
    }
}
