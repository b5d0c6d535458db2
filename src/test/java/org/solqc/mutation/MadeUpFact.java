package org.solqc.mutation;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solqc.engine.session.RuleMonitor;
import org.solqc.engine.session.RuleSet;
import org.solqc.support.text.Decimals;

/** A fact for the diagnosis rules that gives the answers of an example, and notes what the rules make of it. */
final class MadeUpFact implements InvocationHandler {
    private final Function<String, String> answers;
    private final ToDoubleFunction<String> numbers;
    private final Set<String> effects;

    private MadeUpFact(Function<String, String> answers, ToDoubleFunction<String> numbers, Set<String> effects) {
        this.answers = answers;
        this.numbers = numbers;
        this.effects = effects;
    }

    /** {@code answers} is asked for a method's name and its arguments, with spaces between. It gives null for nothing. */
    static List<String> effectsOf(
            RuleSet rules, String type, Function<String, String> answers, ToDoubleFunction<String> numbers) {
        Set<String> effects = new TreeSet<>();
        try {
            rules.fire(
                    List.of(new MadeUpFact(answers, numbers, effects).as(Class.forName("org.solqc.facts." + type))),
                    new RuleMonitor());
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException(type, e);
        }
        return List.copyOf(effects);
    }

    private Object as(Class<?> type) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this);
    }

    private double step() {
        return Double.parseDouble(Objects.requireNonNullElse(answers.apply("stepMinutes"), "1"));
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
            case "diagnose", "mark", "markIfChecked", "blame", "about" ->
                effects.add(name.replace("IfChecked", "") + " " + arguments.get(0));
            case "harm", "atMost" -> effects.add(name + " " + Decimals.significant((Double) arguments.get(0), 3));
            default -> {}
        }
        return switch (name) {
            case "hashCode" -> System.identityHashCode(self);
            case "equals" -> System.identityHashCode(self) == System.identityHashCode(arguments.get(0));
            case "number" -> numbers.applyAsDouble((String) arguments.get(0));
            case "canMark" -> true;
            case "subHourly" -> step() < 60;
            case "hourly" -> step() == 60;
            case "subDaily" -> step() <= 60;
            case "daily" -> step() == 1440;
            case "monthly", "covers" -> false;
            case "toString", "when", "cause", "unitFor" -> "";
            case "previous" ->
                "true".equals(answers.apply(name))
                        ? new MadeUpFact(
                                        key -> key.equals(name) ? null : answers.apply("previous " + key),
                                        numbers,
                                        effects)
                                .as(method.getReturnType())
                        : null;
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
        String text = answers.apply(key);
        return switch (type.getSimpleName()) {
            case "double" -> text == null ? Double.NaN : Double.parseDouble(text);
            case "int" -> text == null ? 0 : Integer.parseInt(text);
            case "boolean" -> "true".equals(text);
            default -> Objects.requireNonNullElse(text, "");
        };
    }
}
