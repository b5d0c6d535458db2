package org.solqc.engine.session;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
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

        /** One that holds nothing, and that no rule has fired in. */
        @Nullable
        KieSession unused;

        RuleBase(KieBase rules) {
            this.rules = rules;
            configuration.setOption(ThreadSafeOption.NO);
            // The first session loads much of Drools, which is better done now, beside the reading of the data.
            unused = rules.newKieSession(configuration, null);
        }
    }

    SessionPool(ModelClasses model) {
        this.model = model;
        idle.add(model.withNewRuleBase(RuleBase::new));
    }

    /**
     * Lends an unused session to the calling thread. One that Drools has reset would remember its activation groups.
     *
     * @param leavesNoTrace whether the work stores no fact and fires no rule, so that the session can be lent again
     */
    void use(boolean leavesNoTrace, Consumer<KieSession> work) {
        RuleBase base = idle.poll();
        if (base == null) {
            base = model.withNewRuleBase(RuleBase::new);
        }
        KieSession session = base.unused != null ? base.unused : base.rules.newKieSession(base.configuration, null);
        work.accept(session);
        base.unused = leavesNoTrace ? session : null;
        if (!leavesNoTrace) {
            session.dispose();
        }
        idle.add(base);
    }
}
