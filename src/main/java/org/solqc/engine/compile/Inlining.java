package org.solqc.engine.compile;

import com.github.javaparser.ParseProblemException;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.DoubleLiteralExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.drools.drl.ast.descr.AndDescr;
import org.drools.drl.ast.descr.AttributeDescr;
import org.drools.drl.ast.descr.BaseDescr;
import org.drools.drl.ast.descr.ExprConstraintDescr;
import org.drools.drl.ast.descr.FunctionDescr;
import org.drools.drl.ast.descr.PatternDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.mvel.parser.DrlxParser;
import org.drools.mvel.parser.ast.expr.DrlNameExpr;
import org.drools.mvel.parser.ast.expr.DrlxExpression;
import org.solqc.facts.Row;

/**
 * The fast path: an optimisation that spares plain check rules the agenda. Queueing a match costs Drools several times
 * what a check's arithmetic does, and every check matches nearly every row. So plain rules become one condition that
 * never holds, {@code Row((domain1 && action1(this)) || (domain2 && action2(this)) ...)}, in which each action is the
 * rule's consequence as a function that returns false.
 *
 * <p>That changes only when a rule runs. No result depends on that, as long as no rule of the set changes a fact or steers
 * the agenda (see {@link RowSharing}), because a row keeps the worst outcome of each check in whatever order they come.
 */
final class Inlining {
    /** Java does not compile a very long method to machine code. */
    private static final int MOST_IN_ONE_CONDITION = 30;

    /** What means the same inside a longer condition. A binding, an inline cast or {@code mu > 0 && < 1} may not. */
    private static final Set<Class<?>> PLAIN_SYNTAX = Set.of(
            BinaryExpr.class,
            UnaryExpr.class,
            EnclosedExpr.class,
            MethodCallExpr.class,
            FieldAccessExpr.class,
            DrlNameExpr.class,
            ThisExpr.class,
            SimpleName.class,
            StringLiteralExpr.class,
            IntegerLiteralExpr.class,
            DoubleLiteralExpr.class);

    private static final String ENTER = "solqcEnter";

    private Inlining() {}

    /** Rewrites the parsed files of a set whose rows may share a session, and returns the names of the inlined rules. */
    static List<String> apply(List<ParsedRules> files) {
        List<String> names = files.stream()
                .flatMap(file -> file.rules().stream().map(rule -> file.packageName() + " " + rule.getName()))
                .toList();
        // Drools must still find two rules of one name, and a file's attributes hold for all files of its package.
        if (Set.copyOf(names).size() < names.size()
                || !files.stream()
                        .flatMap(file -> file.tree().getAttributes().stream())
                        .allMatch(Inlining::isFixedSalience)) {
            return List.of();
        }
        List<String> inlined = new ArrayList<>();
        // The files of one package share their imports and functions, so they can share a condition too.
        Map<String, List<String>> byPackage = new HashMap<>();
        int number = 0;
        for (ParsedRules file : files) {
            List<String> alternatives = byPackage.computeIfAbsent(file.packageName(), name -> new ArrayList<>());
            for (RuleDescr rule : List.copyOf(file.rules())) {
                if (isPlain(rule)) {
                    alternatives.add(inline(rule, number, file));
                    inlined.add(rule.getName());
                }
                number++;
            }
        }
        files.forEach(file ->
                addConditions(Objects.requireNonNullElse(byPackage.remove(file.packageName()), List.of()), file));
        return inlined;
    }

    private static boolean isPlain(RuleDescr rule) {
        List<BaseDescr> conditions = rule.getLhs().getDescrs();
        RuleTokens actions = ParsedRules.actionsOf(rule);
        return conditions.size() == 1
                && RowSharing.isRow(conditions.get(0))
                && conditions.get(0) instanceof PatternDescr row
                && row.getIdentifier() != null
                && row.getAnnotationNames().isEmpty()
                && row.getDescrs().stream().allMatch(constraint -> isPlain(constraint, row.getIdentifier()))
                && rule.getAttributes().values().stream().allMatch(Inlining::isFixedSalience)
                && rule.getAnnotationNames().isEmpty()
                && rule.getNamedConsequences().isEmpty()
                && !actions.namesTheSession()
                && !actions.has("return");
    }

    private static boolean isFixedSalience(AttributeDescr attribute) {
        return attribute.getName().equals("salience") && attribute.getValue().matches("-?\\d+");
    }

    private static boolean isPlain(BaseDescr constraint, String row) {
        if (!(constraint instanceof ExprConstraintDescr named) || named.getType() != ExprConstraintDescr.Type.NAMED) {
            return false;
        }
        try {
            DrlxExpression parsed = DrlxParser.parseExpression(
                    DrlxParser.buildDrlxParserWithArguments(List.of()), named.getExpression());
            List<Node> nodes = parsed.getExpr().stream().toList();
            RuleTokens tokens = new RuleTokens(named.getExpression());
            return parsed.getBind() == null
                    && nodes.stream().allMatch(node -> PLAIN_SYNTAX.contains(node.getClass()))
                    && isWhole(nodes, tokens)
                    && !tokens.has(row)
                    && !tokens.has("eval");
        } catch (ParseProblemException e) {
            return false;
        }
    }

    /** The parser of expressions stops without a word at an operator that it was not told of, such as {@code matches}. */
    private static boolean isWhole(List<Node> nodes, RuleTokens tokens) {
        return nodes.stream().filter(node -> node.getChildNodes().isEmpty()).count()
                == tokens.indexes().filter(tokens::isOperand).count();
    }

    /** Moves a rule's consequence into a function, and returns the rule's part of the condition. */
    private static String inline(RuleDescr rule, int number, ParsedRules file) {
        PatternDescr row = (PatternDescr) rule.getLhs().getDescrs().get(0);
        FunctionDescr action = new FunctionDescr("solqcRule" + number, "boolean");
        action.addParameter(row.getObjectType(), row.getIdentifier());
        action.setBody(rule.getConsequence() + "\nreturn false;");
        file.tree().addFunction(action);
        file.rules().removeIf(other -> other.getName().equals(rule.getName()));
        return row.getDescrs().stream()
                .map(constraint -> "(" + ((ExprConstraintDescr) constraint).getExpression() + ") && ")
                .collect(Collectors.joining(
                        "", "(" + ENTER + "(this, " + number + ") && ", action.getName() + "(this))"));
    }

    private static void addConditions(List<String> alternatives, ParsedRules file) {
        if (alternatives.isEmpty()) {
            return;
        }
        FunctionDescr tracking = new FunctionDescr(ENTER, "boolean");
        tracking.addParameter(Row.class.getName(), "row");
        tracking.addParameter("int", "rule");
        tracking.setBody("return " + InlinedRuleTracker.class.getName() + ".enter(row, rule);");
        file.tree().addFunction(tracking);
        for (int from = 0; from < alternatives.size(); from += MOST_IN_ONE_CONDITION) {
            List<String> some = alternatives.subList(from, Math.min(alternatives.size(), from + MOST_IN_ONE_CONDITION));
            PatternDescr row = new PatternDescr(Row.class.getName());
            row.addConstraint(new ExprConstraintDescr(
                    String.join(" || ", some) + " || !" + ENTER + "(this, " + InlinedRuleTracker.NONE + ")"));
            RuleDescr merged = new RuleDescr(ENTER + " " + from);
            // Without its package it would replace the rule of that name in another.
            merged.setNamespace(file.packageName());
            merged.setLhs(new AndDescr());
            merged.getLhs().addDescr(row);
            merged.setConsequence("");
            file.tree().addRule(merged);
        }
    }
}
