package org.solqc.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.solqc.engine.Profiles;
import org.solqc.testing.Generated;
import org.solqc.testing.Texts;

/** Generates the reference of the facts that diagnosis rules see, from their Javadoc. */
class FactsPageTest {
    private final Map<String, TreePath> types = new TreeMap<>();
    private Trees trees;

    @Test
    void theReferencePageIsCurrent() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null,
                    files,
                    null,
                    null,
                    null,
                    files.getJavaFileObjectsFromPaths(Texts.list(Path.of("src/main/java/org/solqc/facts"))));
            trees = Trees.instance(task);
            for (CompilationUnitTree unit : task.parse()) {
                collect(new TreePath(unit), unit.getTypeDecls());
            }
        }
        Set<String> names = factsOfDiagnoses();
        assertThat(names)
                .contains("Spell", "Stretch", "Figures", "Span", "Statistic", "LogEntry")
                .doesNotContain("Gap", "Total");
        Generated.assertCurrent(
                "docs/diagnosis-facts.md",
                """
                # The facts of diagnoses

                Generated from the Javadoc in `org.solqc.facts`, by `mvn test -Dsolqc.regenerate`.
                [What a rule can see](rules.md#diagnoses) says which facts a rule can match together. In a condition, leave out empty
                brackets: `Spell(days >= 3)`.

                """
                        + names.stream().map(FactsPageTest::link).collect(Collectors.joining(", ")) + "\n"
                        + names.stream().map(this::section).collect(Collectors.joining()));
    }

    private void collect(TreePath parent, List<? extends Tree> members) {
        for (Tree member : members) {
            if (member instanceof ClassTree type) {
                TreePath path = new TreePath(parent, type);
                types.put(type.getSimpleName().toString(), path);
                collect(path, type.getMembers());
            }
        }
    }

    /** Those that the diagnosis code implements or the rules match, with all that they extend or return. */
    private Set<String> factsOfDiagnoses() {
        Deque<String> open = new ArrayDeque<>();
        new ClassFileImporter()
                .importPath("target/classes/org/solqc/diagnosis")
                .forEach(type -> type.getRawInterfaces().stream()
                        .filter(fact -> fact.getPackageName().equals("org.solqc.facts"))
                        .forEach(fact -> open.add(fact.getSimpleName())));
        Profiles.load("recommended").diagnoses().stream()
                .flatMap(file -> file.rules().stream())
                .forEach(rule -> open.addAll(rule.facts()));
        Set<String> found = new TreeSet<>();
        while (!open.isEmpty()) {
            String name = open.pop().replaceAll(".*\\.", "");
            if (types.containsKey(name) && found.add(name)) {
                parentsOf(name).forEach(open::add);
                methodsOf(name)
                        .forEach(method -> open.addAll(
                                List.of(String.valueOf(method.getReturnType()).split("\\W+"))));
            }
        }
        return found;
    }

    private ClassTree type(String name) {
        return (ClassTree) types.get(name).getLeaf();
    }

    private Stream<String> parentsOf(String name) {
        return type(name).getImplementsClause().stream().map(Tree::toString);
    }

    private Stream<MethodTree> methodsOf(String name) {
        return type(name).getMembers().stream()
                .filter(MethodTree.class::isInstance)
                .map(MethodTree.class::cast);
    }

    private Stream<String> ancestorsOf(String name) {
        return parentsOf(name)
                .filter(types::containsKey)
                .flatMap(parent -> Stream.concat(Stream.of(parent), ancestorsOf(parent)));
    }

    private String section(String name) {
        String about = wordsOf(types.get(name));
        assertThat(about).as("The Javadoc of " + name).isNotEmpty();
        String inherited = ancestorsOf(name).distinct().map(FactsPageTest::link).collect(Collectors.joining(", "));
        return "\n## " + name + "\n\n" + about + (inherited.isEmpty() ? "" : " It also has all of " + inherited + ".")
                + "\n\n| Method | Gives | Meaning |\n|---|---|---|\n"
                + methodsOf(name).map(method -> row(name, method)).collect(Collectors.joining());
    }

    private String row(String owner, MethodTree method) {
        String result = method.getReturnType().toString();
        return "| `" + method.getName()
                + method.getParameters().stream()
                        .map(parameter -> parameter.getType() + " " + parameter.getName())
                        .collect(Collectors.joining(", ", "(", ")"))
                + "` | " + (types.containsKey(result) ? link(result) : result.equals("void") ? "" : "`" + result + "`")
                + " | " + wordsOf(new TreePath(types.get(owner), method)).replace("|", "\\|") + " |\n";
    }

    private static String link(String name) {
        return "[" + name + "](#" + name.toLowerCase(Locale.ROOT) + ")";
    }

    /** Its Javadoc as one line of Markdown. */
    private String wordsOf(TreePath path) {
        return Objects.requireNonNullElse(trees.getDocComment(path), "")
                .replaceAll("@param (\\w+) ([^@]*?)\\s*(?=@param|$)", "`$1`: $2. ")
                .replaceAll("\\s+|<p>", " ")
                .replaceAll("\\{@linkplain \\S+ ([^}]+)}", "$1")
                .replaceAll("\\{@link (\\w+)#", "{@link $1.")
                .replaceAll("\\{@(?:link|code) #?([^}]+)}", "`$1`")
                .replaceAll(" +", " ")
                .strip();
    }
}
