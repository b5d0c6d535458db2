package org.solqc.engine;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.solqc.engine.session.RuleSet;
import org.solqc.profile.Profile;
import org.solqc.series.Series;
import org.solqc.series.SeriesInfo;

/** A profile with its rules compiled. Immutable, and safe to share between threads. */
public final class Checker {
    private final Profile profile;
    private final boolean drawsDiagnoses;
    private final Supplier<RuleSet> checks;
    private final Supplier<RuleSet> words;
    private final Supplier<RuleSet> scheme;

    /** Starts to compile the rules beside the caller, who can read the data meanwhile. */
    public Checker(Profile profile) {
        this(profile, true);
    }

    public Checker(Profile profile, boolean drawsDiagnoses) {
        this.profile = profile;
        this.drawsDiagnoses = drawsDiagnoses;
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
        return RuleSet.inBackground(drawsDiagnoses ? profile.diagnosisRules(false) : List.of(), scheme);
    }

    /** Starts to compile the row rules among the diagnoses. */
    public Supplier<RuleSet> notingRules() {
        return RuleSet.inBackground(profile.diagnosisRules(true), scheme);
    }

    public boolean drawsDiagnoses() {
        return drawsDiagnoses;
    }

    public Profile profile() {
        return profile;
    }

    /** Lays the profile over a series. */
    public CheckPlan plan(SeriesInfo info) {
        return new CheckPlan(profile, info, checks.get());
    }

    /**
     * Starts a pass over a series.
     *
     * @param spans what the diagnoses have marked, if the profile lets them
     * @param keepFindings whether {@link JudgedRow#findings()} is needed, which costs time
     */
    public CheckPass start(Series series, Optional<List<MarkedSpan>> spans, boolean keepFindings) {
        CheckPlan plan = plan(series.info());
        return new CheckPass(
                new RowJudge(
                        plan,
                        flagger(plan),
                        spans.map(all -> new SpanMarker(plan, all)).orElse(null),
                        null),
                series,
                keepFindings);
    }

    /** Starts on live rows. Unless it waits for later rows, the checks that need them are untested. */
    public LivePass startLive(SeriesInfo info, boolean waitsForLaterRows) {
        CheckPlan plan = plan(info);
        return new LivePass(
                new RowJudge(plan, flagger(plan), null, waitsForLaterRows ? null : LivePass.needingLaterRows(plan)),
                waitsForLaterRows);
    }

    private Flagger flagger(CheckPlan plan) {
        return new Flagger(plan, words.get(), scheme.get());
    }
}
