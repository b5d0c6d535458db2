package org.solqc.engine;

import org.drools.core.common.PropagationContext;
import org.drools.core.reteoo.ObjectTypeConf;
import org.drools.kiesession.entrypoints.NamedEntryPoint;
import org.drools.kiesession.session.StatefulKnowledgeSessionImpl;

/** Sends rows through a session's network without filing them in its store, which only rules that change facts need. */
final class Passage {
    private final StatefulKnowledgeSessionImpl session;
    private final NamedEntryPoint entry;
    private final ObjectTypeConf type;
    private final PropagationContext context;

    Passage(StatefulKnowledgeSessionImpl session, Object firstRow) {
        this.session = session;
        this.entry = (NamedEntryPoint) session.getDefaultEntryPoint();
        this.type =
                entry.getObjectTypeConfigurationRegistry().getOrCreateObjectTypeConf(entry.getEntryPoint(), firstRow);
        this.context = entry.getPctxFactory()
                .createPropagationContext(
                        session.getNextPropagationIdCounter(),
                        PropagationContext.Type.INSERTION,
                        null,
                        null,
                        null,
                        entry.getEntryPoint());
    }

    void send(Object row) {
        entry.getEntryPointNode()
                .assertObject(
                        entry.getHandleFactory().newFactHandle(row, type, session, entry), context, type, session);
    }
}
