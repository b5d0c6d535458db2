package org.solqc.engine.compile;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.runtime.CommonToken;
import org.drools.drl.ast.descr.RuleDescr;
import org.solqc.error.Place;
import org.solqc.profile.Location;
import org.solqc.profile.RuleFile;
import org.solqc.support.UserCache;

/** Tells a profile what its rule files hold. That is cached, so that a run on unchanged rules starts no parser. */
public final class RuleOutlines implements RuleFile.Parser {
    private static final Set<String> EFFECTS = Set.of("between", "atLeast", "atMost", "require", "warn");

    private final UserCache cache;

    public RuleOutlines(UserCache cache) {
        this.cache = cache;
    }

    @Override
    public RuleFile parse(Location location, String text) {
        List<String> key = List.of("outline", text);
        return cache.read(key, in -> read(location, text, in)).orElseGet(() -> {
            RuleFile file = outline(ParsedRules.parse(location, text));
            cache.write(key, out -> write(file, out));
            return file;
        });
    }

    private static RuleFile outline(ParsedRules parsed) {
        RuleTokens tokens = new RuleTokens(parsed.text());
        RuleSlips.requireNoneThatCompiles(parsed, tokens);
        List<RuleFile.Rule> rules = new ArrayList<>();
        for (RuleDescr rule : parsed.rules()) {
            int[] own = tokens.indexes()
                    .filter(i -> tokens.words().get(i).getStartIndex() >= rule.getStartCharacter()
                            && tokens.words().get(i).getStartIndex() < rule.getEndCharacter())
                    .toArray();
            rules.add(new RuleFile.Rule(
                    rule.getName(),
                    parsed.placeAt(rule.getLine()),
                    conditionOf(rule, tokens, own),
                    ParsedRules.actionsOf(rule).changesFacts(),
                    literals(parsed, tokens, Arrays.stream(own)),
                    RowSharing.factsNeededBy(rule),
                    hasEffect(rule, parsed),
                    Arrays.stream(own).mapToObj(tokens::at).anyMatch(List.of("isNaN", "isFinite")::contains)));
        }
        return new RuleFile(
                parsed.location(),
                parsed.text(),
                parsed.packageName(),
                rules,
                literals(parsed, tokens, tokens.indexes()),
                tokens.calls());
    }

    private static boolean hasEffect(RuleDescr rule, ParsedRules parsed) {
        RuleTokens actions = ParsedRules.actionsOf(rule);
        boolean isParent =
                parsed.rules().stream().anyMatch(other -> rule.getName().equals(other.getParentName()));
        return rule.isQuery() || isParent || actions.namesTheSession() || hasEffect(actions, parsed, new HashSet<>());
    }

    /** A function of another file, or a method of a class that we do not know, may have any effect. */
    private static boolean hasEffect(RuleTokens code, ParsedRules parsed, Set<String> seen) {
        if (!Collections.disjoint(code.calls(), EFFECTS)
                || code.callsOnAClass(Set.of("Math", "Double", "String", "System"))) {
            return true;
        }
        return code.functionsCalled().stream()
                .filter(seen::add)
                .anyMatch(name -> parsed.tree().getFunctions().stream()
                        .filter(function -> function.getName().equals(name))
                        .map(function -> hasEffect(new RuleTokens(function.getBody()), parsed, seen))
                        .reduce(Boolean::logicalOr)
                        .orElse(true));
    }

    /** The tokens from after {@code when} to the rule's {@code then}, with one space wherever the file has any. */
    private static String conditionOf(RuleDescr rule, RuleTokens tokens, int[] own) {
        StringBuilder text = new StringBuilder();
        Arrays.stream(own)
                .dropWhile(i -> !tokens.at(i).equals("when"))
                .skip(1)
                .takeWhile(i -> isBeforeThen(tokens.words().get(i), rule))
                .forEach(i -> {
                    boolean adjoins = tokens.words().get(i - 1).getStopIndex() + 1
                            == tokens.words().get(i).getStartIndex();
                    text.append(adjoins ? "" : " ").append(tokens.at(i));
                });
        return text.toString().strip();
    }

    private static boolean isBeforeThen(CommonToken token, RuleDescr rule) {
        return token.getLine() < rule.getConsequenceLine()
                || (token.getLine() == rule.getConsequenceLine()
                        && token.getCharPositionInLine() < rule.getConsequencePattern());
    }

    private static List<RuleFile.Literal> literals(ParsedRules parsed, RuleTokens tokens, IntStream indexes) {
        Set<String> functions = parsed.functionNames();
        return indexes.filter(tokens::isString)
                .mapToObj(i -> {
                    String method =
                            tokens.at(i - 1).equals("(") && tokens.at(i + 1).equals(")") ? tokens.at(i - 2) : "";
                    // The file's own function may share its name with a method of a fact.
                    boolean ownFunction =
                            functions.contains(method) && !tokens.at(i - 3).equals(".");
                    return new RuleFile.Literal(
                            tokens.at(i).substring(1, tokens.at(i).length() - 1),
                            ownFunction ? "" : method,
                            parsed.placeAt(tokens.words().get(i).getLine()));
                })
                .toList();
    }

    private static void write(RuleFile file, DataOutputStream out) throws IOException {
        out.writeUTF(file.packageName());
        out.writeInt(file.rules().size());
        for (RuleFile.Rule rule : file.rules()) {
            out.writeUTF(rule.name());
            out.writeLong(rule.place().line());
            out.writeUTF(rule.condition());
            out.writeBoolean(rule.changesFacts());
            write(rule.literals(), out);
            CompiledRules.writeTexts(rule.facts(), out);
            out.writeBoolean(rule.hasEffect());
            out.writeBoolean(rule.looksForNaN());
        }
        write(file.literals(), out);
        CompiledRules.writeTexts(List.copyOf(file.calls()), out);
    }

    private static void write(List<RuleFile.Literal> literals, DataOutputStream out) throws IOException {
        out.writeInt(literals.size());
        for (RuleFile.Literal literal : literals) {
            out.writeUTF(literal.text());
            out.writeUTF(literal.method());
            out.writeLong(literal.place().line());
        }
    }

    private static RuleFile read(Location location, String text, DataInputStream in) throws IOException {
        String file = location.toString();
        String packageName = in.readUTF();
        List<RuleFile.Rule> rules = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            rules.add(new RuleFile.Rule(
                    in.readUTF(),
                    new Place(file, in.readLong()),
                    in.readUTF(),
                    in.readBoolean(),
                    readLiterals(file, in),
                    CompiledRules.readTexts(in),
                    in.readBoolean(),
                    in.readBoolean()));
        }
        return new RuleFile(
                location, text, packageName, rules, readLiterals(file, in), Set.copyOf(CompiledRules.readTexts(in)));
    }

    private static List<RuleFile.Literal> readLiterals(String file, DataInputStream in) throws IOException {
        List<RuleFile.Literal> literals = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            literals.add(new RuleFile.Literal(in.readUTF(), in.readUTF(), new Place(file, in.readLong())));
        }
        return literals;
    }
}
