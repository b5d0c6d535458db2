package org.solqc.engine.session;

import java.util.Collection;
import org.solqc.support.text.Names;

/** Thrown by a fact when a rule asks it for something that the profile does not have. */
public final class RuleMistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RuleMistake(String message) {
        super(message);
    }

    public static RuleMistake unknown(String what, String name, Collection<String> known) {
        return new RuleMistake("unknown " + what + " " + Names.quote(name) + ". " + Names.suggest(name, known)
                + " Correct the rule, or add it to the profile.");
    }
}
