package org.solqc.series;

/** A variable of a series, with the header and unit it has in the input. Internal. */
public record Column(String variable, String header, Unit unit) {
    /** Its header in output, which names any unit but the standard one. */
    public String heading() {
        return unit.isStandard() ? variable : variable + " [" + unit + "]";
    }

    /** The unit that rules see. */
    public Unit standardUnit() {
        return Unit.standard(unit.quantity());
    }
}
