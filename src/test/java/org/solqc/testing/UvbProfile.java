package org.solqc.testing;

import java.nio.file.Path;
import java.util.List;

/** A user's profile with a rule on a variable that solqc does not know, and a few rows for it. */
public record UvbProfile(Path profile, Path rules, Path data) {
    public static UvbProfile in(Path folder) {
        return new UvbProfile(
                Texts.write(folder, "mine.yaml", """
                        extends: base
                        rules: [uvb.drl]
                        parameters:
                          uvb.possible.max: 3
                        checks:
                          uvb.possible:
                            variables: [uvb]
                            severity: bad
                        """),
                Texts.write(folder, "uvb.drl", """
                        package mine;
                        import org.solqc.facts.*;

                        rule "uvb.possible"
                        when
                            row : Row(has("uvb"))
                        then
                            Check check = row.check("uvb.possible");
                            check.atMost(row.value("uvb"), check.number("max"));
                        end
                        """),
                Texts.write(
                        folder,
                        "data.csv",
                        "time,uvb\n2023-06-01T12:00Z,1\n2023-06-01T12:01Z,2.5\n2023-06-01T12:02Z,4\n"));
    }

    public List<Object> validate() {
        return List.of("validate", data, "--profile", profile, "--lat", 45, "--lon", 0);
    }
}
