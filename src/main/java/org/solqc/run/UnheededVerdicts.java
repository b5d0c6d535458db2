package org.solqc.run;

import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.solqc.profile.Profile;
import org.solqc.series.Estimates;
import org.solqc.series.LoggedPeriod;
import org.solqc.series.Quality;
import org.solqc.series.SeriesInfo;
import org.solqc.series.Station;

/** Warns of verdicts in the operator's log that can have no effect, as under rules copied from an earlier solqc. */
final class UnheededVerdicts {
    private UnheededVerdicts() {}

    static Stream<String> of(Profile profile, SeriesInfo info) {
        if (info.station().log().entries().isEmpty()) {
            return Stream.empty();
        }
        if (profile.rules().isEmpty()) {
            return Stream.of(
                    "The operator_log was not applied, because no check runs. To apply it, leave out --no-checks.");
        }
        return Stream.concat(
                unknownTo(profile, info.station()),
                Stream.of(
                                "The operator_log does not reach totals that are partly filled. If its entries are newer than those totals, fill and total the raw data again.")
                        .filter(warning -> info.estimates().methods().contains(Estimates.PARTLY)));
    }

    private static Stream<String> unknownTo(Profile profile, Station station) {
        Predicate<String> readsVerdicts = scheme -> profile.schemeRules(scheme).stream()
                .anyMatch(file -> file.calls().contains("verdict"));
        Map<Quality, Boolean> heeded = Map.of(
                Quality.BAD,
                true,
                Quality.GOOD,
                readsVerdicts.test(Profile.WORDS) && readsVerdicts.test(profile.scheme()),
                Quality.SUSPECT,
                profile.enabledChecks().stream()
                        .flatMap(check -> profile.rulesOf(check).stream())
                        .anyMatch(rule -> rule.calls("logEntries", "suspect")));
        return station.log().entries().stream()
                .map(LoggedPeriod::verdict)
                .distinct()
                .filter(verdict -> !heeded.getOrDefault(verdict, true))
                .map(
                        verdict -> "The profile " + profile.name() + " cannot honour the verdict '" + verdict
                                + "' in the operator_log, so those entries changed no flag."
                                + " Its rules do not read it. Run 'solqc init' in a new folder, and copy base.yaml, operator-doubt.drl and flags/blame.drl from there.");
    }
}
