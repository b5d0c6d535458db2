package org.solqc.engine.drools;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.drools.core.base.accumulators.NumericMaxAccumulateFunction;
import org.drools.core.base.accumulators.NumericMinAccumulateFunction;
import org.drools.model.functions.Operator;
import org.drools.model.operators.ContainsOperator;
import org.drools.model.operators.ExcludesOperator;
import org.drools.model.operators.InOperator;
import org.drools.model.operators.MemberOfOperator;
import org.drools.modelcompiler.util.EvaluationUtil;
import org.jspecify.annotations.Nullable;

/**
 * The operators of a rule's condition, comparing numbers as Java does: a missing value (NaN) is not below, above or equal
 * to anything, and -0.0 is 0. Drools' own would hold {@code value("ghi") >= 50} true for a missing value, and throw at
 * {@code value("ghi") in (1, 2)}. The Java that Drools generates calls these in their place.
 */
@SuppressWarnings({"rawtypes", "unchecked"}) // Each method must have the signature of the one that it hides.
public final class Comparisons extends EvaluationUtil {
    public static final Operator<Object, Object> IN = new Membership("in", Comparisons::isAmong);
    public static final Operator<Object, Object> MEMBER_OF =
            new Membership("memberOf", (value, right) -> contains(right[0], value));
    public static final Operator<Object, Object> CONTAINS =
            new Membership("contains", (left, right) -> contains(left, right[0]));
    public static final Operator<Object, Object> EXCLUDES =
            new Membership("excludes", (left, right) -> !contains(left, right[0]));

    private static final String OURS = Comparisons.class.getName();

    /** How generated Java names Drools' operators, and how it is to name ours. */
    static final Map<String, String> REPLACEMENTS = Map.of(
            EvaluationUtil.class.getName() + ".",
            OURS + ".",
            InOperator.class.getName() + ".INSTANCE",
            OURS + ".IN",
            MemberOfOperator.class.getName() + ".INSTANCE",
            OURS + ".MEMBER_OF",
            ContainsOperator.class.getName() + ".INSTANCE",
            OURS + ".CONTAINS",
            ExcludesOperator.class.getName() + ".INSTANCE",
            OURS + ".EXCLUDES",
            NumericMaxAccumulateFunction.class.getName(),
            Extremes.Largest.class.getCanonicalName(),
            NumericMinAccumulateFunction.class.getName(),
            Extremes.Smallest.class.getCanonicalName());

    private record Membership(String name, BiPredicate<Object, Object[]> holds)
            implements Operator.MultipleValue<Object, Object> {
        @Override
        public boolean eval(Object left, Object[] right) {
            return holds.test(left, right);
        }

        @Override
        public String getOperatorName() {
            return name;
        }
    }

    private Comparisons() {}

    public static boolean greaterThanNumbers(@Nullable Number left, @Nullable Number right) {
        return valueOf(left) > valueOf(right);
    }

    public static boolean lessThanNumbers(@Nullable Number left, @Nullable Number right) {
        return valueOf(left) < valueOf(right);
    }

    public static boolean greaterOrEqualNumbers(@Nullable Number left, @Nullable Number right) {
        return valueOf(left) >= valueOf(right);
    }

    public static boolean lessOrEqualNumbers(@Nullable Number left, @Nullable Number right) {
        return valueOf(left) <= valueOf(right);
    }

    // Drools calls the rest where it cannot tell from an operand's type that it is a number.

    public static boolean areNullSafeEquals(@Nullable Object left, @Nullable Object right) {
        return areKnown(left, right) && Objects.equals(unsigned(left), unsigned(right));
    }

    public static boolean greaterThan(@Nullable Comparable left, @Nullable Comparable right) {
        return areKnown(left, right) && EvaluationUtil.greaterThan(unsigned(left), unsigned(right));
    }

    public static boolean greaterThan(@Nullable Object left, @Nullable Comparable right) {
        return areKnown(left, right) && EvaluationUtil.greaterThan(unsigned(left), unsigned(right));
    }

    public static boolean greaterThan(@Nullable Comparable left, @Nullable Object right) {
        return areKnown(left, right) && EvaluationUtil.greaterThan(unsigned(left), unsigned(right));
    }

    public static boolean greaterOrEqual(@Nullable Comparable left, @Nullable Comparable right) {
        return areKnown(left, right) && EvaluationUtil.greaterOrEqual(unsigned(left), unsigned(right));
    }

    public static boolean greaterOrEqual(@Nullable Object left, @Nullable Comparable right) {
        return areKnown(left, right) && EvaluationUtil.greaterOrEqual(unsigned(left), unsigned(right));
    }

    public static boolean greaterOrEqual(@Nullable Comparable left, @Nullable Object right) {
        return areKnown(left, right) && EvaluationUtil.greaterOrEqual(unsigned(left), unsigned(right));
    }

    public static boolean lessThan(@Nullable Comparable left, @Nullable Comparable right) {
        return areKnown(left, right) && EvaluationUtil.lessThan(unsigned(left), unsigned(right));
    }

    public static boolean lessThan(@Nullable Object left, @Nullable Comparable right) {
        return areKnown(left, right) && EvaluationUtil.lessThan(unsigned(left), unsigned(right));
    }

    public static boolean lessThan(@Nullable Comparable left, @Nullable Object right) {
        return areKnown(left, right) && EvaluationUtil.lessThan(unsigned(left), unsigned(right));
    }

    public static boolean lessOrEqual(@Nullable Comparable left, @Nullable Comparable right) {
        return areKnown(left, right) && EvaluationUtil.lessOrEqual(unsigned(left), unsigned(right));
    }

    public static boolean lessOrEqual(@Nullable Object left, @Nullable Comparable right) {
        return areKnown(left, right) && EvaluationUtil.lessOrEqual(unsigned(left), unsigned(right));
    }

    public static boolean lessOrEqual(@Nullable Comparable left, @Nullable Object right) {
        return areKnown(left, right) && EvaluationUtil.lessOrEqual(unsigned(left), unsigned(right));
    }

    /** Null for a missing value, which Drools then finds neither below, above nor equal to a number. */
    public static @Nullable BigDecimal toBigDecimal(@Nullable Object number) {
        return isMissing(number) ? null : EvaluationUtil.toBigDecimal(number);
    }

    private static boolean contains(Object container, Object value) {
        if (value instanceof Double && container instanceof Collection<?> items) {
            return items.stream().anyMatch(item -> isItem(value, item));
        }
        return ContainsOperator.INSTANCE.eval(container, value);
    }

    private static boolean isAmong(@Nullable Object value, Object[] items) {
        for (Object item : items) {
            boolean texts = value instanceof String && item instanceof String;
            if (texts ? Objects.equals(value, item) : isItem(value, item)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isItem(@Nullable Object value, @Nullable Object item) {
        if (value instanceof Number first
                && item instanceof Number second
                && (value instanceof Double || item instanceof Double)) {
            return first.doubleValue() == second.doubleValue();
        }
        return InOperator.INSTANCE.eval(value, new @Nullable Object[] {item});
    }

    static boolean isMissing(@Nullable Object value) {
        return value instanceof Double number && number.isNaN();
    }

    private static boolean areKnown(@Nullable Object left, @Nullable Object right) {
        return !isMissing(left) && !isMissing(right);
    }

    /** The value, with 0 for -0.0. */
    private static <T> @Nullable T unsigned(@Nullable T value) {
        return Double.valueOf(-0.0).equals(value) ? (T) Double.valueOf(0) : value;
    }

    private static double valueOf(@Nullable Number number) {
        return number == null ? Double.NaN : number.doubleValue();
    }
}
