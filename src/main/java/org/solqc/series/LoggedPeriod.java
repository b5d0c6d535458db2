package org.solqc.series;

import java.util.List;

/**
 * A period that the operator knows to be bad. Internal.
 *
 * @param variables those affected; none stands for all
 * @param from epoch milliseconds, inclusive
 * @param to epoch milliseconds, exclusive
 */
public record LoggedPeriod(List<String> variables, long from, long to, String reason) {}
