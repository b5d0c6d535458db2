package org.solqc.diagnosis.logger;

import org.solqc.diagnosis.conclusion.IncidentFact;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.facts.Artefact;

/** What all the patterns of a logger tell the rules. */
abstract class ArtefactFact extends IncidentFact implements Artefact {
    private final OddRows rows;
    private final Companions companions;

    ArtefactFact(Inquiry inquiry, OddRows rows, Companions companions) {
        super(inquiry, rows.variable(), rows.start(), rows.end());
        this.rows = rows;
        this.companions = companions;
    }

    @Override
    public int rows() {
        return rows.count();
    }

    @Override
    public double value() {
        return rows.mean();
    }

    @Override
    public double resolution() {
        return inquiry.resolution(variable(), place());
    }

    @Override
    public String together() {
        return companions.of(rows);
    }
}
