package org.solqc.profile;

import java.util.Arrays;
import java.util.List;
import org.solqc.error.Place;
import org.solqc.series.Step;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.YamlValue;

/** A look back along one variable that a profile declares for its rules. */
public record HistoryDefinition(String name, String variable, Kind kind, Step length, Place place) {
    /** Its name in lower case is the key that gives the length. */
    public enum Kind {
        WINDOW("window"),
        LAG("lag"),
        STEP("change");

        private final String method;

        Kind(String method) {
            this.method = method;
        }

        /** The method of a row by which a rule reads it. */
        public String method() {
            return method;
        }
    }

    static HistoryDefinition read(String name, YamlValue yaml) {
        yaml.with("variable", "window", "lag", "step");
        List<Kind> kinds = Arrays.stream(Kind.values())
                .filter(kind -> yaml.get(Names.lower(kind.name())).isPresent())
                .toList();
        if (kinds.size() != 1) {
            throw yaml.place()
                    .problem(
                            Names.quote(name) + " needs exactly one of window, lag and step, such as 'window: 60min'.");
        }
        YamlValue length = yaml.get(Names.lower(kinds.get(0).name()));
        Step step = Step.parse(length.text(), length.place());
        if (step.months() > 0) {
            throw length.place().problem("months differ in length. Give days, such as 30d.");
        }
        return new HistoryDefinition(
                name, Variables.checkName(yaml.get("variable").text(), yaml.place()), kinds.get(0), step, yaml.place());
    }
}
