package org.solqc.engine;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.kiesession.session.StatefulKnowledgeSessionImpl;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.conf.ThreadSafeOption;

/**
 * A pool of Drools sessions for one set of rules. Sessions without locks are quicker, but those of one rule base share
 * the array in which a rule gets its facts, so each has a rule base of its own.
 */
final class Sessions {
    private final CompiledRules compiled;
    private final ClassLoader loader;
    private final Queue<StatefulKnowledgeSessionImpl> idle = new ConcurrentLinkedQueue<>();
    private final int ruleCount;

    Sessions(CompiledRules compiled) {
        this.compiled = compiled;
        this.loader = compiled.loader();
        StatefulKnowledgeSessionImpl first = open(compiled, loader);
        this.ruleCount = first.getKieBase().getKiePackages().stream()
                .mapToInt(rules -> rules.getRules().size())
                .sum();
        idle.add(first);
    }

    int ruleCount() {
        return ruleCount;
    }

    /** An empty session, for the calling thread alone. */
    StatefulKnowledgeSessionImpl borrow() {
        StatefulKnowledgeSessionImpl session = idle.poll();
        return session != null ? session : open(compiled, loader);
    }

    void giveBack(StatefulKnowledgeSessionImpl session) {
        session.reset();
        idle.add(session);
    }

    private static synchronized StatefulKnowledgeSessionImpl open(CompiledRules compiled, ClassLoader loader) {
        return CompiledRules.seeing(loader, () -> {
            KieBase base = KieBaseBuilder.createKieBaseFromModel(compiled.models().stream()
                    .map(name -> instantiate(name, loader))
                    .toList());
            KieSessionConfiguration configuration = RuleBaseFactory.newKnowledgeSessionConfiguration();
            configuration.setOption(ThreadSafeOption.NO);
            return (StatefulKnowledgeSessionImpl) base.newKieSession(configuration, null);
        });
    }

    private static Model instantiate(String name, ClassLoader loader) {
        try {
            return loader.loadClass(name)
                    .asSubclass(Model.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Compiled rules do not load", e);
        }
    }
}
