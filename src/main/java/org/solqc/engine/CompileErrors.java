package org.solqc.engine;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.profile.RuleFile;

/** Traces an error of Drools, which is often about Java that it generated, back to a line of the user's file. */
final class CompileErrors {
    private static final Pattern PATH = Pattern.compile("rules(\\d+)\\.drl$");
    private static final Pattern IN_CONSEQUENCE = Pattern.compile("Unable to parse consequence.*?\\(line (\\d+)");
    private static final Pattern WORD = Pattern.compile("\\w+");

    private final List<RuleFile> files;
    private final Function<List<String>, List<Report>> compiler;

    /** An error as Drools gives it. */
    record Report(String path, int line, String text) {
        String firstLine() {
            return text.lines().findFirst().orElse("");
        }
    }

    CompileErrors(List<RuleFile> files, Function<List<String>, List<Report>> compiler) {
        this.files = files;
        this.compiler = compiler;
    }

    static String pathOf(int file) {
        return "rules" + file + ".drl";
    }

    SolqcException explain(List<Report> reports) {
        Report report = reports.get(0);
        RuleFile file = fileOf(report);
        Place place = placeOf(report, reports, file);
        String line = place.line() == 0
                ? ""
                : file.code().lines().skip(place.line() - 1).findFirst().orElse("");
        return place.problem(CompileRemedies.of(report.firstLine(), line, file));
    }

    private RuleFile fileOf(Report report) {
        Matcher path = PATH.matcher(report.path());
        if (path.find()) {
            return files.get(Integer.parseInt(path.group(1)));
        }
        List<RuleFile> inPackage = files.stream()
                .filter(file ->
                        report.path().matches(".*/java/" + file.packageName().replace('.', '/') + "/(P\\w\\w/)?[^/]*"))
                .toList();
        List<RuleFile> suspects = inPackage.isEmpty() ? files : inPackage;
        // From the end, where the user's own files are.
        for (int i = suspects.size() - 1; i > 0; i--) {
            if (fails(suspects.get(i).text())) {
                return suspects.get(i);
            }
        }
        return suspects.get(0);
    }

    private boolean fails(String text) {
        return !compiler.apply(List.of(text)).isEmpty();
    }

    private Place placeOf(Report report, List<Report> reports, RuleFile file) {
        String name = file.location().toString();
        if (report.path().endsWith(".drl") && report.line() > 0) {
            Matcher inConsequence = IN_CONSEQUENCE.matcher(report.firstLine());
            int then = file.code().indexOf("then", lineStart(file, report.line()));
            long line = inConsequence.find() && then >= 0
                    ? file.placeOf(then).line() + Integer.parseInt(inConsequence.group(1)) - 1
                    : report.line();
            return new Place(name, Math.min(line, file.code().lines().count()));
        }
        String generated = reports.stream()
                .filter(other ->
                        other.path().equals(report.path()) && other.text().startsWith("Java source"))
                .findFirst()
                .flatMap(source ->
                        source.text().lines().skip(Math.max(0, report.line())).findFirst())
                .orElse("");
        return likeliestLine(file, CompileRemedies.culprit(report.firstLine()), generated, firstBrokenRule(file));
    }

    private static int lineStart(RuleFile file, int line) {
        return file.code()
                .lines()
                .limit(line - 1L)
                .mapToInt(text -> text.length() + 1)
                .sum();
    }

    /** Halves the file until one rule is left; empty if the error stands outside the rules. */
    private Optional<RuleFile.Rule> firstBrokenRule(RuleFile file) {
        List<RuleFile.Rule> rules = file.rules();
        int sound = -1;
        int broken = rules.size();
        while (broken - sound > 1) {
            int kept = (sound + broken) / 2;
            if (fails(withFirstRules(file, kept))) {
                broken = kept;
            } else {
                sound = kept;
            }
        }
        return broken == 0 ? Optional.empty() : Optional.of(rules.get(broken - 1));
    }

    /** Functions may stand after the rules that call them, so only the later rules themselves are cut out. */
    private static String withFirstRules(RuleFile file, int count) {
        String code = file.code();
        for (RuleFile.Rule rule : file.rules().subList(count, file.rules().size())) {
            code = code.replace(
                    rule.code(), rule.code().replaceFirst("(?s)^.*?\\bthen\\b.*?(?<![\\w.\"])end\\b(?!\")", ""));
        }
        return code;
    }

    private static Place likeliestLine(RuleFile file, String culprit, String generated, Optional<RuleFile.Rule> rule) {
        List<String> lines = file.code().lines().toList();
        int first = rule.map(found -> (int) found.place().line()).orElse(1);
        long last = Math.min(
                lines.size(),
                rule.map(found -> first + found.code().lines().count() - 1).orElse((long) lines.size()));
        Set<String> generatedWords = wordsOf(generated);
        Pattern named = Pattern.compile(
                "(?<![\\w\".])" + Pattern.quote(culprit) + "(?![\\w\"])|\\." + Pattern.quote(culprit) + "(?![\\w\".])");
        int best = first;
        double bestScore = 0;
        for (int line = first; line <= last; line++) {
            Set<String> words = wordsOf(lines.get(line - 1));
            long shared = words.stream().filter(generatedWords::contains).count();
            double score =
                    (!culprit.isEmpty() && named.matcher(lines.get(line - 1)).find() ? 2 : 0)
                            + (double) shared / (words.size() + generatedWords.size() - shared + 1);
            if (score > bestScore) {
                best = line;
                bestScore = score;
            }
        }
        return new Place(file.location().toString(), best);
    }

    private static Set<String> wordsOf(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }
}
