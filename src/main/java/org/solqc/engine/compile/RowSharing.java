package org.solqc.engine.compile;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.drools.drl.ast.descr.AndDescr;
import org.drools.drl.ast.descr.BaseDescr;
import org.drools.drl.ast.descr.ConditionalElementDescr;
import org.drools.drl.ast.descr.EvalDescr;
import org.drools.drl.ast.descr.ExistsDescr;
import org.drools.drl.ast.descr.FromDescr;
import org.drools.drl.ast.descr.NotDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.PatternDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.solqc.facts.Dataset;
import org.solqc.facts.Row;

/**
 * Whether rows may share a Drools session. A rule means what it does when its session holds one row and the dataset, and
 * nothing else. Many rows go into one session only if no rule could tell the difference.
 */
public enum RowSharing {
    /** Each row has a session to itself, with the dataset. */
    NONE,
    /** Rows share a session with the dataset, which some rule joins them to. */
    WITH_DATASET,
    /** Rows share a session, and need nothing else in it. */
    ROWS_ALONE,
    /** Every rule on a row is inlined, so rows only pass through the session's conditions and are never matched. */
    ALL_INLINED;

    /** The attributes that bear on each match by itself. Groups, for one, let a match cancel those of other rows. */
    private static final Set<String> OF_ONE_MATCH =
            Set.of("salience", "dialect", "no-loop", "enabled", "date-effective", "date-expires");

    static RowSharing of(List<ParsedRules> files) {
        List<RuleDescr> rules =
                files.stream().flatMap(file -> file.rules().stream()).toList();
        if (!files.stream().allMatch(file -> keepsNoState(file.tree()))
                || !rules.stream().allMatch(RowSharing::seesOneRowAtMost)) {
            return NONE;
        }
        boolean joins = rules.stream()
                .map(rule -> conjuncts(rule.getLhs()).toList())
                .anyMatch(parts -> parts.size() > 1 && parts.stream().anyMatch(RowSharing::isRow));
        return joins ? WITH_DATASET : ROWS_ALONE;
    }

    /** The simple names of the types that a rule's own patterns match, but for those under not, or, from and the like. */
    static List<String> factsNeededBy(RuleDescr rule) {
        return conjuncts(rule.getLhs())
                .flatMap(part -> part instanceof PatternDescr pattern && pattern.getSource() == null
                        ? Stream.of(pattern.getObjectType())
                        : Stream.empty())
                .map(type -> type.replace(Row.class.getPackageName() + ".", ""))
                .toList();
    }

    static long rulesOnRows(List<ParsedRules> files) {
        return files.stream()
                .flatMap(file -> file.rules().stream())
                .filter(rule -> conjuncts(rule.getLhs()).anyMatch(RowSharing::isRow))
                .count();
    }

    private static boolean keepsNoState(PackageDescr file) {
        return file.getGlobals().isEmpty()
                && file.getTypeDeclarations().isEmpty()
                && file.getWindowDeclarations().isEmpty()
                && file.getAttributes().stream().allMatch(attribute -> OF_ONE_MATCH.contains(attribute.getName()));
    }

    private static boolean seesOneRowAtMost(RuleDescr rule) {
        RuleTokens actions = ParsedRules.actionsOf(rule);
        return !rule.isQuery()
                && !rule.hasParent()
                && OF_ONE_MATCH.containsAll(rule.getAttributes().keySet())
                && !actions.changesFacts()
                && !actions.steersTheSession()
                && conjuncts(rule.getLhs()).filter(RowSharing::isRow).count() <= 1
                && conjuncts(rule.getLhs()).allMatch(part -> isRow(part) || seesNoRow(part));
    }

    private static Stream<BaseDescr> conjuncts(BaseDescr condition) {
        return condition instanceof AndDescr and
                ? and.getDescrs().stream().flatMap(RowSharing::conjuncts)
                : Stream.of(condition);
    }

    static boolean isRow(BaseDescr condition) {
        return isFact(condition, Row.class);
    }

    private static boolean isFact(BaseDescr condition, Class<?> type) {
        return condition instanceof PatternDescr pattern
                && pattern.getSource() == null
                && pattern.getBehaviors().isEmpty()
                && List.of(type.getSimpleName(), type.getName()).contains(pattern.getObjectType());
    }

    /** Only what is known to be harmless counts, so that a construct that we never thought of is run the safe way. */
    private static boolean seesNoRow(BaseDescr condition) {
        if (condition instanceof NotDescr || condition instanceof ExistsDescr || condition instanceof AndDescr) {
            return ((ConditionalElementDescr) condition).getDescrs().stream().allMatch(RowSharing::seesNoRow);
        }
        return condition instanceof EvalDescr
                || isFact(condition, Dataset.class)
                || (condition instanceof PatternDescr pattern && pattern.getSource() instanceof FromDescr);
    }
}
