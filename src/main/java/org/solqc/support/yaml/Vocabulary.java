package org.solqc.support.yaml;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.solqc.support.text.TextFiles;

/** The packaged files that say how data files name and spell things. */
public final class Vocabulary {
    private static final Map<String, YamlValue> LOADED = new ConcurrentHashMap<>();

    private Vocabulary() {}

    public static YamlValue file(String name) {
        return LOADED.computeIfAbsent(
                name,
                key -> YamlFile.parseBuiltIn(
                        key + ".yaml",
                        TextFiles.packaged("vocabulary/" + key + ".yaml").orElseThrow()));
    }

    /** A map of lists turned round: the key under which each text is listed. */
    public static Map<String, String> keysByText(YamlValue lists) {
        Map<String, String> keys = new HashMap<>();
        lists.entries().forEach((key, texts) -> texts.texts().forEach(text -> keys.put(text, key)));
        return keys;
    }
}
