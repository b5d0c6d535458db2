package org.solqc.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solqc.profile.Parameter;
import org.solqc.support.yaml.YamlFile;
import org.solqc.testing.Generated;
import org.solqc.testing.Texts;

/**
 * No limit of a check or a command can change unnoticed. The answers to some questions are on record, and moving a number
 * by a tenth must change one of them. {@code noticed-by.txt} names that question for each number.
 */
class ParameterMutationTest {
    private static final String FOLDER = "src/test/resources/mutation/";
    private static final String HEADING = "== ";
    private static final String UNNOTICED = "nothing";

    private static final Map<String, Question> QUESTIONS = new LinkedHashMap<>();
    private static final Map<String, String> ANSWERS = new LinkedHashMap<>();

    /** A parameter of one file. It is moved up, and then down, since a least count of 3 is as good as one of 2.7. */
    private record Mutant(String file, String parameter, double value) {
        String name() {
            return file + " " + parameter;
        }

        /** Where a later profile overrides the number, moving it there would test that profile's. */
        boolean isNoticedBy(Question question) {
            Parameter own = question.profile().parameters().get(parameter);
            return own != null
                    && own.place().file().endsWith("/" + file)
                    && DoubleStream.of(value == 0 ? 0.1 : 1.1 * value, value == 0 ? -0.1 : 0.9 * value)
                            .mapToObj(moved -> question.answer(Map.of(parameter, Double.toString(moved))))
                            .anyMatch(answer -> !answer.equals(ANSWERS.get(question.name())));
        }
    }

    @BeforeAll
    static void ask(@TempDir Path folder) {
        for (Question question : Question.all(folder)) {
            QUESTIONS.put(question.name(), question);
            ANSWERS.put(question.name(), question.answer(Map.of()));
        }
        RandomRows.forget();
    }

    @AfterAll
    static void forget() {
        QUESTIONS.clear();
    }

    private static List<Mutant> mutants() {
        // The diagnoses have examples instead, and a retired number does nothing.
        return Stream.concat(
                        Texts.list(Path.of("profiles")).stream()
                                .filter(file -> Files.isRegularFile(file) && !file.endsWith("retired.yaml")),
                        Stream.of(Path.of("profiles/methods/fill.yaml"), Path.of("profiles/methods/instruments.yaml")))
                .flatMap(file -> YamlFile.read(file).get("parameters").entries().entrySet().stream()
                        .filter(entry -> !entry.getValue().isList()
                                && Double.isFinite(entry.getValue().number()))
                        .map(entry -> new Mutant(
                                file.getFileName().toString(),
                                entry.getKey(),
                                entry.getValue().number())))
                .toList();
    }

    private static Map<String, String> listed() {
        return Texts.read(Path.of(FOLDER, "noticed-by.txt"))
                .lines()
                .map(line -> line.split(": ", 2))
                .collect(Collectors.toMap(line -> line[0], line -> line[1]));
    }

    /** The name of a question that notices it; the one that did so far is tried first. */
    private static String search(Mutant mutant, String soFar) {
        return Stream.concat(
                        Stream.ofNullable(QUESTIONS.get(soFar)),
                        QUESTIONS.values().stream().filter(question -> question.mayRead(mutant.parameter)))
                .filter(mutant::isNoticedBy)
                .map(Question::name)
                .findFirst()
                .orElse(UNNOTICED);
    }

    /** The lines of one record that another lacks, each after the name of its question. */
    private static List<String> onlyIn(String record, String other) {
        List<String> lines = named(record);
        named(other).forEach(lines::remove);
        return lines;
    }

    private static List<String> named(String record) {
        List<String> lines = new ArrayList<>();
        String question = "";
        for (String line : record.lines().filter(line -> !line.isEmpty()).toList()) {
            if (line.startsWith(HEADING)) {
                question = line.substring(HEADING.length());
            } else {
                lines.add(question + " | " + line);
            }
        }
        return lines;
    }

    private static List<String> difference(String recorded, String now) {
        return Stream.concat(
                        onlyIn(recorded, now).stream().map(line -> "was: " + line),
                        onlyIn(now, recorded).stream().map(line -> "now: " + line))
                .toList();
    }

    @Test
    void theAnswersAreThoseOnRecord() {
        String now = ANSWERS.entrySet().stream()
                .map(answer -> HEADING + answer.getKey() + "\n" + answer.getValue() + "\n")
                .collect(Collectors.joining("\n"));
        if (!Generated.isRegenerating()) {
            List<String> difference = difference(Texts.read(Path.of(FOLDER, "answers.txt")), now);
            assertThat(difference)
                    .withFailMessage(
                            "Answers have changed. If that is meant, run mvn test -Dsolqc.regenerate.%n%s",
                            String.join("\n", difference))
                    .isEmpty();
        }
        Generated.assertCurrent(FOLDER + "answers.txt", now);
    }

    @Test
    void aDifferenceNamesItsQuestionAndShowsBothAnswers() {
        assertThat(difference("== a\nx: 1\ny: 2\n\n== b\ny: 2\n", "== a\nx: 1\ny: 2\n\n== b\ny: 3\n"))
                .containsExactly("was: b | y: 2", "now: b | y: 3");
    }

    @Test
    void aNumberChangesOnlyTheAnswersOfTheCommandThatReadsIt() {
        Mutant ofOne = new Mutant("instruments.yaml", "method.radiometer.noon_minutes", 5);
        assertThat(QUESTIONS.values().parallelStream()
                        .filter(question -> question.name().contains(".csv"))
                        .filter(ofOne::isNoticedBy)
                        .map(Question::name))
                .singleElement()
                .asString()
                .startsWith("calibrate radiometer");
    }

    @Test
    void everyNumberThatIsMovedChangesTheAnswerThatTheListNames() {
        if (Boolean.getBoolean("solqc.mutate")) {
            Map<String, String> before = listed();
            Texts.write(
                    Path.of(FOLDER),
                    "noticed-by.txt",
                    mutants().parallelStream()
                            .map(mutant -> mutant.name() + ": "
                                    + search(mutant, before.getOrDefault(mutant.name(), UNNOTICED)) + "\n")
                            .collect(Collectors.joining()));
        }
        Map<String, String> listed = listed();
        assertThat(listed.keySet())
                .as("The list, which -Dsolqc.mutate writes anew")
                .containsExactlyInAnyOrderElementsOf(
                        mutants().stream().map(Mutant::name).toList());
        assertThat(mutants().parallelStream()
                        .filter(mutant -> !QUESTIONS.containsKey(listed.get(mutant.name()))
                                || !mutant.isNoticedBy(QUESTIONS.get(listed.get(mutant.name())))))
                .as("The numbers that can change unnoticed")
                .isEmpty();
    }
}
