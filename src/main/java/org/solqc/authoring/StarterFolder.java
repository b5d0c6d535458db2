package org.solqc.authoring;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.solqc.engine.Profiles;
import org.solqc.output.Outputs;
import org.solqc.profile.Location;
import org.solqc.profile.Profile;
import org.solqc.support.text.Names;
import org.solqc.support.text.TextFiles;
import org.solqc.support.text.TextTable;

/** The folder that {@code solqc init} fills: copies of the built-ins, and files to start from. */
public final class StarterFolder {
    private static final String SCHEMA_LINE = "# yaml-language-server: $schema=../schemas/profile.schema.json\n";
    private static final List<String> TEMPLATES = List.of(
            "station.yaml",
            "network.yaml",
            "profiles/custom.yaml",
            "rules/uvb.drl",
            "rules/uvb.examples.yaml",
            "schemas/profile.schema.json",
            "schemas/station.schema.json",
            "schemas/network.schema.json",
            "schemas/format.schema.json");

    private StarterFolder() {}

    /** Writes what the folder lacks, and returns what to tell the user. A file that is there already is never touched. */
    public static String fill(Path folder) {
        Map<Path, String> files = files();
        List<String> kept = new ArrayList<>();
        try (Outputs outputs = new Outputs(List.of())) {
            files.forEach((name, text) -> {
                Path file = folder.resolve(name);
                if (Files.exists(file)) {
                    kept.add(name.toString());
                } else {
                    Outputs.createFolder(file.resolveSibling(""));
                    outputs.open(file).text(text);
                }
            });
            outputs.commit();
        }
        TextTable guide = new TextTable("l");
        guide.row(
                "  rules/, profiles/",
                "copies of the built-ins; use them with --profile " + folder.resolve("profiles/bsrn.yaml"));
        guide.row("  profiles/custom.yaml", "a profile of your own, with the worked rule rules/uvb.drl");
        guide.row("  station.yaml, network.yaml", "to fill in");
        guide.row("  schemas/", "completion for editors");
        return "Wrote " + Names.count(files.size() - kept.size(), "file") + " to " + folder + ":\n" + guide
                + (kept.isEmpty() ? "" : "Kept as they were: " + Names.some(kept) + "\n")
                + "Next: solqc rules test --profile " + folder.resolve("profiles/custom.yaml") + "\n";
    }

    private static Map<Path, String> files() {
        Map<Path, String> files = new TreeMap<>();
        for (String name : Location.PROFILES) {
            Profile profile = Profiles.load(name);
            Stream.concat(profile.files().stream(), Example.filesOf(profile).keySet().stream())
                    .forEach(file -> files.put(
                            file.path(), (file.path().startsWith("profiles") ? SCHEMA_LINE : "") + file.read()));
        }
        TEMPLATES.forEach(name ->
                files.put(Path.of(name), TextFiles.packaged("starter/" + name).orElseThrow()));
        return files;
    }
}
