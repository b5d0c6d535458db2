package org.solqc.series;

import java.util.List;

/**
 * What a profile says of a variable of its own. Internal.
 *
 * @param like the variable whose quantity, units and checks it shares; else empty
 * @param unit the unit in which rules see it, as it was typed; else empty
 * @param headers other headers that stand for it
 * @param optional whether a column that is unclear is left out with a warning, in place of stopping the run
 */
public record VariableDefinition(
        String name, String like, String unit, boolean text, List<String> headers, boolean optional) {
    public static VariableDefinition undescribed(String name) {
        return new VariableDefinition(name, "", "", false, List.of(), false);
    }
}
