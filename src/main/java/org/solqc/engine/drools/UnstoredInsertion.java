package org.solqc.engine.drools;

import java.util.function.Consumer;
import org.drools.core.common.InternalFactHandle;
import org.drools.core.common.PropagationContext;
import org.drools.core.reteoo.ObjectTypeConf;
import org.drools.kiesession.entrypoints.NamedEntryPoint;
import org.drools.kiesession.session.StatefulKnowledgeSessionImpl;
import org.kie.api.runtime.KieSession;

/**
 * Inserts facts of one class as {@link KieSession#insert} does, but without filing them in the session's store, which
 * costs an eighth of a run. Only for facts that no rule ever matches, so that nothing can miss them there.
 */
public final class UnstoredInsertion implements Consumer<Object> {
    private final StatefulKnowledgeSessionImpl session;
    private final NamedEntryPoint entry;
    private final ObjectTypeConf type;
    private final PropagationContext context;

    /** One serves for all, since nothing keeps it. */
    private final InternalFactHandle handle;

    public UnstoredInsertion(KieSession session, Object firstFact) {
        this.session = (StatefulKnowledgeSessionImpl) session;
        this.entry = (NamedEntryPoint) this.session.getDefaultEntryPoint();
        this.type =
                entry.getObjectTypeConfigurationRegistry().getOrCreateObjectTypeConf(entry.getEntryPoint(), firstFact);
        this.handle = entry.getHandleFactory().newFactHandle(firstFact, type, this.session, entry);
        this.context = entry.getPctxFactory()
                .createPropagationContext(
                        this.session.getNextPropagationIdCounter(),
                        PropagationContext.Type.INSERTION,
                        null,
                        null,
                        handle,
                        entry.getEntryPoint());
    }

    @Override
    public void accept(Object fact) {
        handle.setObject(fact);
        entry.getEntryPointNode().assertObject(handle, context, type, session);
    }
}
