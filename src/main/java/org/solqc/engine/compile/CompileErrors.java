package org.solqc.engine.compile;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drools.drl.ast.descr.RuleDescr;
import org.solqc.engine.drools.ModelCompiler;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.profile.Location;
import org.solqc.profile.RuleFile;

/** Traces an error of Drools, which is often about Java that it generated, back to a line of the user's file. */
final class CompileErrors {
    private static final Pattern IN_CONSEQUENCE = Pattern.compile("Unable to parse consequence.*?\\(line (\\d+)");
    private static final Pattern IN_FUNCTION = Pattern.compile("^\\(line (\\d+),col \\d+\\) Parse error");
    private static final Pattern WORD = Pattern.compile("\\w+");

    private CompileErrors() {}

    /** For an error that the parser found at a line, which is 0 if it ran off the end. */
    static SolqcException ofSyntax(Location location, String text, int line, String error) {
        RuleSlips slips = new RuleSlips(location, text);
        int at = Math.min(line > 0 ? line : Integer.MAX_VALUE, Math.max(1, slips.lineCount()));
        return slips.between(1, line > 0 ? at : slips.lineCount())
                .orElseGet(() ->
                        new Place(location.toString(), at).problem(CompileRemedies.ofSyntax(error, slips.line(at))));
    }

    /** For an error in files that parse. Rules are left out until the one that causes it is found. */
    static SolqcException ofCompilation(List<RuleFile> files, ModelCompiler.Problem problem) {
        int broken = firstBrokenRule(files, problem);
        for (RuleFile file : files) {
            if (broken >= 0 && broken < file.rules().size()) {
                return inRule(file, ParsedRules.of(file).rules().get(broken), problem);
            }
            broken -= file.rules().size();
        }
        // It lies in an import, a function or a declaration. The user's own files come last.
        RuleFile file = IntStream.range(0, files.size())
                .mapToObj(i -> files.get(files.size() - 1 - i))
                .filter(suspect -> persists(problem, List.of(suspect), 0))
                .findFirst()
                .orElse(files.get(files.size() - 1));
        RuleSlips slips = new RuleSlips(file.location(), file.text());
        return unfinishedInFunction(file, slips, problem)
                .orElseGet(() -> within(file, slips, 1, slips.lineCount(), problem));
    }

    /** Java's parser counts lines from the start of a function, and does not say of which. */
    private static Optional<SolqcException> unfinishedInFunction(
            RuleFile file, RuleSlips slips, ModelCompiler.Problem problem) {
        Matcher inBody = IN_FUNCTION.matcher(problem.firstLine());
        if (!inBody.find()) {
            return Optional.empty();
        }
        return IntStream.rangeClosed(1, slips.lineCount())
                .filter(line -> slips.line(line).strip().startsWith("function "))
                .map(line -> line + Integer.parseInt(inBody.group(1)) - 1)
                .filter(line -> slips.line(line).strip().matches(".*[^;{}]"))
                .mapToObj(line -> at(file, slips, line, problem))
                .findFirst();
    }

    /** Its place among the rules of all files; negative if the error stands outside the rules. */
    private static int firstBrokenRule(List<RuleFile> files, ModelCompiler.Problem problem) {
        int sound = -1;
        int broken = files.stream().mapToInt(file -> file.rules().size()).sum();
        while (broken - sound > 1) {
            int kept = (sound + broken) / 2;
            if (persists(problem, files, kept)) {
                broken = kept;
            } else {
                sound = kept;
            }
        }
        return broken - 1;
    }

    private static boolean persists(ModelCompiler.Problem problem, List<RuleFile> files, int keptRules) {
        List<ParsedRules> parsed = RuleCompiler.parse(files);
        int left = keptRules;
        for (ParsedRules file : parsed) {
            int kept = Math.min(left, file.rules().size());
            file.rules().subList(kept, file.rules().size()).clear();
            left -= kept;
        }
        return RuleCompiler.compile(parsed).problems().stream()
                .anyMatch(other -> gist(other).equals(gist(problem)));
    }

    /** Without the numbers in the names of generated classes, which differ from one try to the next. */
    private static String gist(ModelCompiler.Problem problem) {
        return problem.firstLine().replaceAll("[0-9A-Fa-f]{8,}", "");
    }

    private static SolqcException inRule(RuleFile file, RuleDescr rule, ModelCompiler.Problem problem) {
        RuleSlips slips = new RuleSlips(file.location(), file.text());
        int last = Math.max(rule.getLine(), rule.getEndLine());
        Matcher inConsequence = IN_CONSEQUENCE.matcher(problem.firstLine());
        int line = problem.line() > rule.getLine() && problem.line() <= last ? problem.line() : 0;
        if (inConsequence.find()) {
            // Drools puts a brace on line 1, and the first statement on line 2.
            String statements = String.valueOf(rule.getConsequence()).stripLeading();
            long first = last - statements.chars().filter(c -> c == '\n').count();
            line = (int) Math.min(last, first + Integer.parseInt(inConsequence.group(1)) - 2);
        }
        int known = line;
        return slips.between(rule.getLine(), last)
                .orElseGet(() -> known > 0
                        ? at(file, slips, known, problem)
                        : at(file, slips, likeliestLine(slips, rule.getLine(), last, problem), problem));
    }

    private static SolqcException within(
            RuleFile file, RuleSlips slips, int first, int last, ModelCompiler.Problem problem) {
        return slips.between(first, last)
                .orElseGet(() -> at(file, slips, likeliestLine(slips, first, last, problem), problem));
    }

    private static SolqcException at(RuleFile file, RuleSlips slips, int line, ModelCompiler.Problem problem) {
        return new Place(file.location().toString(), line)
                .problem(CompileRemedies.of(problem.firstLine(), slips.line(line), file));
    }

    /** The line that names what the error names, and shares most words with the generated Java. */
    private static int likeliestLine(RuleSlips lines, int first, int last, ModelCompiler.Problem problem) {
        String culprit = CompileRemedies.culprit(problem.firstLine());
        Set<String> generatedWords = wordsOf(problem.generated());
        Pattern named = Pattern.compile(
                "(?<![\\w\".])" + Pattern.quote(culprit) + "(?![\\w\"])|\\." + Pattern.quote(culprit) + "(?![\\w\".])");
        int best = first;
        double bestScore = 0;
        for (int line = first; line <= last; line++) {
            Set<String> words = wordsOf(lines.line(line));
            long shared = words.stream().filter(generatedWords::contains).count();
            double score =
                    (!culprit.isEmpty() && named.matcher(lines.line(line)).find() ? 2 : 0)
                            + (double) shared / (words.size() + generatedWords.size() - shared + 1);
            if (score > bestScore) {
                best = line;
                bestScore = score;
            }
        }
        return best;
    }

    private static Set<String> wordsOf(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }
}
