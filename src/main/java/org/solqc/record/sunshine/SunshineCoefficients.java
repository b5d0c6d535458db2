package org.solqc.record.sunshine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.solqc.record.ConstantsFile;
import org.solqc.support.yaml.YamlFile;
import org.solqc.support.yaml.YamlValue;

/** Reads the classes and lines of an Angstrom-Prescott fit. */
public final class SunshineCoefficients {
    static final String KIND = "sunshine";

    private SunshineCoefficients() {}

    /** The paper's five classes. */
    public static List<SunshineClass> standardClasses() {
        return load("izana-cs");
    }

    static List<SunshineClass> load(String presetOrFile) {
        YamlValue yaml = ConstantsFile.of(
                ConstantsFile.preset(presetOrFile).orElseGet(() -> YamlFile.read(Path.of(presetOrFile))),
                KIND,
                "all_days",
                "classes");
        List<SunshineClass> classes = new ArrayList<>();
        for (YamlValue item : yaml.get("classes").items()) {
            item.with("fcs_up_to", "fcs_below", "a", "a_error", "b", "b_error", "days", "share", "from_all_days");
            double limit = item.find("fcs_up_to")
                    .or(() -> item.find("fcs_below"))
                    .map(YamlValue::number)
                    .orElse(Double.POSITIVE_INFINITY);
            if (!classes.isEmpty() && limit <= classes.get(classes.size() - 1).limit()) {
                throw item.place()
                        .problem(
                                "the classes must rise in FCS, and only the last may have no limit. Put them in order.");
            }
            classes.add(new SunshineClass(
                    limit,
                    item.get("fcs_up_to").isPresent(),
                    item.get("a").number(),
                    item.get("b").number()));
        }
        if (classes.isEmpty() || Double.isFinite(classes.get(classes.size() - 1).limit())) {
            throw yaml.get("classes")
                    .place()
                    .problem(
                            "the last of 'classes' must have no limit, so that every day has a class. Add one such as {a: 0.5, b: 0.25}.");
        }
        return classes;
    }
}
