package org.solqc.mutation;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solqc.engine.session.RuleMonitor;
import org.solqc.engine.session.RuleSet;
import org.solqc.facts.Numbers;
import org.solqc.support.text.Decimals;
import org.solqc.support.yaml.YamlValue;

/** A fact for the rules that gives the answers of an example, and notes what the rules make of it. */
final class MadeUpFact implements InvocationHandler {
    private final YamlValue answers;
    private final String prefix;
    private final Numbers numbers;
    private final Set<String> effects;
    private Object previous;

    private MadeUpFact(YamlValue answers, String prefix, Numbers numbers, Set<String> effects) {
        this.answers = answers;
        this.prefix = prefix;
        this.numbers = numbers;
        this.effects = effects;
    }

    /** A fact's keys are a method's name and its arguments, with spaces between. Each fact is the next one's {@code previous}. */
    static List<String> effectsOf(RuleSet rules, List<YamlValue> examples, Numbers numbers) {
        Set<String> effects = new TreeSet<>();
        List<Object> facts = new ArrayList<>();
        for (YamlValue example : examples) {
            MadeUpFact fact = new MadeUpFact(example, "", numbers, effects);
            fact.previous = facts.isEmpty() ? null : facts.get(facts.size() - 1);
            try {
                facts.add(fact.as(
                        Class.forName("org.solqc.facts." + example.get("fact").text())));
            } catch (ClassNotFoundException e) {
                throw new IllegalArgumentException(e);
            }
        }
        rules.fire(facts, new RuleMonitor());
        return List.copyOf(effects);
    }

    private String given(String key) {
        return answers.find(prefix + key).map(YamlValue::text).orElse(null);
    }

    private Object as(Class<?> type) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this);
    }

    private double step() {
        return Double.parseDouble(Objects.requireNonNullElse(given("stepMinutes"), "1"));
    }

    @Override
    public Object invoke(Object self, Method method, Object[] given) {
        List<Object> arguments = given == null ? List.of() : List.of(given);
        String name = method.getName();
        switch (name) {
            case "symptom" -> {
                if (!arguments.isEmpty()) {
                    effects.add((arguments.contains(false) ? "not " : "") + arguments.get(0));
                    return null;
                }
            }
            case "diagnose" -> effects.add(arguments.get(0) + ": " + arguments.get(1) + " " + arguments.get(3));
            case "between", "fill" -> {
                effects.add(name + " "
                        + arguments.stream()
                                .map(each -> each instanceof Double number
                                        ? String.valueOf(Math.rint(100 * number) / 100)
                                        : each)
                                .toList());
                return null;
            }
            case "mark", "markIfChecked", "blame", "about" ->
                effects.add(name.replace("IfChecked", "") + " " + arguments.get(0));
            case "harm", "atMost" -> effects.add(name + " " + Decimals.significant((Double) arguments.get(0), 3));
            default -> {}
        }
        return switch (name) {
            case "hashCode" -> System.identityHashCode(self);
            case "equals" -> System.identityHashCode(self) == System.identityHashCode(arguments.get(0));
            case "number" -> numbers.number((String) arguments.get(0));
            case "canMark" -> true;
            case "subHourly" -> step() < 60;
            case "hourly" -> step() == 60;
            case "subDaily" -> step() <= 60;
            case "daily" -> step() == 1440;
            case "monthly" -> false;
            case "toString", "when", "unitFor" -> "";
            case "covers" -> "true".equals(given(name));
            case "cause" -> given(name) != null && ((String) arguments.get(0)).contains(given(name)) ? given(name) : "";
            case "previous" ->
                "true".equals(given(name))
                        ? new MadeUpFact(answers, prefix + "previous ", numbers, effects).as(method.getReturnType())
                        : previous;
            default ->
                answer(
                        method.getReturnType(),
                        Stream.concat(Stream.of(name), arguments.stream().map(String::valueOf))
                                .collect(Collectors.joining(" ")));
        };
    }

    private Object answer(Class<?> type, String key) {
        if (type.isInterface()) {
            return as(type);
        }
        String text = given(key);
        return switch (type.getSimpleName()) {
            case "double" -> text == null ? Double.NaN : Double.parseDouble(text);
            case "int" -> text == null ? 0 : Integer.parseInt(text);
            case "boolean" -> "true".equals(text);
            default -> Objects.requireNonNullElse(text, "");
        };
    }
}
