package org.solqc.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solqc.facts.Row;
import org.solqc.profile.RuleFile;

/**
 * Spares plain check rules the agenda. Queueing a match costs Drools several times what a check's arithmetic does, and
 * every check matches nearly every row. So a rule on one {@code Row} that changes no fact is given to Drools with what
 * it does as its last condition, which Drools evaluates where it would have queued the match. Internal.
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
        // Rules with one domain become one, so that Drools tries it once.
        Map<String, List<String>> callsByDomain = new LinkedHashMap<>();
        Map<String, String> headsByDomain = new HashMap<>();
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
                String domain = code.substring(rule.start(2), rule.end(2)).strip();
                headsByDomain.putIfAbsent(domain, code.substring(start, rule.end(2)) + (domain.isEmpty() ? "" : ", "));
                callsByDomain.computeIfAbsent(domain, key -> new ArrayList<>()).add("inlined" + number + "(row)");
                functions.append(function(number, rule.group(1), code.substring(rule.start(3), rule.end(3))));
                kept.append(code, done, start);
                done = rule.end();
            }
        }
        kept.append(code, done, code.length());
        callsByDomain.forEach((domain, calls) -> {
            String name = "all" + calls.get(0).replace("(row)", "");
            kept.append("\n" + headsByDomain.get(domain) + name + "(this))\nthen\nend\nfunction boolean " + name
                    + "(Row row) { return " + String.join(" || ", calls) + "; }\n");
        });
        return done == 0 ? file.text() : kept.append(functions).toString();
    }

    private static String function(int number, String row, String statements) {
        String mark = Inlining.class.getName() + ".mark(" + row + ", ";
        return "function boolean inlined" + number + "(Row " + row + ") {\n" + mark + number + ");\n" + statements
                + "\nreturn " + mark + NONE + ");\n}\n";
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

    /** Called by a rewritten rule as it starts and ends, so that a finding or an error can name it. Never matches. */
    public static boolean mark(Row row, int number) {
        ((RowFact) row).inlinedRule = number;
        return false;
    }

    static RuleFile.Rule ruleOf(int number, List<RuleFile> files) {
        return files.get(number / RULES_IN_A_FILE).rules().get(number % RULES_IN_A_FILE);
    }
}
