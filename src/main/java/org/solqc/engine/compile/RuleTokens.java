package org.solqc.engine.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.drools.drl.parser.lang.DRL6Lexer;

/** A piece of DRL as Drools' lexer splits it. Drools' parser leaves what a rule does as text, so that is read from here. */
final class RuleTokens {
    private static final Set<String> FACT_CHANGES =
            Set.of("insert", "insertLogical", "insertAsync", "update", "modify", "delete", "retract");
    private static final Set<String> SESSION_NAMES = Set.of("drools", "kcontext");

    private final List<CommonToken> words = new ArrayList<>();
    private final List<CommonToken> comments = new ArrayList<>();

    RuleTokens(String text) {
        DRL6Lexer lexer = new DRL6Lexer(new ANTLRStringStream(text));
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            if (token.getChannel() == Token.DEFAULT_CHANNEL) {
                words.add((CommonToken) token);
            } else if (token.getType() != DRL6Lexer.WS) {
                comments.add((CommonToken) token);
            }
        }
    }

    /** All tokens but spaces and comments. */
    List<CommonToken> words() {
        return words;
    }

    List<CommonToken> comments() {
        return comments;
    }

    /** The text of a token, or the empty string beyond either end. */
    String at(int index) {
        return index >= 0 && index < words.size() ? words.get(index).getText() : "";
    }

    boolean isString(int index) {
        return words.get(index).getType() == DRL6Lexer.STRING;
    }

    /** A name, a number or a text, as opposed to an operator or a bracket. */
    boolean isOperand(int index) {
        return isString(index) || at(index).chars().anyMatch(Character::isJavaIdentifierPart);
    }

    boolean isWholeNumber(int index) {
        return index >= 0 && index < words.size() && words.get(index).getType() == DRL6Lexer.DECIMAL;
    }

    IntStream indexes() {
        return IntStream.range(0, words.size());
    }

    boolean has(String word) {
        return indexes().anyMatch(i -> at(i).equals(word));
    }

    boolean changesFacts() {
        return indexes()
                .anyMatch(i -> FACT_CHANGES.contains(at(i))
                        && at(i + 1).equals("(")
                        && (!at(i - 1).equals(".") || SESSION_NAMES.contains(at(i - 2))));
    }

    boolean namesTheSession() {
        return SESSION_NAMES.stream().anyMatch(this::has);
    }

    /** Whether it uses {@code drools} for more than to ask which rule this is. */
    boolean steersTheSession() {
        return indexes()
                .anyMatch(i -> SESSION_NAMES.contains(at(i)) && !at(i + 2).equals("getRule"));
    }

    /** The names that a bracket follows. */
    Set<String> calls() {
        return callIndexes().mapToObj(this::at).collect(Collectors.toSet());
    }

    /** The calls that have no dot in front of them, but for Java's own words. */
    Set<String> functionsCalled() {
        return callIndexes()
                .filter(i -> !at(i - 1).matches("\\.|new") && !at(i).matches("if|for|while|switch|catch|return"))
                .mapToObj(this::at)
                .collect(Collectors.toSet());
    }

    /** Whether it calls a static method of any class but these. */
    boolean callsOnAClass(Set<String> except) {
        return callIndexes()
                .anyMatch(i -> at(i - 1).equals(".") && at(i - 2).matches("[A-Z].*") && !except.contains(at(i - 2)));
    }

    private IntStream callIndexes() {
        return indexes().filter(i -> at(i + 1).equals("(") && words.get(i).getType() == DRL6Lexer.ID);
    }
}
