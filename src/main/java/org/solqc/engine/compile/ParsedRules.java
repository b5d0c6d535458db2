package org.solqc.engine.compile;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drools.drl.ast.descr.FunctionDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsError;
import org.drools.drl.parser.DroolsParserException;
import org.solqc.error.Place;
import org.solqc.profile.Location;
import org.solqc.profile.RuleFile;

/** A rule file as Drools' parser reads it. All that solqc knows of a rule file comes from here. */
record ParsedRules(Location location, String text, PackageDescr tree) {
    /** Throws {@link SolqcException} at the first error of syntax. */
    static ParsedRules parse(Location location, String text) {
        DrlParser parser = new DrlParser();
        PackageDescr tree;
        try {
            tree = parser.parse(false, text);
        } catch (DroolsParserException | StackOverflowError e) {
            throw CompileErrors.ofSyntax(location, text, 0, "its brackets nest too deeply, or it is not DRL");
        }
        if (parser.hasErrors() || tree == null) {
            Optional<DroolsError> first = parser.getErrors().stream().findFirst();
            throw CompileErrors.ofSyntax(
                    location,
                    text,
                    first.map(DroolsError::getLines)
                            .filter(lines -> lines.length > 0)
                            .map(lines -> lines[0])
                            .orElse(0),
                    first.map(DroolsError::getMessage).orElse("it is not DRL"));
        }
        return new ParsedRules(location, text, tree);
    }

    static ParsedRules of(RuleFile file) {
        ParsedRules parsed = parse(file.location(), file.text());
        Set<String> wanted = file.rules().stream().map(RuleFile.Rule::name).collect(Collectors.toSet());
        parsed.rules().removeIf(rule -> !rule.isQuery() && !wanted.contains(rule.getName()));
        return parsed;
    }

    String packageName() {
        String name = tree.getName();
        return name == null || name.isEmpty() ? "defaultpkg" : name;
    }

    /** Its rules and queries, in the order of the file. */
    List<RuleDescr> rules() {
        return tree.getRules();
    }

    Set<String> functionNames() {
        return tree.getFunctions().stream().map(FunctionDescr::getName).collect(Collectors.toSet());
    }

    Place placeAt(int line) {
        return new Place(location.toString(), line);
    }

    /** What a rule does, in all its consequences. */
    static RuleTokens actionsOf(RuleDescr rule) {
        return new RuleTokens(
                Stream.concat(Stream.of(rule.getConsequence()), rule.getNamedConsequences().values().stream())
                        .map(String::valueOf)
                        .collect(Collectors.joining("\n")));
    }
}
