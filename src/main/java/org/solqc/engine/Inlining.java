package org.solqc.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solqc.facts.Row;
import org.solqc.profile.RuleFile;

/**
 * Spares plain check rules the agenda. Queueing a match costs Drools several times what a check's arithmetic does, and
 * every check matches nearly every row. So the rules of a file that are on one {@code Row} and change no fact are given to Drools as
 * one condition: each rule's domain, and then what it does. Internal.
 */
public final class Inlining {
    /** In place of a rule's number while none is running. */
    static final int NONE = -1;

    private static final int RULES_IN_A_FILE = 100_000;
    private static final Pattern PLAIN_RULE = Pattern.compile(
            "(?s)\\s*rule\\s+\\S+\\s+when\\s+([$\\w]+)\\s*:\\s*Row\\s*\\((.*?)\\)\\s*then\\b(.*?)(?<![\\w.$])end\\b");
    private static final Pattern NEEDS_THE_AGENDA = Pattern.compile(
            "\\b(global|dialect|declare|drools|kcontext|insert\\w*|update|modify|delete|retract|return)\\b");
    private static final Pattern FOR_THE_WHOLE_FILE =
            Pattern.compile("\\b(global|dialect|declare|extends|enabled|salience)\\b|\\w-(group|effective|expires)\\b");

    private Inlining() {}

    /** The text of one of a rule set's files, with its plain rules rewritten. */
    static String textOf(RuleFile file, int fileNumber) {
        String code = file.code();
        String blanked = RuleShape.withoutStrings(code);
        if (FOR_THE_WHOLE_FILE.matcher(blanked).find()) {
            return file.text();
        }
        StringBuilder kept = new StringBuilder();
        StringBuilder functions = new StringBuilder();
        List<String> alternatives = new ArrayList<>();
        int done = 0;
        List<RuleFile.Rule> rules = file.rules();
        if (rules.stream().map(RuleFile.Rule::name).distinct().count() < rules.size()) {
            return file.text();
        }
        for (int i = 0; i < rules.size(); i++) {
            int start = code.indexOf(rules.get(i).code(), done);
            Matcher rule = PLAIN_RULE
                    .matcher(blanked)
                    .region(start, start + rules.get(i).code().length());
            if (rule.lookingAt()
                    && isPlain(rule.group(2), rule.group(1))
                    && !NEEDS_THE_AGENDA.matcher(rule.group(3)).find()) {
                int number = fileNumber * RULES_IN_A_FILE + i;
                String domain = joined(code.substring(rule.start(2), rule.end(2)), rule.group(2));
                alternatives.add(
                        "(enter" + fileNumber + "(this, " + number + ")" + domain + " && inlined" + number + "(this))");
                functions.append(function(number, rule.group(1), code.substring(rule.start(3), rule.end(3))));
                kept.append(code, done, start);
                done = rule.end();
            }
        }
        return alternatives.isEmpty()
                ? file.text()
                : kept.append(code, done, code.length()) + ruleOfAll(fileNumber, alternatives) + functions;
    }

    /** Each alternative ends in false, so Drools goes through them all. */
    private static String ruleOfAll(int fileNumber, List<String> alternatives) {
        return "\nrule \"inlined " + fileNumber + "\"\nwhen\nRow(" + String.join("\n|| ", alternatives) + "\n|| !enter"
                + fileNumber + "(this, " + NONE + "))\nthen\nend\n" + "function boolean enter" + fileNumber
                + "(Row row, int rule) { return " + Inlining.class.getName() + ".enter(row, rule); }\n";
    }

    /** Constraints with {@code &&} in front of each, in place of their commas. */
    private static String joined(String constraints, String withoutStrings) {
        StringBuilder text = new StringBuilder(" && (");
        int depth = 0;
        for (int i = 0; i < constraints.length(); i++) {
            char c = withoutStrings.charAt(i);
            depth += c == '(' ? 1 : 0;
            depth -= c == ')' ? 1 : 0;
            text.append(c == ',' && depth == 0 ? ") && (" : String.valueOf(constraints.charAt(i)));
        }
        return constraints.isBlank() ? "" : text + ")";
    }

    private static String function(int number, String row, String statements) {
        return "function boolean inlined" + number + "(Row " + row + ") {\n" + statements + "\nreturn false;\n}\n";
    }

    /** Whether constraints stay within their pattern's brackets, and use no binding or eval, which Drools may try later. */
    private static boolean isPlain(String constraints, String row) {
        int depth = 0;
        for (int i = 0; i < constraints.length() && depth >= 0; i++) {
            depth += constraints.charAt(i) == '(' ? 1 : 0;
            depth -= constraints.charAt(i) == ')' ? 1 : 0;
        }
        return depth == 0
                && constraints.indexOf(':') < 0
                && !constraints.contains("eval")
                && !constraints.contains(row);
    }

    /** Called as a rewritten rule starts, so that a finding or an error can name it. Always true. */
    public static boolean enter(Row row, int number) {
        ((RowFact) row).inlinedRule = number;
        return true;
    }

    static RuleFile.Rule ruleOf(int number, List<RuleFile> files) {
        return files.get(number / RULES_IN_A_FILE).rules().get(number % RULES_IN_A_FILE);
    }
}
