package org.solqc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.solqc.error.FileProblems;
import org.solqc.output.Output;
import org.solqc.output.Outputs;
import org.solqc.output.Results;
import org.solqc.output.Streams;
import org.solqc.run.Progress;
import org.solqc.support.text.Names;

/** Where a command's words go. When data takes standard output, they go to standard error. */
final class Terminal {
    private static final int MOST_WARNINGS = 10;
    private static final long PROGRESS_DELAY_NANOS = 700_000_000;

    private final OutputStream out;
    private final OutputStream err;
    private final boolean ofProcess;
    private boolean outIsTaken;
    private int progressWidth;

    /** Only the terminal of the process itself can be one that a person watches. */
    Terminal(OutputStream out, OutputStream err, boolean ofProcess) {
        this.out = out;
        this.err = err;
        this.ofProcess = ofProcess;
    }

    /** The outputs of a run that reads these files; those of {@code named} that are "-" take standard output. */
    Outputs outputs(List<Path> inputs, @Nullable Path... named) {
        outIsTaken = Arrays.stream(named).anyMatch(Streams::isStandardOutput);
        return new Outputs(inputs, out);
    }

    /** Does work whose output and summary appear together or not at all, and then prints its results. */
    int deliver(
            List<Path> inputs,
            @Nullable Path output,
            @Nullable Path summary,
            BiFunction<Outputs, Optional<Output>, Results> work) {
        try (Outputs outputs = outputs(inputs, output, summary)) {
            Optional<Output> json = outputs.openIfNamed(summary);
            Results results = work.apply(outputs, outputs.openIfNamed(output));
            json.ifPresent(file -> file.text(results.toJson()));
            outputs.commit();
            print(results.text());
            warn(results.warnings());
            return Main.DONE;
        }
    }

    void print(String text) {
        if (outIsTaken) {
            printError(text);
            return;
        }
        clearProgress();
        byte[] bytes = text.getBytes(UTF_8);
        try {
            Streams.outlivingItsReader(out).write(bytes, 0, bytes.length);
        } catch (IOException e) {
            throw FileProblems.unwritable("standard output", e);
        }
    }

    void printError(String text) {
        clearProgress();
        send(text);
    }

    void warn(List<String> warnings) {
        warnings.stream().limit(MOST_WARNINGS).forEach(warning -> printError("warning: " + warning + "\n"));
        if (warnings.size() > MOST_WARNINGS) {
            printError("and " + Names.count(warnings.size() - MOST_WARNINGS, "more warning")
                    + "; --summary lists them all\n");
        }
    }

    /** Shows a percentage once a run has lasted a while, and only to a person. */
    Progress progress(String what) {
        long start = System.nanoTime();
        return (done, total) -> {
            if (System.nanoTime() - start > PROGRESS_DELAY_NANOS && isWatched()) {
                showProgress(what + " " + 100 * done / total + " %");
            }
        };
    }

    @SuppressWarnings("SystemConsoleNull")
    private boolean isWatched() {
        // Java 22 to 24 have a console even in a pipe; the launcher knows for certain.
        String told = System.getProperty("solqc.terminal");
        return ofProcess && (told != null ? Boolean.parseBoolean(told) : System.console() != null);
    }

    private synchronized void showProgress(String text) {
        send("\r" + text);
        progressWidth = text.length();
    }

    private synchronized void clearProgress() {
        if (progressWidth > 0) {
            send("\r" + " ".repeat(progressWidth) + "\r");
            progressWidth = 0;
        }
    }

    private void send(String text) {
        // A print stream, since there is nowhere left to report that the terminal has gone.
        new PrintStream(err, true, UTF_8).print(text);
    }
}
