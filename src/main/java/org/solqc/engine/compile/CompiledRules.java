package org.solqc.engine.compile;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.solqc.engine.drools.ModelClasses;

/**
 * A set of rule files, ready to run.
 *
 * @param inlined the names of the rules that take the fast path
 */
public record CompiledRules(ModelClasses model, RowSharing sharing, List<String> inlined) {
    void writeTo(DataOutputStream out) throws IOException {
        writeTexts(model.models(), out);
        out.writeInt(model.classes().size());
        for (Map.Entry<String, byte[]> type : model.classes().entrySet()) {
            out.writeUTF(type.getKey());
            out.writeInt(type.getValue().length);
            out.write(type.getValue());
        }
        out.writeUTF(sharing.name());
        writeTexts(inlined, out);
    }

    static CompiledRules readFrom(DataInputStream in) throws IOException {
        List<String> models = readTexts(in);
        Map<String, byte[]> classes = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            classes.put(in.readUTF(), in.readNBytes(in.readInt()));
        }
        return new CompiledRules(new ModelClasses(models, classes), RowSharing.valueOf(in.readUTF()), readTexts(in));
    }

    static void writeTexts(List<String> texts, DataOutputStream out) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            out.writeUTF(text);
        }
    }

    static List<String> readTexts(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(in.readUTF());
        }
        return texts;
    }
}
