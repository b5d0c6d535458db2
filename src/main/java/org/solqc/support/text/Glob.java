package org.solqc.support.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.solqc.error.FileProblems;
import org.solqc.error.Place;

/** Finds the files that a pattern such as {@code data/2023-*.csv} names; {@code **} goes into folders. */
public final class Glob {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

    private Glob() {}

    /** A path from the command line, which is a pattern only if no file has that name. */
    public static List<Path> ofOption(Path typed, String option) {
        return Files.exists(typed) || !WILDCARD.matcher(typed.toString()).find()
                ? List.of(typed)
                : expand(typed.toString(), Path.of(option), new Place(option, 0));
    }

    public static List<Path> expand(String typed, Path namingFile, Place place) {
        String pattern = typed.replace('\\', '/');
        Matcher wildcard = WILDCARD.matcher(pattern);
        if (!wildcard.find()) {
            return List.of(TextFiles.beside(namingFile, pattern, place));
        }
        int cut = pattern.lastIndexOf('/', wildcard.start()) + 1;
        Path folder = TextFiles.beside(namingFile, pattern.substring(0, cut), place);
        String rest = pattern.substring(cut);
        List<Path> found = Files.isDirectory(folder) ? matching(folder, rest, place) : List.of();
        if (found.isEmpty()) {
            throw place.problem("no file matches " + Names.quote(typed)
                    + ". Check the pattern; in a file, it is relative to that file's folder.");
        }
        return found;
    }

    private static List<Path> matching(Path folder, String pattern, Place place) {
        int depth = pattern.contains("**") ? Integer.MAX_VALUE : pattern.split("/", -1).length;
        try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            // As in a shell, **/ also stands for no folder at all, and hidden files are passed over.
            PathMatcher matcher = folder.getFileSystem().getPathMatcher("glob:" + pattern.replace("**/", "{,**/}"));
            return files.filter(file -> matcher.matches(folder.relativize(file))
                            && Files.isRegularFile(file)
                            && !file.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        } catch (PatternSyntaxException e) {
            throw place.problem(
                    Names.quote(pattern) + " is not a file pattern (" + e.getDescription() + "). Correct it.", e);
        } catch (IOException e) {
            throw FileProblems.unreadable(folder.toString(), e);
        } catch (UncheckedIOException e) {
            throw FileProblems.unreadable(folder.toString(), Objects.requireNonNull(e.getCause()));
        }
    }
}
