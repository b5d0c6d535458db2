package org.solqc.diagnosis.conclusion;

/** What a rule has said of a day or an incident. */
public record Symptom(String name, String variables, boolean present, double measure) {}
