package org.solqc.engine;

import java.nio.charset.StandardCharsets;
import org.drools.modelcompiler.util.EvaluationUtil;
import org.jspecify.annotations.Nullable;

/**
 * The comparisons of a rule's condition. Drools ranks NaN above every number, so {@code value("ghi") > 50} would hold
 * for a missing value; compiled rules are pointed at this class, in which it does not. Internal.
 */
public final class Comparisons extends EvaluationUtil {
    private Comparisons() {}

    /** A compiled rule's class with this one in place of Drools' own; a name in a class file is its length, then itself. */
    static byte[] usedBy(byte[] classFile) {
        return new String(classFile, StandardCharsets.ISO_8859_1)
                .replace(constant(EvaluationUtil.class), constant(Comparisons.class))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String constant(Class<?> type) {
        return "\1\0" + (char) type.getName().length() + type.getName().replace('.', '/');
    }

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

    private static double valueOf(@Nullable Number number) {
        return number == null ? Double.NaN : number.doubleValue();
    }
}
