package org.solqc.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;

/** A DRL file, with what can be told from its text without compiling it. */
public final class RuleFile {
    private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)");
    private static final Pattern RULE = Pattern.compile("(?m)^[ \\t]*rule\\s+(?:\"([^\"\\n]*)\"|'([^'\\n]*)'|(\\S+))");
    private static final Pattern CONDITION = Pattern.compile("(?s)\\bwhen\\b(.*?)\\bthen\\b");

    private final Location location;
    private final String text;
    private final String code;
    private final String packageName;
    private volatile @Nullable List<Rule> rules;
    private final List<Literal> literals = new ArrayList<>();

    /** A rule's name, first line and code. */
    public record Rule(String name, Place place, String code) {
        /** What stands between {@code when} and {@code then}, on one line. */
        public String condition() {
            Matcher condition = CONDITION.matcher(code.substring(code.indexOf(name) + name.length()));
            return condition.find() ? condition.group(1).strip().replaceAll("\\s+", " ") : "";
        }
    }

    /**
     * A text in quotes.
     *
     * @param method the method that it is the whole argument of, as in {@code number("max")}; else empty
     */
    public record Literal(String text, String method, Place place) {}

    public RuleFile(Location location, String text) {
        this.location = location;
        this.text = text.replace('\u00A0', ' ');
        this.code = scan();
        Matcher name = PACKAGE.matcher(code);
        this.packageName = name.find() ? name.group(1) : "defaultpkg";
    }

    /** Collects the literals, and returns the text with its comments blanked. */
    private String scan() {
        char[] chars = text.toCharArray();
        int line = 1;
        int at = 0;
        while (at < chars.length) {
            int end = at + 1;
            boolean comment = chars[at] == '/' && (text.startsWith("//", at) || text.startsWith("/*", at));
            if (comment) {
                end = chars[at + 1] == '/' ? text.indexOf('\n', at) : text.indexOf("*/", at + 2) + 2;
                end = end <= at + 1 ? chars.length : end;
            } else if (chars[at] == '"' || chars[at] == '\'') {
                while (end < chars.length && chars[end] != chars[at] && chars[end] != '\n') {
                    end += chars[end] == '\\' ? 2 : 1;
                }
                end = Math.min(end, chars.length);
                literals.add(new Literal(
                        text.substring(at + 1, end), methodAround(at, end), new Place(location.toString(), line)));
                end = Math.min(end + 1, chars.length);
            }
            for (; at < end; at++) {
                if (chars[at] == '\n') {
                    line++;
                } else if (comment) {
                    chars[at] = ' ';
                }
            }
        }
        return new String(chars);
    }

    private String methodAround(int openingQuote, int closingQuote) {
        String before =
                text.substring(Math.max(0, openingQuote - 40), openingQuote).stripTrailing();
        String after = text.substring(
                        Math.min(text.length(), closingQuote + 1), Math.min(text.length(), closingQuote + 10))
                .stripLeading();
        if (!before.endsWith("(") || !after.startsWith(")")) {
            return "";
        }
        String call = before.substring(0, before.length() - 1).stripTrailing();
        int start = call.length();
        while (start > 0 && Character.isJavaIdentifierPart(call.charAt(start - 1))) {
            start--;
        }
        return call.substring(start);
    }

    public Location location() {
        return location;
    }

    public String text() {
        return text;
    }

    /** The text without comments, line for line. */
    public String code() {
        return code;
    }

    public List<Literal> literals() {
        return literals;
    }

    public String packageName() {
        return packageName;
    }

    /** Found when first asked for, which a plain run never does. */
    public List<Rule> rules() {
        List<Rule> found = rules;
        if (found == null) {
            found = findRules();
            rules = found;
        }
        return found;
    }

    private List<Rule> findRules() {
        List<MatchResult> starts = RULE.matcher(code).results().toList();
        List<Rule> rules = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            MatchResult start = starts.get(i);
            String name = Stream.of(1, 2, 3)
                    .map(start::group)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow();
            rules.add(new Rule(
                    name,
                    placeOf(start.start()),
                    code.substring(
                            start.start(),
                            i + 1 < starts.size() ? starts.get(i + 1).start() : code.length())));
        }
        return rules;
    }

    /** The line of a position in {@link #code}. */
    public Place placeOf(int index) {
        return new Place(
                location.toString(),
                1 + code.substring(0, index).chars().filter(c -> c == '\n').count());
    }

    /** An edited copy takes the place of its original; a file that only shares its name does not. */
    boolean replaces(RuleFile other) {
        return location.identity().equals(other.location.identity())
                || (location.fileName().equals(other.location.fileName())
                        && packageName().equals(other.packageName())
                        && !packageName().equals("defaultpkg"));
    }
}
