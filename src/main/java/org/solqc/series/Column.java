package org.solqc.series;

/**
 * A variable of a series, with the header and unit it has in the input. Internal.
 *
 * @param standardUnit the unit that rules see
 * @param model the variable that the profile declares it to be like, or else itself
 * @param text whether it holds text, such as a logger's status
 */
public record Column(String variable, String header, Unit unit, Unit standardUnit, String model, boolean text) {
    /** Its header in output, which names any unit but the standard one. */
    public String heading() {
        return variable + unitInHeading();
    }

    /** That of its raw values. */
    public String rawHeading() {
        return variable + RawValues.SUFFIX + unitInHeading();
    }

    private String unitInHeading() {
        return unit.equals(standardUnit) ? "" : " [" + unit + "]";
    }

    /** The same column under the name of another variable. */
    public Column named(String other) {
        return new Column(other, header, unit, standardUnit, model, text);
    }

    /** Whether it is zero by night, as shortwave is also on a tilted plane. */
    public boolean followsSun() {
        return Variables.followsSun(model);
    }

    /** Whether it comes from the sun, and so is zero by night. */
    public boolean isShortwave() {
        return Variables.isShortwave(model);
    }

    /** A value of an interval of so many seconds, from the input's unit to the one that rules see. */
    public double toStandard(double value, double seconds) {
        if (unit.equals(standardUnit)) {
            return value;
        }
        return standardUnit.isStandard() ? unit.toStandard(value, seconds) : unit.to(standardUnit, value, seconds);
    }

    /** The reverse of {@link #toStandard}. */
    public double fromStandard(double value, double seconds) {
        return unit.fromStandard(standardUnit.isStandard() ? value : standardUnit.toStandard(value, seconds), seconds);
    }
}
