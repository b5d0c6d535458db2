package org.solqc.engine.drools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.drools.codegen.common.GeneratedFile;
import org.drools.compiler.builder.impl.KnowledgeBuilderConfigurationImpl;
import org.drools.compiler.compiler.JavaDialectConfiguration;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.io.DescrResource;
import org.drools.model.codegen.execmodel.ModelBuilderImpl;
import org.drools.model.codegen.execmodel.PackageSources;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieServices;
import org.kie.api.io.ResourceType;
import org.kie.internal.builder.CompositeKnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderError;
import org.kie.internal.builder.KnowledgeBuilderFactory;
import org.kie.memorycompiler.CompilationProblem;
import org.kie.memorycompiler.CompilationResult;
import org.kie.memorycompiler.resources.MemoryResourceReader;
import org.kie.memorycompiler.resources.MemoryResourceStore;

/**
 * Has Drools turn parsed rules into Java, and compiles that with the compiler that Drools brings, so that no JDK is
 * needed. Drools' supported builder does both in one go, but gives neither the classes, for the cache, nor a way to put
 * {@link Comparisons} in place.
 */
public final class ModelCompiler {
    private static final String SOURCES = "src/main/java/";
    private static final ClassLoader OUR_CLASSES = ModelCompiler.class.getClassLoader();

    private ModelCompiler() {}

    /**
     * An error as Drools or its Java compiler words it.
     *
     * @param line in the rule file, or 0 if that is not known
     * @param generated the line of generated Java that is at fault, or empty
     */
    public record Problem(String text, int line, String generated) {
        public String firstLine() {
            return text.lines().findFirst().orElse("");
        }
    }

    /**
     * The classes, which are of use only if there is no problem.
     *
     * @param used the names of the other classes that the compiler had to read
     */
    public record Result(ModelClasses classes, List<Problem> problems, Set<String> used) {}

    /** Drools changes the parsed files, so they serve only once. */
    public static synchronized Result compile(List<PackageDescr> files) {
        return inNeutralLocale(() -> ModelClasses.seeing(OUR_CLASSES, () -> {
            try {
                return build(files);
            } catch (RuntimeException | StackOverflowError e) {
                return failed(List.of(new Problem(String.valueOf(e.getMessage()), 0, "")));
            }
        }));
    }

    private static Result build(List<PackageDescr> files) {
        ModelBuilderImpl<PackageSources> builder = new ModelBuilderImpl<>(
                PackageSources::dumpSources,
                KnowledgeBuilderFactory.newKnowledgeBuilderConfiguration(OUR_CLASSES)
                        .as(KnowledgeBuilderConfigurationImpl.KEY),
                KieServices.get().newReleaseId("org.solqc", "rules", "1"),
                false);
        CompositeKnowledgeBuilder batch = builder.batch();
        for (PackageDescr file : files) {
            DescrResource resource = new DescrResource(file);
            resource.setSourcePath("rules" + files.indexOf(file) + ".drl");
            batch.add(resource, ResourceType.DESCR);
        }
        batch.build();
        if (builder.hasErrors()) {
            return failed(
                    builder.getErrors().stream().map(ModelCompiler::problemOf).toList());
        }
        List<GeneratedFile> generated = new ArrayList<>();
        builder.getPackageSources().forEach(sources -> sources.collectGeneratedFiles(generated));
        Map<String, String> java = new TreeMap<>();
        generated.forEach(
                file -> java.put(SOURCES + file.relativePath(), withOurOperators(new String(file.contents(), UTF_8))));
        List<String> models = builder.getPackageSources().stream()
                .flatMap(sources -> sources.getModelNames().stream())
                .sorted()
                .toList();
        return compileJava(java, models, builder.getRootClassLoader());
    }

    private static Problem problemOf(KnowledgeBuilderError error) {
        int[] lines = error.getLines();
        return new Problem(error.getMessage(), lines == null || lines.length == 0 ? 0 : Math.max(0, lines[0]), "");
    }

    private static String withOurOperators(String java) {
        String ours = java;
        for (Map.Entry<String, String> name : Comparisons.REPLACEMENTS.entrySet()) {
            ours = ours.replace(name.getKey(), name.getValue());
        }
        return ours;
    }

    /** The compiler reads ASCII the same whatever the machine's charset. */
    private static String inAscii(String java) {
        StringBuilder ascii = new StringBuilder();
        for (int i = 0; i < java.length(); i++) {
            char c = java.charAt(i);
            if (c < 128) {
                ascii.append(c);
            } else {
                ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return ascii.toString();
    }

    private static Result compileJava(Map<String, String> java, List<String> models, ClassLoader loader) {
        MemoryResourceReader sources = new MemoryResourceReader();
        java.forEach((path, text) -> sources.add(path, inAscii(text).getBytes(UTF_8)));
        MemoryResourceStore store = new MemoryResourceStore();
        Set<String> used = new HashSet<>();
        CompilationResult result = JavaDialectConfiguration.createEclipseCompiler()
                .compile(java.keySet().toArray(String[]::new), sources, store, noting(used, loader));
        List<Problem> problems = new ArrayList<>();
        for (CompilationProblem error : result.getErrors()) {
            String line = java.getOrDefault(error.getFileName(), "")
                    .lines()
                    .skip(Math.max(0, error.getStartLine() - 1))
                    .findFirst()
                    .orElse("");
            problems.add(new Problem(error.getMessage(), 0, line));
        }
        Map<String, byte[]> classes = new TreeMap<>();
        store.getResources().forEach((path, bytes) -> classes.put(path.asClassName(), bytes));
        return new Result(new ModelClasses(models, classes), problems, used);
    }

    /** The compiled classes could not tell which others they use, since a constant is copied without its class's name. */
    private static ClassLoader noting(Set<String> used, ClassLoader loader) {
        return new ClassLoader(loader) {
            @Override
            public @Nullable InputStream getResourceAsStream(String path) {
                InputStream found = loader.getResourceAsStream(path);
                if (found != null && path.endsWith(".class")) {
                    used.add(path.replace('/', '.'));
                }
                return found;
            }
        };
    }

    private static Result failed(List<Problem> problems) {
        return new Result(ModelClasses.NONE, problems, Set.of());
    }

    /** Drools spells 'int' by the default locale, which in Turkish has a dotless i. */
    private static <T> T inNeutralLocale(Supplier<T> work) {
        Locale own = Locale.getDefault();
        if ("I".toLowerCase(own).equals("i")) {
            return work.get();
        }
        Locale format = Locale.getDefault(Locale.Category.FORMAT);
        Locale display = Locale.getDefault(Locale.Category.DISPLAY);
        try {
            setLocales(Locale.ROOT, format, display);
            return work.get();
        } finally {
            setLocales(own, format, display);
        }
    }

    private static void setLocales(Locale general, Locale format, Locale display) {
        Locale.setDefault(general);
        Locale.setDefault(Locale.Category.FORMAT, format);
        Locale.setDefault(Locale.Category.DISPLAY, display);
    }
}
