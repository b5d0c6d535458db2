package org.solqc.engine.drools;

import org.drools.core.base.accumulators.NumericMaxAccumulateFunction;
import org.drools.core.base.accumulators.NumericMinAccumulateFunction;

/**
 * The {@code max} and {@code min} of an {@code accumulate}, which a missing value makes NaN as it does a sum. Drools' own
 * would give NaN only if the missing value came first.
 */
@SuppressWarnings("serial") // Drools' functions are serializable, but sessions here are never stored.
public final class Extremes {
    private Extremes() {}

    /** In place of Drools' {@code max}. */
    public static final class Largest extends NumericMaxAccumulateFunction {
        @Override
        public void accumulate(MaxData found, Object value) {
            if (Comparisons.isMissing(value)) {
                init(found);
            }
            super.accumulate(found, value);
        }
    }

    /** In place of Drools' {@code min}. */
    public static final class Smallest extends NumericMinAccumulateFunction {
        @Override
        public void accumulate(MinData found, Object value) {
            if (Comparisons.isMissing(value)) {
                init(found);
            }
            super.accumulate(found, value);
        }
    }
}
