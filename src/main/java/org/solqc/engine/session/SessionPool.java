package org.solqc.engine.session;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.conf.ThreadSafeOption;
import org.solqc.engine.drools.ModelClasses;

/**
 * Drools sessions for one set of rules. Sessions without locks are quicker, but those of one rule base share the array in
 * which a rule gets its facts, so each thread at work has a rule base of its own.
 */
final class SessionPool {
    private final ModelClasses model;
    private final Queue<RuleBase> idle = new ConcurrentLinkedQueue<>();

    private static final class RuleBase {
        final KieBase rules;
        final KieSessionConfiguration configuration = KieServices.get().newKieSessionConfiguration();

        RuleBase(KieBase rules) {
            this.rules = rules;
            configuration.setOption(ThreadSafeOption.NO);
            // The first session loads much of Drools, which is better done now, beside the reading of the data.
            newSession().dispose();
        }

        KieSession newSession() {
            return rules.newKieSession(configuration, null);
        }
    }

    SessionPool(ModelClasses model) {
        this.model = model;
        idle.add(model.withNewRuleBase(RuleBase::new));
    }

    /** Lends a new session to the calling thread. One that Drools has reset would remember its activation groups. */
    void use(Consumer<KieSession> work) {
        RuleBase base = idle.poll();
        if (base == null) {
            base = model.withNewRuleBase(RuleBase::new);
        }
        KieSession session = base.newSession();
        work.accept(session);
        session.dispose();
        idle.add(base);
    }
}
