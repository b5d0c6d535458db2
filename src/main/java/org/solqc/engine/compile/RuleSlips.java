package org.solqc.engine.compile;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antlr.runtime.CommonToken;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.profile.Location;
import org.solqc.support.text.Names;

/**
 * Looks for the slip behind an error, where Drools' own message would point at the wrong line or at none. It is asked
 * only about lines that Drools has refused, so it never stands in the way of a valid rule.
 */
final class RuleSlips {
    private static final String NO_POWER = "rules have no power operator. Write Math.pow(row.mu(), 1.2).";
    private static final Pattern RULE = Pattern.compile("(?m)^[ \\t]*rule[ \\t]+(\\w+)");
    private static final Pattern THEN = Pattern.compile("\\bthen\\b");
    private static final Pattern END = Pattern.compile("(?m)(^|[;}\\s])end\\s*(;\\s*)?($|rule\\b)");

    private record Slip(Pattern pattern, String message) {
        Slip(String regex, String message) {
            this(Pattern.compile(regex), message);
        }
    }

    private static final List<Slip> SLIPS = List.of(
            new Slip("[“”‘’]", "these are a word processor's curly quotes. Retype them as straight ones: \"."),
            new Slip("[\"']", "a quote is not closed on this line. Close it."),
            new Slip("(?m)^[ \\t]*#", "a comment in a rule file starts with //, not #."),
            new Slip("[\\w)] *(\\^|\\*\\*) *\\(?-?\\d", NO_POWER),
            new Slip(
                    "(?m)^[ \\t]*((Rule|RULE)[ \\t]+\\w+|When|WHEN|Then|THEN|End|END)[ \\t]*$",
                    "the words rule, when, then and end are written in lower case."));

    private final Location location;
    private final String text;
    private final List<String> lines;

    /** The text with comments as spaces, and each string that ends on its own line as underscores. */
    private final String code;

    RuleSlips(Location location, String text) {
        this.location = location;
        this.text = text;
        RuleTokens tokens = new RuleTokens(text);
        char[] chars = text.toCharArray();
        tokens.comments().forEach(comment -> blank(chars, comment, ' '));
        this.lines = new String(chars).lines().toList();
        tokens.indexes()
                .filter(i -> tokens.isString(i) && !tokens.at(i).contains("\n"))
                .forEach(i -> blank(chars, tokens.words().get(i), '_'));
        this.code = new String(chars);
    }

    private static void blank(char[] chars, CommonToken token, char filler) {
        for (int i = token.getStartIndex(); i <= token.getStopIndex() && i < chars.length; i++) {
            chars[i] = chars[i] == '\n' ? '\n' : filler;
        }
    }

    /** Java takes {@code 10^2} for 8 without a word, and nobody who writes that means it. */
    static void requireNoneThatCompiles(ParsedRules file, RuleTokens tokens) {
        tokens.indexes()
                .filter(i -> tokens.at(i).equals("^")
                        && tokens.isWholeNumber(i - 1)
                        && tokens.isWholeNumber(tokens.at(i + 1).equals("-") ? i + 2 : i + 1))
                .findFirst()
                .ifPresent(i -> {
                    throw file.placeAt(tokens.words().get(i).getLine()).problem(NO_POWER);
                });
    }

    int lineCount() {
        return lines.size();
    }

    /** A line, counted from 1, without its comment. */
    String line(int number) {
        return number >= 1 && number <= lines.size() ? lines.get(number - 1) : "";
    }

    /** The first slip on these lines, or in a rule that starts on one of them. */
    Optional<SolqcException> between(int firstLine, int lastLine) {
        for (Slip slip : SLIPS) {
            Optional<MatchResult> found =
                    matches(slip.pattern(), firstLine, lastLine).findFirst();
            if (found.isPresent()) {
                return problemAt(found.get().start(), slip.message());
            }
        }
        return matches(RULE, firstLine, lastLine)
                .flatMap(rule -> inRule(rule).stream())
                .findFirst();
    }

    private Stream<MatchResult> matches(Pattern pattern, int firstLine, int lastLine) {
        return pattern.matcher(code)
                .results()
                .filter(found -> lineOf(found.start()) >= firstLine && lineOf(found.start()) <= lastLine);
    }

    private Optional<SolqcException> inRule(MatchResult start) {
        Matcher next = RULE.matcher(code);
        int stop = next.find(start.end()) ? next.start() : code.length();
        String name = "rule "
                + Names.quote(text.substring(start.start(1), start.end(1)).replaceAll("^[\"']|[\"']$", ""));
        Matcher then = THEN.matcher(code).region(start.end(), stop);
        if (!then.find()) {
            return problemAt(
                    start.start(),
                    name
                            + " has no 'then'. Put it on a line of its own, between the condition and what the rule does.");
        }
        Matcher end = END.matcher(code).region(then.start(), stop);
        if (!end.find()) {
            return problemAt(
                    start.start(), name + " has no 'end'. Put it on a line of its own after the rule's last line.");
        }
        return inBrackets(start.start(), then.start()).or(() -> inBrackets(then.start(), end.start() + 1));
    }

    private Optional<SolqcException> inBrackets(int from, int to) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = from; i < to; i++) {
            if (code.charAt(i) == '(') {
                open.push(i);
            } else if (code.charAt(i) == ')' && open.poll() == null) {
                return problemAt(i, "this line closes a bracket that was not opened. Remove a ')', or add its '('.");
            }
        }
        return open.isEmpty()
                ? Optional.empty()
                : problemAt(open.getLast(), "a bracket opens on this line and is not closed. Add the missing ')'.");
    }

    private long lineOf(int index) {
        return 1 + code.substring(0, index).chars().filter(c -> c == '\n').count();
    }

    private Optional<SolqcException> problemAt(int index, String message) {
        return Optional.of(new Place(location.toString(), lineOf(index)).problem(message));
    }
}
