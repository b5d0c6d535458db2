package org.solqc.lint;

import org.solqc.error.Place;

/** Something that is doubtful at a line of a profile or a rule file. */
public record LintRemark(Place place, String text) {
    /** For a summary, which is the same wherever the files lie. */
    String withoutFolder() {
        return new Place(place.file().replaceFirst(".*[/\\\\]", ""), place.line()).remark(text);
    }

    @Override
    public String toString() {
        return place.remark(text);
    }
}
