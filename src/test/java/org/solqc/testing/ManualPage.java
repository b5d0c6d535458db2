package org.solqc.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A page of the manual, whose commands can be run against the packaged jar. */
public record ManualPage(Path file) {
    private static final Pattern BLOCK = Pattern.compile("(?s)(?:Save as `([^`]+)`:\\s+)?```(\\w*)\\n(.*?)```");

    /** The files that it saves and the commands that it runs. */
    public List<String> steps() {
        return BLOCK.matcher(Texts.read(file))
                .results()
                .filter(block -> block.group(1) != null || block.group(2).equals("sh"))
                .map(block -> block.group(1) + block.group(3))
                .toList();
    }

    /** Saves the page's files, and runs nothing. */
    public void saveFiles(Path folder) {
        BLOCK.matcher(Texts.read(file))
                .results()
                .filter(block -> block.group(1) != null)
                .forEach(block -> Texts.write(folder, block.group(1), block.group(3)));
    }

    /**
     * Saves the page's files and runs its {@code sh} blocks, which must succeed. For each {@code text} block,
     * {@code shown} gets what the command before it printed, and the block's lines.
     */
    public void replay(Path folder, Path testData, BiConsumer<String, List<String>> shown) {
        Texts.copyFolder(testData, folder.resolve("test-data"));
        String printed = "";
        for (MatchResult block : BLOCK.matcher(Texts.read(file)).results().toList()) {
            if (block.group(1) != null) {
                Texts.write(folder, block.group(1), block.group(3));
            } else if (block.group(2).equals("sh")) {
                printed = Packaged.in(folder).shell(block.group(3)).succeeded().out();
            } else if (block.group(2).equals("text")) {
                shown.accept(
                        printed.replaceAll(" +", " "),
                        block.group(3).replaceAll(" +", " ").lines().toList());
            }
        }
    }
}
