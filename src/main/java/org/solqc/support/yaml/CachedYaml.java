package org.solqc.support.yaml;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.solqc.support.UserCache;

/** Keeps the trees of solqc's own YAML files in the user's cache, since starting the parser is a tenth of a short run. */
final class CachedYaml {
    private static final byte NULL = 0;
    private static final byte SCALAR = 1;
    private static final byte SEQUENCE = 2;
    private static final byte MAPPING = 3;

    private CachedYaml() {}

    static YamlNode of(String text, UserCache cache, Supplier<YamlNode> parser) {
        List<String> key = List.of("yaml", text);
        return cache.read(key, CachedYaml::read).orElseGet(() -> {
            YamlNode tree = parser.get();
            cache.write(key, out -> write(tree, out));
            return tree;
        });
    }

    private static void write(YamlNode node, DataOutputStream out) throws IOException {
        out.writeInt((int) node.line());
        if (node instanceof YamlNode.Sequence list) {
            out.writeByte(SEQUENCE);
            out.writeInt(list.items().size());
            for (YamlNode item : list.items()) {
                write(item, out);
            }
        } else if (node instanceof YamlNode.Mapping map) {
            out.writeByte(MAPPING);
            out.writeInt(map.entries().size());
            for (YamlNode.Entry entry : map.entries()) {
                out.writeInt((int) entry.line());
                out.writeUTF(entry.key());
                write(entry.value(), out);
            }
        } else {
            String text = ((YamlNode.Scalar) node).text();
            out.writeByte(text == null ? NULL : SCALAR);
            out.writeUTF(text == null ? "" : text);
        }
    }

    private static YamlNode read(DataInputStream in) throws IOException {
        int line = in.readInt();
        byte kind = in.readByte();
        if (kind == SEQUENCE) {
            List<YamlNode> items = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                items.add(read(in));
            }
            return new YamlNode.Sequence(line, items);
        }
        if (kind == MAPPING) {
            List<YamlNode.Entry> entries = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                entries.add(new YamlNode.Entry(in.readInt(), in.readUTF(), read(in)));
            }
            return new YamlNode.Mapping(line, entries);
        }
        String text = in.readUTF();
        return new YamlNode.Scalar(line, kind == NULL ? null : text);
    }
}
