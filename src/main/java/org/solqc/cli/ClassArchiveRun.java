package org.solqc.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.solqc.support.TemporaryFiles;

/** A short run on made-up rows, from which the launcher records the classes that solqc needs. Internal. */
public final class ClassArchiveRun {
    private ClassArchiveRun() {}

    public static void main(String[] args) throws IOException {
        try (TemporaryFiles files = new TemporaryFiles()) {
            StringBuilder rows = new StringBuilder("time,ghi,dni,dhi,lwd,temp_air,relative_humidity\n");
            for (int minute = 0; minute < 4320; minute++) {
                rows.append(Instant.ofEpochSecond(60L * minute))
                        .append(',')
                        .append(Math.max(0, 300 - Math.abs(minute % 1440 - 720)))
                        .append(",0,50,300,10.5,60\n");
            }
            List<String> validate = List.of(
                    "validate",
                    Files.writeString(files.add(), rows).toString(),
                    "--lat",
                    "45",
                    "--lon",
                    "0",
                    "-o",
                    files.add().toString());
            Terminal nowhere = new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);

            for (List<String> more : List.of(
                    List.of("--profile", "bsrn"),
                    List.of("--summary", "-", "--report", files.add().toString()))) {
                Main.run(Stream.concat(validate.stream(), more.stream()).toArray(String[]::new), nowhere);
            }
        }
    }
}
