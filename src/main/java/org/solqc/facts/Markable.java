package org.solqc.facts;

/** A day or some days, whose rows a diagnosis rule can mark as failing a check. */
public interface Markable {
    /** Whether the profile has this check, enabled and with {@code spans: true}. */
    boolean canMark(String check);

    /**
     * Marks the rows as failing a check that is declared with {@code spans: true}.
     *
     * @param variables those at fault, separated by spaces
     */
    Span mark(String check, String variables);

    /** As {@link #mark}, in a profile that {@linkplain #canMark has the check}. In any other it marks nothing. */
    Span markIfChecked(String check, String variables);

    /**
     * Fails nothing, but tells check rules which sensors are off in these rows, through {@link Row#blamed}.
     *
     * @param variables separated by spaces
     */
    Span blame(String variables);
}
