package org.solqc.engine.compile;

import java.util.List;
import java.util.stream.Stream;
import org.drools.drl.ast.descr.RuleDescr;
import org.solqc.engine.drools.ModelCompiler;
import org.solqc.profile.RuleFile;
import org.solqc.support.UserCache;
import org.solqc.support.text.Names;

/** Compiles a set of rule files, or takes it from the cache. */
public final class RuleCompiler {
    /** Packages that change only with solqc or Java. A program's own classes may change under a cached rule. */
    private static final List<String> STABLE_PACKAGES =
            List.of("java.", "org.solqc.", "org.kie.", "org.drools.", "org.apache.commons.math3.");

    private static final List<String> WALL_CLOCK_ATTRIBUTES = List.of("timer", "duration", "calendars");

    private RuleCompiler() {}

    /** False if the user has asked for every rule to run as written, on one row at a time. */
    public static boolean isFastPathOn() {
        String setting = System.getProperty("solqc.fastPath", System.getenv().getOrDefault("SOLQC_FAST_PATH", ""));
        return !List.of("off", "false", "0", "no").contains(Names.lower(setting));
    }

    /** What tells one compilation from another. */
    public static List<String> keyOf(List<RuleFile> files, boolean fastPath) {
        return Stream.concat(
                        Stream.of(fastPath ? "fast" : "as written"),
                        files.stream()
                                .flatMap(file -> Stream.concat(
                                        Stream.of(file.text()),
                                        file.rules().stream().map(RuleFile.Rule::name))))
                .toList();
    }

    /** Throws {@link SolqcException} for the first error, in the words and lines of the user's file. */
    public static CompiledRules compile(List<RuleFile> files, boolean fastPath, UserCache cache) {
        return cache.read(keyOf(files, fastPath), CompiledRules::readFrom)
                .orElseGet(() -> build(files, fastPath, cache));
    }

    private static CompiledRules build(List<RuleFile> files, boolean fastPath, UserCache cache) {
        List<ParsedRules> parsed = parse(files);
        parsed.forEach(RuleCompiler::refuseTimers);
        RowSharing sharing = fastPath ? RowSharing.of(parsed) : RowSharing.NONE;
        long rulesOnRows = RowSharing.rulesOnRows(parsed);
        List<String> inlined = sharing == RowSharing.NONE ? List.of() : Inlining.apply(parsed);
        ModelCompiler.Result result = compile(parsed);
        if (!result.problems().isEmpty() && !inlined.isEmpty()) {
            // Only the rules as they were written can be said to have an error.
            inlined = List.of();
            result = compile(parse(files));
        }
        if (!result.problems().isEmpty()) {
            throw CompileErrors.ofCompilation(files, result.problems().get(0));
        }
        boolean allInlined = !inlined.isEmpty() && inlined.size() == rulesOnRows;
        CompiledRules compiled =
                new CompiledRules(result.classes(), allInlined ? RowSharing.ALL_INLINED : sharing, inlined);
        if (result.used().stream().allMatch(name -> STABLE_PACKAGES.stream().anyMatch(name::startsWith))) {
            cache.write(keyOf(files, fastPath), compiled::writeTo);
        }
        return compiled;
    }

    static List<ParsedRules> parse(List<RuleFile> files) {
        return files.stream().map(ParsedRules::of).toList();
    }

    static ModelCompiler.Result compile(List<ParsedRules> files) {
        return ModelCompiler.compile(files.stream().map(ParsedRules::tree).toList());
    }

    private static void refuseTimers(ParsedRules file) {
        for (RuleDescr rule : file.rules()) {
            for (String attribute : WALL_CLOCK_ATTRIBUTES) {
                if (rule.getAttributes().containsKey(attribute) || file.tree().getAttribute(attribute) != null) {
                    throw file.placeAt(rule.getLine())
                            .problem(
                                    "rule " + Names.quote(rule.getName()) + " has '" + attribute
                                            + "', which goes by the computer's clock and not by the data's. Remove it. To look at earlier rows, declare a window under 'history' in the profile.");
                }
            }
        }
    }
}
