package org.solqc.support.yaml;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.util.StringQuotingChecker;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;
import org.yaml.snakeyaml.DumperOptions;

/**
 * Writes a YAML file for people to read and edit. Jackson writes each entry, and so quotes what needs it; the comments,
 * which it cannot write, go between the entries.
 */
public final class YamlWriter {
    private static final int HINT_COLUMN = 20;
    private static final String INDENT = "  ";

    private final StringBuilder text = new StringBuilder();
    private final DumperOptions style = new DumperOptions();
    private final YAMLFactory factory;
    private String indent = "";

    /** Other readers of YAML take a bare 12:30 for a number. */
    private static final class QuotingOfColons extends StringQuotingChecker.Default {
        private static final long serialVersionUID = 1L;

        @Override
        public boolean needToQuoteValue(String value) {
            return value.contains(":") || super.needToQuoteValue(value);
        }
    }

    public YamlWriter() {
        style.setSplitLines(false);
        style.setIndicatorIndent(INDENT.length());
        style.setIndentWithIndicator(true);
        factory = YAMLFactory.builder()
                .dumperOptions(style)
                .stringQuotingChecker(new QuotingOfColons())
                .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
                .enable(YAMLGenerator.Feature.MINIMIZE_QUOTES)
                .build();
    }

    public YamlWriter comment(String line) {
        text.append(indent).append("# ").append(Names.printable(line)).append('\n');
        return this;
    }

    public YamlWriter blankLine() {
        text.append('\n');
        return this;
    }

    /** Adds a number, a boolean, null, a list, a map, or anything else as its text. */
    public YamlWriter put(String key, @Nullable Object value) {
        entry(key, value)
                .lines()
                .forEach(line -> text.append(indent).append(line).append('\n'));
        return this;
    }

    /** Adds a list with one line for each item. */
    public YamlWriter putLines(String key, Collection<? extends @Nullable Object> items) {
        return section(
                key,
                () -> items.forEach(item ->
                        text.append(indent).append("- ").append(line(item)).append('\n')));
    }

    /** A map of single values and lists, on one line. */
    public String line(@Nullable Object map) {
        return entry("item", map).substring("item:".length()).strip();
    }

    /** Adds a single value with a hint beside it. Null leaves a blank to fill in. */
    public YamlWriter put(String key, @Nullable Object value, String hint) {
        return hinted(
                indent + (value == null ? keyAlone(key) : entry(key, value).strip()), hint);
    }

    /** Adds a key that counts only once the # in front of it is removed. */
    public YamlWriter suggest(String key, String hint) {
        return hinted("#" + indent + keyAlone(key), hint);
    }

    private YamlWriter hinted(String line, String hint) {
        text.append(line + " ".repeat(Math.max(1, HINT_COLUMN - line.length())) + "# " + hint + "\n");
        return this;
    }

    /** Adds a key whose own entries and comments {@code content} writes. */
    public YamlWriter section(String key, Runnable content) {
        text.append(indent).append(keyAlone(key)).append('\n');
        indent += INDENT;
        content.run();
        indent = indent.substring(INDENT.length());
        return this;
    }

    private String keyAlone(String key) {
        String entry = entry(key, null);
        return entry.substring(0, entry.lastIndexOf(':') + 1);
    }

    private String entry(String key, @Nullable Object value) {
        StringWriter entry = new StringWriter();
        try (JsonGenerator generator = factory.createGenerator(entry)) {
            style.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
            generator.writeStartObject();
            generator.writeFieldName(key);
            write(value, generator);
            generator.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entry.toString();
    }

    private void write(@Nullable Object value, JsonGenerator generator) throws IOException {
        if (value instanceof Map<?, ?> map) {
            chooseStyle(map.values());
            generator.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                generator.writeFieldName(String.valueOf(entry.getKey()));
                write(entry.getValue(), generator);
            }
            generator.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            chooseStyle(items);
            generator.writeStartArray();
            for (Object item : items) {
                write(item, generator);
            }
            generator.writeEndArray();
        } else if (value instanceof Number number) {
            generator.writeNumber(number(number.doubleValue()));
        } else if (value instanceof Boolean truth) {
            generator.writeBoolean(truth);
        } else if (value == null) {
            generator.writeNull();
        } else {
            generator.writeString(value.toString().replaceAll("\\R", " "));
        }
    }

    /** A list or a map goes on one line unless it holds maps. */
    private void chooseStyle(Collection<?> items) {
        style.setDefaultFlowStyle(
                items.stream().anyMatch(Map.class::isInstance)
                        ? DumperOptions.FlowStyle.BLOCK
                        : DumperOptions.FlowStyle.FLOW);
    }

    /** A number as YAML spells it. */
    public static String number(double value) {
        return Double.isNaN(value) ? ".nan" : Decimals.exact(value).replace("inf", ".inf");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
