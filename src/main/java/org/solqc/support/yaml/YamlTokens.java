package org.solqc.support.yaml;

import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Jackson's YAML parser drops the anchors of single values. This one keeps them, and replays such a value at its alias. */
final class YamlTokens extends YAMLParser {
    private static final YAMLFactory FACTORY = new YAMLFactory() {
        @Override
        protected YAMLParser _createParser(Reader reader, IOContext context) {
            return new YamlTokens(context, _parserFeatures, _yamlParserFeatures, reader);
        }
    };

    private final Map<String, ScalarEvent> anchoredScalars = new HashMap<>();

    private YamlTokens(IOContext context, int features, int yamlFeatures, Reader reader) {
        super(context, features, yamlFeatures, null, null, reader);
    }

    static YamlTokens of(String text) throws IOException {
        return (YamlTokens) FACTORY.createParser(new StringReader(text));
    }

    @Override
    protected Event getEvent() throws IOException {
        Event event = super.getEvent();
        if (event instanceof ScalarEvent scalar && scalar.getAnchor() != null) {
            anchoredScalars.put(scalar.getAnchor(), scalar);
        } else if (event instanceof CollectionStartEvent collection) {
            anchoredScalars.remove(collection.getAnchor());
        } else if (event instanceof AliasEvent alias && anchoredScalars.containsKey(alias.getAnchor())) {
            return anchoredScalars.get(alias.getAnchor());
        }
        return event;
    }

    /** Whether this key is {@code <<}, without the quotes that would make it an ordinary one. */
    boolean isMergeKey() {
        return _lastEvent instanceof ScalarEvent key
                && key.isPlain()
                && key.getValue().equals("<<");
    }

    long line() {
        return Math.max(1, currentTokenLocation().getLineNr());
    }
}
