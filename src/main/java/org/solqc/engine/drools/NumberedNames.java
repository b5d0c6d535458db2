package org.solqc.engine.drools;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.NullLiteralExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Part of the fast path: gives each name in the generated Java a number. A rule looks up some names on every row, as in
 * {@code row.value("ghi")}. That becomes {@code NumberedCalls.value(row, 3, "ghi")}, and the row keeps the answer under 3.
 */
final class NumberedNames {
    private static final Set<String> METHODS = Set.of("has", "value", "number", "check");

    private static final Map<String, BinaryExpr.Operator> COMPARISONS = Map.of(
            "greaterThanNumbers",
            BinaryExpr.Operator.GREATER,
            "lessThanNumbers",
            BinaryExpr.Operator.LESS,
            "greaterOrEqualNumbers",
            BinaryExpr.Operator.GREATER_EQUALS,
            "lessOrEqualNumbers",
            BinaryExpr.Operator.LESS_EQUALS);

    private static final Set<String> ROW_METHODS =
            Set.of("value", "number", "mu", "i0", "toa", "zenith", "stepMinutes", "clearSky", "change");

    private final Map<String, Integer> numbers = new HashMap<>();

    private NumberedNames() {}

    /** The sources of one set of rules, by path. They do not compile if a rule calls such a method on a class of its own. */
    static Map<String, String> in(Map<String, String> sources) {
        NumberedNames names = new NumberedNames();
        Map<String, String> rewritten = new TreeMap<>();
        sources.forEach((path, java) -> rewritten.put(
                path,
                METHODS.stream().anyMatch(method -> java.contains("." + method + "(\""))
                        ? names.rewritten(java)
                        : java));
        return rewritten;
    }

    private String rewritten(String java) {
        ParseResult<CompilationUnit> parsed = new JavaParser().parse(java);
        if (!parsed.isSuccessful()) {
            return java;
        }
        CompilationUnit unit = parsed.getResult().orElseThrow();
        for (MethodCallExpr call : unit.findAll(MethodCallExpr.class)) {
            BinaryExpr.Operator operator = COMPARISONS.get(call.getNameAsString());
            // Drools would box both numbers.
            if (operator != null && call.getArguments().stream().allMatch(NumberedNames::isOfTheRowAlone)) {
                call.replace(new EnclosedExpr(new BinaryExpr(
                        new EnclosedExpr(call.getArgument(0).clone()),
                        new EnclosedExpr(call.getArgument(1).clone()),
                        operator)));
            }
        }
        if (unit.getImports().stream()
                .noneMatch(imported -> imported.getName().getIdentifier().equals("Math"))) {
            unit.findAll(MethodCallExpr.class).forEach(NumberedNames::sharePowerOfMu);
        }
        unit.findAll(MethodCallExpr.class).forEach(this::number);
        return unit.toString();
    }

    /** Arithmetic on numbers and on what the matched fact gives, which is never null. */
    private static boolean isOfTheRowAlone(Expression operand) {
        return operand.findAll(MethodCallExpr.class).stream()
                        .allMatch(call -> ROW_METHODS.contains(call.getNameAsString()))
                && operand.findAll(NameExpr.class).stream()
                        .allMatch(name -> name.getNameAsString().equals("_this"))
                && operand.findAll(NullLiteralExpr.class).isEmpty();
    }

    /** {@code Math.pow(row.mu(), x)} becomes a call whose last answer the row keeps. */
    private static void sharePowerOfMu(MethodCallExpr call) {
        if (call.getNameAsString().equals("pow")
                && call.getScope().map(Expression::toString).orElse("").equals("Math")
                && call.getArguments().size() == 2
                && call.getArgument(0) instanceof MethodCallExpr base
                && base.getNameAsString().equals("mu")
                && base.getArguments().isEmpty()
                && base.getScope().orElse(base) instanceof NameExpr row) {
            call.setScope(new NameExpr(NumberedCalls.class.getName()));
            call.setName("muToThe");
            call.setArgument(0, row.clone());
        }
    }

    private void number(MethodCallExpr call) {
        Optional<Expression> fact = call.getScope();
        if (fact.isPresent()
                && METHODS.contains(call.getNameAsString())
                && call.getArguments().size() == 1
                && call.getArgument(0) instanceof StringLiteralExpr name) {
            int number = numbers.computeIfAbsent(name.getValue(), key -> numbers.size());
            if (number < NumberedCalls.MOST_NAMES) {
                call.setScope(new NameExpr(NumberedCalls.class.getName()));
                call.setArguments(
                        new NodeList<>(fact.get(), new IntegerLiteralExpr(Integer.toString(number)), name.clone()));
            }
        }
    }
}
