package org.solqc.mutation;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solqc.engine.CheckPass;
import org.solqc.engine.Checker;
import org.solqc.engine.FlagCounts;
import org.solqc.engine.JudgedRow;
import org.solqc.engine.MarkedSpan;
import org.solqc.engine.Profiles;
import org.solqc.error.SolqcException;
import org.solqc.input.Input;
import org.solqc.profile.Profile;
import org.solqc.run.CheckedSeries;
import org.solqc.samples.Weather;
import org.solqc.series.Observation;
import org.solqc.series.Outcome;
import org.solqc.series.Series;
import org.solqc.series.Step;
import org.solqc.solar.Sun;
import org.solqc.solar.Sunlight;
import org.solqc.support.text.Decimals;
import org.solqc.testing.Texts;

/**
 * Something that solqc is asked, and whose answer depends on a profile's numbers.
 *
 * @param answering is given the parameters to change, as {@code --set} takes them
 */
record Question(String name, Profile profile, Function<Map<String, String>, String> answering) {
    /** Spares the search the questions that cannot depend on a parameter. */
    boolean mayRead(String parameter) {
        String family = parameter.replaceFirst("^method\\.", "").replaceFirst("\\..*", "");
        return switch (family) {
            case "totals", "fill", "sunshine", "actinograph", "radiometer", "compare", "homogeneity" ->
                name.contains(family) && name.contains(".csv");
            default -> true;
        };
    }

    String answer(Map<String, String> settings) {
        try {
            return answering.apply(settings).strip();
        } catch (SolqcException e) {
            return e.getMessage();
        }
    }

    /** All of them, the quickest first. Some need files, which go into the folder. */
    static List<Question> all(Path folder) {
        Path fitted = folder.resolve("fitted.yaml");
        Texts.write(
                folder,
                "fitted.yaml",
                "extends: station-climate\nparameters: {climate.step_minutes: 1, ghi.climate.factor: 1, dni.climate.factor: 0.8, dhi.climate.factor: 0.5, gri.climate.factor: 0.5}\n");
        return Stream.of(
                        Stream.of("bsrn", "pvps", "endorse", "wrdc", "recommended", fitted.toString())
                                .flatMap(name -> ofChecks(name, folder)),
                        ofCorners(),
                        Stream.of(ofBlamedRows()),
                        CommandQuestions.all(folder))
                .flatMap(some -> some)
                .toList();
    }

    private static Input inTheValley(List<Observation> rows) {
        return Input.rows(rows).lat(46.8).lon(7).alt(490).tz("UTC");
    }

    /** How many random rows pass and fail each check. */
    private static Stream<Question> ofChecks(String name, Path folder) {
        // Only outcomes are counted, and the real flag rules would take most of the time on rows that all differ.
        Texts.write(folder, "blame.drl", "package org.solqc.flags.blame;\n");
        Texts.write(
                folder,
                "words.drl",
                "package org.solqc.flags.words;\nimport org.solqc.facts.*;\nrule any when value : Value() then value.flag(\"good\"); end\n");
        Profile profile = Profiles.load(Texts.write(
                        folder,
                        "outcomes.yaml",
                        "name: " + Profiles.load(name).name() + "\nextends: '" + name
                                + "'\nflags: words\nschemes: {words: [blame.drl, words.drl]}\n")
                .toString());
        return Stream.of(1.0, 2.0, 5.0, 5.25, 10.0, 60.0, 1440.0).map(minutes -> {
            List<Observation> rows = RandomRows.of(Math.round(minutes * Step.MINUTE), Math.round(minutes));
            Input input = inTheValley(rows)
                    .sensor("poa_global", 35, 180)
                    .reference(Input.rows(RandomRows.of(Math.round(minutes * Step.MINUTE), 0))
                            .tz("UTC"));
            Series series = CheckedSeries.readFor(
                    profile, profile.wanted(), profile.name().equals("recommended") ? input : inTheValley(rows));
            return new Question(
                    profile.name() + " on random rows of " + Decimals.exact(minutes) + " min", profile, settings -> {
                        CheckPass pass =
                                new Checker(profile.withSettings(settings)).start(series, Optional.empty(), false);
                        FlagCounts counts = new FlagCounts(pass.plan());
                        pass.forEach(counts);
                        counts.settle();
                        return IntStream.range(0, pass.plan().checks().size())
                                .filter(i -> counts.count(i, Outcome.UNTESTED) < rows.size())
                                .mapToObj(i -> pass.plan().checks().get(i).id() + ": " + counts.count(i, Outcome.PASSED)
                                        + " pass, " + counts.count(i, Outcome.FAILED) + " fail")
                                .collect(Collectors.joining("\n"));
                    });
        });
    }

    /** How many random values of dni are flagged while ghi is blamed, as a diagnosis would blame it. */
    private static Question ofBlamedRows() {
        Profile profile = Profiles.load("recommended");
        Series series = CheckedSeries.readFor(
                profile,
                profile.wanted(),
                inTheValley(RandomRows.of(Step.MINUTE, 1).subList(0, 1440)));
        MarkedSpan blame = new MarkedSpan(null, List.of("ghi"), LocalDate.of(2000, 1, 1), LocalDate.of(2030, 1, 1), "");
        return new Question("recommended on random rows whose ghi is blamed", profile, settings -> {
            Map<String, Integer> flags = new TreeMap<>();
            new Checker(profile.withSettings(settings))
                    .start(series, Optional.of(List.of(blame)), false)
                    .forEach(row -> flags.merge(row.flag("dni"), 1, Integer::sum));
            return "dni: " + flags;
        });
    }

    /** The flags of an hour of like rows, for limits that random rows hardly ever come near. */
    private static Stream<Question> ofCorners() {
        Sunlight noon = new Sun(Weather.VALLEY, 1367)
                .over(
                        Instant.parse("2023-06-01T11:30:00Z").toEpochMilli(),
                        Instant.parse("2023-06-01T11:31:00Z").toEpochMilli());
        return Stream.of(
                corner("wrdc", "00:00", Map.of("ghi", -2.1)),
                corner("endorse", "00:00", Map.of("wind_speed", 0.52)),
                corner("recommended", "11:30", Map.of("ghi", 800.0, "dhi", 52.0, "dhi_clear", 300.0)),
                corner(
                        "recommended",
                        "11:30",
                        Map.of("ghi", 1.042 * (100 + 700 * noon.mu()), "dni", 700.0, "dhi", 100.0, "ghi2", 500.0)));
    }

    private static Question corner(String profile, String lastTime, Map<String, Double> values) {
        Map<String, Double> sorted = new TreeMap<>(values);
        List<Observation> rows = new ArrayList<>();
        for (int minute = -60; minute <= 0; minute++) {
            Observation row = Observation.at(
                    Instant.parse("2023-06-01T" + lastTime + ":00Z").plusSeconds(60L * minute));
            for (Map.Entry<String, Double> value : sorted.entrySet()) {
                row = row.with(value.getKey(), value.getValue());
            }
            rows.add(row);
        }
        return new Question(
                profile + " on steady " + String.join(", ", sorted.keySet()), Profiles.load(profile), settings -> {
                    List<JudgedRow> judged = new ArrayList<>();
                    Profile changed = Profiles.load(profile).withSettings(settings);
                    try (Series series = CheckedSeries.readFor(changed, changed.wanted(), inTheValley(rows))) {
                        new Checker(changed)
                                .start(series, Optional.empty(), false)
                                .forEach(judged::add);
                    }
                    JudgedRow last = judged.get(judged.size() - 1);
                    return last.failed() + " "
                            + last.variables().stream().map(last::flag).toList();
                });
    }
}
