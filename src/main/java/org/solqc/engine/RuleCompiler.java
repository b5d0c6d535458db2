package org.solqc.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.model.codegen.ExecutableModelProject;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.solqc.profile.RuleFile;

/** Compiles DRL with the compiler that Drools brings, so that no JDK is needed. */
final class RuleCompiler {
    private static final String CLASS = ".class";

    private RuleCompiler() {}

    /** What came of one try: the builder, or the errors. */
    private record Attempt(KieBuilder builder, List<CompileErrors.Report> errors) {}

    /** Throws {@link SolqcException} for the first error, in the words and lines of the user's file. */
    static synchronized CompiledRules compile(List<RuleFile> files) {
        Locale own = Locale.getDefault();
        if ("I".toLowerCase(own).equals("i")) {
            return build(files);
        }
        // Drools spells 'int' by the default locale, which in Turkish has a dotless i.
        Locale format = Locale.getDefault(Locale.Category.FORMAT);
        Locale display = Locale.getDefault(Locale.Category.DISPLAY);
        Locale.setDefault(Locale.ROOT);
        try {
            Locale.setDefault(Locale.Category.FORMAT, format);
            Locale.setDefault(Locale.Category.DISPLAY, display);
            return build(files);
        } finally {
            Locale.setDefault(own);
            Locale.setDefault(Locale.Category.FORMAT, format);
            Locale.setDefault(Locale.Category.DISPLAY, display);
        }
    }

    private static CompiledRules build(List<RuleFile> files) {
        files.forEach(RuleShape::check);
        List<String> written = files.stream().map(RuleFile::text).toList();
        List<String> inlined = IntStream.range(0, files.size())
                .mapToObj(i -> Inlining.textOf(files.get(i), i))
                .toList();
        Attempt attempt = attempt(inlined);
        if (!attempt.errors().isEmpty() && !inlined.equals(written)) {
            attempt = attempt(written);
        }
        if (!attempt.errors().isEmpty()) {
            throw new CompileErrors(files, texts -> attempt(texts).errors()).explain(attempt.errors());
        }
        InternalKieModule module = (InternalKieModule) attempt.builder().getKieModule();
        Map<String, byte[]> classes = new TreeMap<>();
        List<String> models = new ArrayList<>();
        for (String name : module.getFileNames()) {
            if (name.endsWith(CLASS)) {
                classes.put(
                        name.substring(0, name.length() - CLASS.length()).replace('/', '.'),
                        Comparisons.usedBy(module.getBytes(name)));
            } else if (name.endsWith("/drools-model")) {
                // The first line is the version of Drools.
                new String(module.getBytes(name), UTF_8)
                        .lines()
                        .skip(1)
                        .filter(line -> !line.isBlank())
                        .sorted()
                        .forEach(models::add);
            }
        }
        KieServices.get().getRepository().removeKieModule(module.getReleaseId());
        return new CompiledRules(models, classes);
    }

    private static Attempt attempt(List<String> texts) {
        return CompiledRules.seeing(RuleCompiler.class.getClassLoader(), () -> {
            KieFileSystem sources = KieServices.get().newKieFileSystem();
            for (int i = 0; i < texts.size(); i++) {
                sources.write("src/main/resources/" + CompileErrors.pathOf(i), escaped(texts.get(i)));
            }
            KieBuilder builder = KieServices.get().newKieBuilder(sources, RuleCompiler.class.getClassLoader());
            try {
                builder.buildAll(ExecutableModelProject.class);
            } catch (RuntimeException | StackOverflowError e) {
                return new Attempt(builder, List.of(new CompileErrors.Report("", 0, String.valueOf(e.getMessage()))));
            }
            return new Attempt(
                    builder,
                    builder.getResults().getMessages(Message.Level.ERROR).stream()
                            .map(message -> new CompileErrors.Report(
                                    String.valueOf(message.getPath()), message.getLine(), message.getText()))
                            .toList());
        });
    }

    /** Drools decodes with the machine's charset in places; ASCII with escapes reads the same in all. */
    private static byte[] escaped(String text) {
        StringBuilder ascii = new StringBuilder();
        text.chars()
                .forEach(c -> ascii.append(
                        c < 128 ? Character.toString(c) : "\\u" + HexFormat.of().toHexDigits((char) c)));
        return ascii.toString().getBytes(UTF_8);
    }
}
