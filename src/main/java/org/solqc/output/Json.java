package org.solqc.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.TextFiles;

/** A JSON object under construction, whose keys keep their order. NaN is written as null. */
public final class Json {
    private static final int FORMAT_VERSION = 1;

    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    /** A summary, which starts with the versions of its format and of solqc. */
    public static Json summary() {
        return new Json().put("format_version", FORMAT_VERSION).put("solqc_version", TextFiles.version());
    }

    /** Adds a number, a boolean, null, another {@code Json}, a map, a collection, or anything else as its text. */
    public Json put(String key, @Nullable Object value) {
        fields.put(key, value);
        return this;
    }

    public Json putAll(Json other) {
        fields.putAll(other.fields);
        return this;
    }

    static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    /** On one line. */
    public String compact() {
        return text(false);
    }

    /** Indented, and ending in a line feed. */
    @Override
    public String toString() {
        return text(true) + "\n";
    }

    private String text(boolean indented) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            if (indented) {
                Separators separators = Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator("")
                        .withObjectEmptySeparator("");
                DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
                json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter));
            }
            write(this, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof Json object) {
            write(object.fields, json);
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : map.entrySet()) {
                json.writeFieldName(String.valueOf(field.getKey()));
                write(field.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item, json);
            }
            json.writeEndArray();
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            json.writeNumber(
                    value instanceof Double ? Decimals.significant(number.doubleValue(), 10) : number.toString());
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else if (value == null || value instanceof Number) {
            json.writeNull();
        } else {
            json.writeString(value.toString());
        }
    }
}
