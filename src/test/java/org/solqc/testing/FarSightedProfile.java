package org.solqc.testing;

import java.nio.file.Path;
import java.util.List;

/** A profile whose checks use all that lies beyond the row itself: the rows ahead, runs, days, a reference and spans. */
public final class FarSightedProfile {
    public static final List<String> CHECKS = List.of("ahead", "around", "run", "day", "near", "no_beam");

    private FarSightedProfile() {}

    public static Path in(Path folder) {
        Texts.write(folder, "far.drl", """
        package far;
        import org.solqc.facts.*;
        rule "ahead" when row : Row() then row.check("ahead").atMost(Math.abs(row.lead("next") - row.value("ghi")), 300); end
        rule "around" when row : Row(window("around").complete()) then
            Window around = row.window("around");
            row.check("around").atMost(Math.abs(row.value("ghi") - around.median()), 20 + 5 * around.mad() + Math.abs(around.slope()));
        end
        rule "run" when row : Row() then row.check("run").atMost(row.run("same").minutes(), 45); end
        rule "day" when row : Row() then row.check("day").atMost(row.value("ghi"), row.window("today").quantile(0.99)); end
        rule "near" when row : Row() then row.check("near").atMost(row.value("ghi"), row.reference("ghi") + 50); end
        """);
        Texts.write(folder, "marks.drl", """
        package marks;
        import org.solqc.facts.*;
        rule "no_beam" when spell : Spell(symptom == "no beam") then spell.mark("no_beam", "dni").hours(9, 15).note("Stopped."); end
        """);
        return Texts.write(folder, "far.yaml", """
        extends: endorse
        rules: [far.drl]
        diagnoses: [marks.drl]
        history:
          next: {variable: ghi, lead: 3min}
          around: {variable: ghi, window: 11min, centred: true}
          same: {variable: temp_air, run: 0}
          today: {variable: ghi, day: true}
        checks:
          ahead: {variables: [ghi], severity: suspect}
          around: {variables: [ghi], severity: suspect}
          run: {variables: [temp_air], severity: suspect}
          day: {variables: [ghi], severity: suspect}
          near: {variables: [ghi], severity: suspect}
          no_beam: {variables: [dni], severity: bad, spans: true}
        """);
    }
}
