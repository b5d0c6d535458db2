package org.solqc.engine.drools;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;
import org.kie.api.conf.BetaRangeIndexOption;
import org.kie.internal.conf.AlphaRangeIndexThresholdOption;
import org.kie.internal.conf.AlphaThresholdOption;
import org.kie.internal.conf.IndexLeftBetaMemoryOption;
import org.kie.internal.conf.IndexRightBetaMemoryOption;

/** Rule files as the classes of Drools' executable model, from which rule bases are made. */
public final class ModelClasses {
    public static final ModelClasses NONE = new ModelClasses(List.of(), Map.of());

    private final List<String> models;
    private final Map<String, byte[]> classes;
    private final ClassLoader loader;

    /** Takes the class files by name; {@code models} are the classes that each describe one package of rules. */
    public ModelClasses(List<String> models, Map<String, byte[]> classes) {
        this.models = models;
        this.classes = classes;
        this.loader = new ClassLoader(ModelClasses.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = classes.get(name);
                if (bytes == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
    }

    public List<String> models() {
        return models;
    }

    public Map<String, byte[]> classes() {
        return classes;
    }

    /**
     * Makes something of a new rule base. The base has no indexes: they would answer in place of {@link Comparisons},
     * and they sort a missing value above every number.
     */
    public <T> T withNewRuleBase(Function<KieBase, T> use) {
        synchronized (ModelClasses.class) {
            return seeing(loader, () -> {
                List<Model> packages = models.stream().map(this::instantiate).toList();
                // Drools cannot run a query without the indexes of joins.
                boolean hasQuery =
                        packages.stream().anyMatch(model -> !model.getQueries().isEmpty());
                return use.apply(KieBaseBuilder.createKieBaseFromModel(
                        packages,
                        AlphaThresholdOption.get(0),
                        AlphaRangeIndexThresholdOption.get(0),
                        BetaRangeIndexOption.DISABLED,
                        hasQuery ? IndexLeftBetaMemoryOption.YES : IndexLeftBetaMemoryOption.NO,
                        hasQuery ? IndexRightBetaMemoryOption.YES : IndexRightBetaMemoryOption.NO));
            });
        }
    }

    private Model instantiate(String name) {
        try {
            return loader.loadClass(name)
                    .asSubclass(Model.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Compiled rules do not load", e);
        }
    }

    /** Drools finds classes through the thread's loader, which in an embedding program may know none of ours. */
    static <T> T seeing(ClassLoader loader, Supplier<T> work) {
        Thread thread = Thread.currentThread();
        ClassLoader own = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return work.get();
        } finally {
            thread.setContextClassLoader(own);
        }
    }
}
