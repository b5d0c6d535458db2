package org.solqc.engine.compile;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solqc.facts.BadRun;
import org.solqc.facts.Candidate;
import org.solqc.facts.Check;
import org.solqc.facts.CheckEpisode;
import org.solqc.facts.ClockSpan;
import org.solqc.facts.Dataset;
import org.solqc.facts.DayTotal;
import org.solqc.facts.Departure;
import org.solqc.facts.EstimatedTotal;
import org.solqc.facts.Failure;
import org.solqc.facts.Fault;
import org.solqc.facts.Figure;
import org.solqc.facts.HourOfDay;
import org.solqc.facts.HourTotal;
import org.solqc.facts.Lean;
import org.solqc.facts.LogEntry;
import org.solqc.facts.MonthTotal;
import org.solqc.facts.Pair;
import org.solqc.facts.RatioSpan;
import org.solqc.facts.Row;
import org.solqc.facts.Run;
import org.solqc.facts.SensorDay;
import org.solqc.facts.Sighting;
import org.solqc.facts.Silence;
import org.solqc.facts.SkyDay;
import org.solqc.facts.SkyMinute;
import org.solqc.facts.Span;
import org.solqc.facts.Spell;
import org.solqc.facts.StationDay;
import org.solqc.facts.Total;
import org.solqc.facts.Trial;
import org.solqc.facts.Value;
import org.solqc.facts.WatchedFault;
import org.solqc.facts.Window;
import org.solqc.facts.WrdcFlag;
import org.solqc.facts.YearTotal;
import org.solqc.profile.RuleFile;
import org.solqc.series.Variables;
import org.solqc.support.text.Names;

/** Puts a compiler's error in the words of someone who writes no Java, with the way to mend it. */
final class CompileRemedies {
    private static final List<Class<?>> FACTS = List.of(
            Row.class,
            Check.class,
            Window.class,
            Run.class,
            Pair.class,
            Span.class,
            Dataset.class,
            LogEntry.class,
            Value.class,
            Failure.class,
            WrdcFlag.class,
            Total.class,
            HourTotal.class,
            HourOfDay.class,
            DayTotal.class,
            MonthTotal.class,
            YearTotal.class,
            EstimatedTotal.class,
            SensorDay.class,
            StationDay.class,
            Spell.class,
            ClockSpan.class,
            Figure.class,
            CheckEpisode.class,
            Candidate.class,
            Fault.class,
            Trial.class,
            Sighting.class,
            Silence.class,
            BadRun.class,
            WatchedFault.class,
            Departure.class,
            RatioSpan.class,
            Lean.class,
            SkyMinute.class,
            SkyDay.class);
    private static final Pattern UNKNOWN_TYPE =
            Pattern.compile("Unable to find class:? '?([\\w.]+)|^(\\w+) cannot be resolved to a type");
    private static final Pattern UNKNOWN_METHOD = Pattern.compile(
            "The method (\\w+)\\(.*is undefined for the type (\\w+)|^Method (\\w+) on .*?(\\w+) with arguments");
    private static final Pattern WRONG_ARGUMENTS =
            Pattern.compile("The method (\\w+)\\((.*?)\\) .*not applicable for the arguments \\((.*)\\)");
    private static final Pattern NOT_A_FIELD = Pattern.compile("^(\\w+) cannot be resolved or is not a field");
    private static final Pattern UNKNOWN_NAME = Pattern.compile(
            "^(\\S+) cannot be resolved|Unable to parse (?:left|right) part of expression: \\W*(\\w+)|Unknown field (\\w+)");

    private static final Pattern DECLARED_FIELD = Pattern.compile("\\s*(\\w+)\\s*:\\s*(\\w+)\\s*;?\\s*");
    private static final List<String> FIELD_TYPES = List.of("double", "int", "boolean", "String", "Double");

    private CompileRemedies() {}

    /** The name that the error is about, or the empty string. */
    static String culprit(String error) {
        for (Pattern pattern : List.of(UNKNOWN_TYPE, UNKNOWN_METHOD, WRONG_ARGUMENTS, NOT_A_FIELD, UNKNOWN_NAME)) {
            Matcher found = pattern.matcher(error);
            if (found.find()) {
                return IntStream.rangeClosed(1, found.groupCount())
                        .mapToObj(found::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse("");
            }
        }
        return "";
    }

    /** The message for an error at a line of a file. */
    static String of(String error, String line, RuleFile file) {
        String name = culprit(error);
        Matcher arguments = WRONG_ARGUMENTS.matcher(error);
        if (line.strip().startsWith("import ")) {
            return "there is no such class to import. Check its spelling; the facts come with 'import org.solqc.facts.*'.";
        }
        Matcher field = DECLARED_FIELD.matcher(line);
        if (field.matches() && field.group(1).equals(name)) {
            return "unknown type '" + field.group(2) + "'. " + Names.suggest(field.group(2), FIELD_TYPES);
        }
        if (UNKNOWN_TYPE.matcher(error).find()) {
            for (String javaPackage : List.of("java.util", "java.time")) {
                if (Object.class.getResource("/" + javaPackage.replace('.', '/') + "/" + name + ".class") != null) {
                    return name + " is not imported. Add the line 'import " + javaPackage + ".*' above the first rule.";
                }
            }
            List<String> facts = FACTS.stream().map(Class::getSimpleName).toList();
            return facts.contains(name)
                    ? name + " is not imported. Add the line 'import org.solqc.facts.*' above the first rule."
                    : "unknown fact '" + name + "'. " + Names.suggest(name, facts);
        }
        if (arguments.find()) {
            return name + " takes (" + plain(arguments.group(2)) + ") but is given (" + plain(arguments.group(3))
                    + "). Correct what stands in its brackets.";
        }
        if (UNKNOWN_METHOD.matcher(error).find()) {
            return unknownMethod(name, error);
        }
        if (!name.isEmpty()) {
            return unknownName(name, error, file);
        }
        return ofSyntax(error, line);
    }

    private static String unknownMethod(String name, String error) {
        if (Arrays.stream(Math.class.getMethods())
                        .anyMatch(method -> method.getName().equals(name))
                && !members("Window").contains(name)) {
            return "unknown function '" + name + "'. Write Math." + name + "(...).";
        }
        String type = FACTS.stream()
                .map(Class::getSimpleName)
                .filter(fact -> error.matches(".*\\b" + fact + "( with .*)?"))
                .findFirst()
                .orElse("");
        if (type.isEmpty()) {
            return "unknown function '" + name + "'. "
                    + (members("Row").contains(name)
                            ? "After 'then', write row." + name + "(...)."
                            : "For arithmetic write Math.min, Math.max, Math.abs or Math.pow.");
        }
        return members(type).contains(name)
                ? name + " cannot take what stands in its brackets. A name goes in double quotes."
                : type + " has no '" + name + "'. " + Names.suggest(name, members(type));
    }

    private static String unknownName(String name, String error, RuleFile file) {
        boolean inCondition = !error.contains("cannot be resolved");
        if (Variables.KNOWN.contains(name)
                || file.literals().stream()
                        .anyMatch(literal -> literal.text().equals(name)
                                && List.of("has", "value").contains(literal.method()))) {
            return "unknown name '" + name + "'. A variable is read as " + (inCondition ? "" : "row.") + "value(\""
                    + name + "\").";
        }
        if (!inCondition && (members("Row").contains(name) || members("Window").contains(name))) {
            return "unknown name '" + name
                    + "'. After 'then' it is written with its owner and brackets, as in row.mu() or window.range().";
        }
        if (name.matches("\\$?(row|check)")) {
            return "'" + name + "' is not defined in this rule. "
                    + (name.endsWith("row")
                            ? "Start the condition with '" + name + " : Row('."
                            : "Put 'Check check = row.check(\"ID\");' before it.");
        }
        return "unknown name '" + name + "'. " + Names.suggest(name, members("Row"))
                + " A variable is read as value(\"name\"), a parameter as number(\"name\").";
    }

    static String ofSyntax(String error, String line) {
        if (error.startsWith("Duplicate rule name")) {
            return "two rules are named "
                    + Names.quote(error.substring(error.indexOf(':') + 1).strip()) + ". Give each rule its own name.";
        }
        if (error.contains("Unable to parse consequence")
                || error.contains("Parse error")
                || error.contains("insert \";\"")) {
            return line.strip().matches(".*[;,{(+*/-]")
                    ? "this statement cannot be read. Check its commas and operators."
                    : "this statement is not finished. End it with a semicolon (;).";
        }
        if (error.contains("input '='")) {
            return "a single = assigns. To compare, write == (or >= and <=).";
        }
        if (error.matches(".*input '(and|or|not)'.*")) {
            return "inside a condition's brackets, write a comma for 'and', || for 'or' and ! for 'not'.";
        }
        return "the rule does not compile: " + Names.printable(error.replaceFirst("^\\[ERR \\d+] Line [\\d:-]+ ", ""))
                + ". Compare it with a built-in rule; 'solqc init' writes copies of them.";
    }

    private static String plain(String types) {
        return types.replaceAll("\\b(double|int|long)\\b", "number")
                .replace("String", "text")
                .replace("boolean", "condition");
    }

    private static List<String> members(String fact) {
        return FACTS.stream()
                .filter(type -> type.getSimpleName().equals(fact))
                .flatMap(type -> Arrays.stream(type.getMethods()))
                .map(Method::getName)
                .distinct()
                .sorted()
                .toList();
    }
}
