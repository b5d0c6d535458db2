package org.solqc.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solqc.profile.RuleFile;
import org.solqc.support.text.Names;

/** Catches the slips in a rule file for which Drools' own message would point at the wrong line, or at none. */
final class RuleShape {
    private static final Pattern STRING = Pattern.compile("\"(?:\\\\.|[^\"\\\\\\n])*+\"|'[^'\\n]*+'");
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
            new Slip("[\\w)] *(\\^|\\*\\*) *\\(?-?\\d", "rules have no power operator. Write Math.pow(row.mu(), 1.2)."),
            new Slip(
                    "(?m)^[ \\t]*(Rule|RULE|When|WHEN|Then|THEN|End|END)\\b",
                    "the words rule, when, then and end are written in lower case."));

    private RuleShape() {}

    /** The code with each string as so many underscores. */
    static String withoutStrings(String code) {
        return STRING.matcher(code)
                .replaceAll(string -> "_".repeat(string.group().length()));
    }

    static void check(RuleFile file) {
        String code = withoutStrings(file.code());
        for (Slip slip : SLIPS) {
            Matcher found = slip.pattern().matcher(code);
            if (found.find()) {
                throw file.placeOf(found.start()).problem(slip.message());
            }
        }
        for (RuleFile.Rule rule : file.rules()) {
            int start = file.code().indexOf(rule.code());
            checkRule(rule, code.substring(start, start + rule.code().length()), start, file);
        }
    }

    private static void checkRule(RuleFile.Rule rule, String code, int offset, RuleFile file) {
        String name = "rule " + Names.quote(rule.name());
        Matcher then = Pattern.compile("\\bthen\\b").matcher(code);
        if (!then.find()) {
            throw rule.place()
                    .problem(
                            name
                                    + " has no 'then'. Put it on a line of its own, between the condition and what the rule does.");
        }
        Matcher end = END.matcher(code);
        if (!end.find(then.start())) {
            throw rule.place().problem(name + " has no 'end'. Put it on a line of its own after the rule's last line.");
        }
        checkBrackets(code.substring(0, then.start()), offset, file);
        checkBrackets(code.substring(then.start(), end.start() + 1), offset + then.start(), file);
    }

    private static void checkBrackets(String code, int offset, RuleFile file) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < code.length(); i++) {
            if (code.charAt(i) == '(') {
                open.push(i);
            } else if (code.charAt(i) == ')' && open.poll() == null) {
                throw file.placeOf(offset + i)
                        .problem("this line closes a bracket that was not opened. Remove a ')', or add its '('.");
            }
        }
        if (!open.isEmpty()) {
            throw file.placeOf(offset + open.getLast())
                    .problem("a bracket opens on this line and is not closed. Add the missing ')'.");
        }
    }
}
