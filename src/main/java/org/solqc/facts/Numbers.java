package org.solqc.facts;

/** Access to the profile's parameters. */
public interface Numbers {
    /** The parameter with this name. An unknown name stops the run with an error. */
    double number(String name);
}
