package org.solqc.input.formats;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Scanner;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Rewrites a workbook in the strict form of xlsx, which has dates as ISO text, into one that the library reads. */
final class StrictWorkbook {
    private StrictWorkbook() {}

    static Path relaxed(ZipFile archive, Path copy) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
            out.setLevel(1);
            for (ZipEntry entry : Collections.list(archive.entries())) {
                if (entry.getName().matches(".*\\.(xml|rels)")) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    copy(archive.getInputStream(entry), new OutputStreamWriter(out, StandardCharsets.ISO_8859_1));
                }
            }
        }
        return copy;
    }

    private static void copy(InputStream part, Writer out) throws IOException {
        try (Scanner tags = new Scanner(part, StandardCharsets.ISO_8859_1).useDelimiter("(?=<)")) {
            while (tags.hasNext()) {
                String tag = tags.next();
                out.write((tag.startsWith("<c ") ? tag.replace(" t=\"d\"", " t=\"str\"") : tag)
                        .replace(
                                "purl.oclc.org/ooxml/officeDocument/relationships",
                                "schemas.openxmlformats.org/officeDocument/2006/relationships"));
            }
        }
        out.flush();
    }
}
