package org.solqc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.solqc.input.Input;
import org.solqc.support.text.Glob;
import picocli.CommandLine.Option;

/** The option that holds a station against other series. */
final class ReferenceMixin {
    @Option(
            names = "--reference",
            paramLabel = "FILE",
            order = 53,
            description =
                    "A twin, neighbour or satellite series for the rules. Repeat it for the median of several; quote a pattern for one in many files.")
    List<Path> files = new ArrayList<>();

    Input addTo(Input input) {
        Input joined = input;
        for (Path file : files) {
            joined = joined.reference(
                    Input.files(Glob.ofOption(file, "--reference").toArray(Path[]::new)));
        }
        return joined;
    }
}
