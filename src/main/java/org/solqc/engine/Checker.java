package org.solqc.engine;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.solqc.engine.session.RuleSet;
import org.solqc.profile.Profile;
import org.solqc.series.SeriesInfo;

/** A profile with its rules compiled. Immutable, and safe to share between threads. */
public final class Checker {
    private final Profile profile;
    private final Supplier<RuleSet> checks;
    private final Supplier<RuleSet> words;
    private final Supplier<RuleSet> scheme;

    /** Starts to compile the rules beside the caller, who can read the data meanwhile. */
    public Checker(Profile profile) {
        this.profile = profile;
        profile.solarConstant();
        this.checks = RuleSet.inBackground(profile.rules(), () -> profile);
        this.words = RuleSet.inBackground(profile.schemeRules(Profile.WORDS), checks);
        this.scheme = RuleSet.inBackground(profile.schemeRules(profile.scheme()), words);
    }

    /** Waits for the rules, and throws {@link SolqcException} if they have an error. */
    public Checker compiled() {
        List.of(checks, words, scheme).forEach(rules -> Objects.requireNonNull(rules.get()));
        return this;
    }

    /** Starts to compile the diagnoses, which only a validation needs, and only at its end. */
    public Supplier<RuleSet> diagnoses() {
        return RuleSet.inBackground(profile.diagnoses(), scheme);
    }

    public Profile profile() {
        return profile;
    }

    /** Starts on a series. Keeping findings costs time, and is needed for {@link JudgedRow#findings()}. */
    public CheckPass start(SeriesInfo info, boolean keepFindings) {
        CheckPlan plan = new CheckPlan(profile, info, checks.get());
        return new CheckPass(plan, new Flagger(plan, words.get(), scheme.get()), keepFindings);
    }
}
