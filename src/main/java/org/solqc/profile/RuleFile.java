package org.solqc.profile;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.solqc.error.Place;

/**
 * A DRL file, with what Drools' parser found in it.
 *
 * @param literals the texts in quotes, those in its rules too
 * @param calls the names of all the methods and functions that it calls
 */
public record RuleFile(
        Location location,
        String text,
        String packageName,
        List<Rule> rules,
        List<Literal> literals,
        Set<String> calls) {
    /** Parses a rule file, or throws {@link SolqcException}. The engine does it, since only the engine knows Drools. */
    public interface Parser {
        RuleFile parse(Location location, String text);
    }

    /**
     * One rule of the file.
     *
     * @param condition what stands between {@code when} and {@code then}, on one line
     * @param changesFacts whether it inserts, updates or deletes a fact
     * @param facts the types of the facts that must all be in the session for it to fire
     * @param hasEffect false if it surely gives no outcome, warns of nothing and changes no fact
     * @param looksForNaN whether it calls {@code isNaN} or {@code isFinite}
     */
    public record Rule(
            String name,
            Place place,
            String condition,
            boolean changesFacts,
            List<Literal> literals,
            List<String> facts,
            boolean hasEffect,
            boolean looksForNaN) {
        public boolean mentions(String text) {
            return literals.stream().anyMatch(literal -> literal.text().equals(text));
        }

        /** Whether it holds a call such as {@code check("ghi.rare")}. */
        public boolean calls(String method, String argument) {
            return literals.stream()
                    .anyMatch(literal ->
                            literal.method().equals(method) && literal.text().equals(argument));
        }
    }

    /**
     * A text in quotes.
     *
     * @param method the method that it is the whole argument of, as in {@code number("max")}; else empty
     */
    public record Literal(String text, String method, Place place) {}

    public boolean mentions(String name) {
        return literals.stream().anyMatch(literal -> literal.text().equals(name));
    }

    /** With only some of its rules to be compiled. */
    RuleFile only(Predicate<Rule> wanted) {
        return new RuleFile(
                location, text, packageName, rules.stream().filter(wanted).toList(), literals, calls);
    }

    /** An edited copy takes the place of its original; a file that only shares its name does not. */
    boolean replaces(RuleFile other) {
        return location.identity().equals(other.location.identity())
                || (location.fileName().equals(other.location.fileName())
                        && packageName.equals(other.packageName)
                        && !packageName.equals("defaultpkg"));
    }

    /** Whether it has a rule on a Fault or a Trial. */
    public boolean proposesCorrections() {
        return isAbout("Fault") || isAbout("Trial");
    }

    /** Whether it has a rule on a Sighting, a Silence, a BadRun or a WatchedFault. */
    public boolean judgesIncidents() {
        return Stream.of("Sighting", "Silence", "BadRun", "WatchedFault").anyMatch(this::isAbout);
    }

    /** Whether it has a rule on that fact. */
    boolean isAbout(String fact) {
        return rules.stream().anyMatch(rule -> rule.facts().contains(fact));
    }
}
