package org.solqc.engine;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Rule files as the classes of Drools' executable model.
 *
 * @param models the classes that each describe one package of rules
 */
record CompiledRules(List<String> models, Map<String, byte[]> classes) {
    ClassLoader loader() {
        return new ClassLoader(CompiledRules.class.getClassLoader()) {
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
