package org.solqc.correct;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solqc.engine.Checker;
import org.solqc.input.DerivedInputs;
import org.solqc.input.Input;
import org.solqc.output.CorrectionsText;
import org.solqc.output.Json;
import org.solqc.output.Results;
import org.solqc.profile.Profile;
import org.solqc.run.CheckedSeries;
import org.solqc.run.Progress;
import org.solqc.run.StationFileDraft;
import org.solqc.series.Correction;
import org.solqc.series.SeriesInfo;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;

/** Proposes corrections for an input, as a station file and as results. Internal. */
public final class CorrectionRun {
    private final Input input;
    private final SeriesInfo info;
    private final List<Correction> entries;
    private final Results results;

    public CorrectionRun(Profile profile, Input input) {
        this.input = input;
        try (CheckedSeries series = CheckedSeries.read(new Checker(profile), input, Progress.NONE)) {
            Corrector corrector =
                    new Corrector(series, series.diagnoseWith(List.of()).inquiry());
            this.info = series.info();
            List<Proposal> proposals = corrector.proposals();
            this.entries = corrector.entries();
            this.results = series.results()
                    .put(
                            "proposals",
                            proposals.stream().map(CorrectionRun::json).toList());
            proposals.forEach(proposal -> results.say(inWords(proposal)));
            results.say((entries.isEmpty()
                            ? "No correction is proposed."
                            : "Proposed: " + Names.count(entries.size(), "correction") + ".")
                    + (corrector.remainingKinds().isEmpty()
                            ? ""
                            : " Still diagnosed: " + String.join(", ", corrector.remainingKinds()) + "."));
        }
    }

    private static String inWords(Proposal proposal) {
        return Stream.of(
                        Stream.of(proposal.title() + ": " + proposal.diagnosis().finding()),
                        proposal.entries().stream().map(entry -> "Proposed: " + entry + "."),
                        proposal.measure().map(Object::toString).stream(),
                        Stream.of(proposal.caution()).filter(text -> !text.isEmpty()),
                        Stream.of("Not corrected. " + proposal.refusal())
                                .filter(text -> proposal.entries().isEmpty()))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n  "));
    }

    private static Json json(Proposal proposal) {
        Json json = new Json()
                .put("kind", proposal.diagnosis().kind())
                .put("variables", proposal.diagnosis().variables())
                .put(
                        "period",
                        new Json()
                                .put("start", proposal.days().first())
                                .put("end", proposal.days().last()))
                .put(
                        "corrections",
                        proposal.entries().stream().map(Correction::entry).toList())
                .put("refusal", proposal.refusal())
                .put("caution", proposal.caution());
        proposal.measure()
                .ifPresent(measure -> json.put("gauge", measure.name())
                        .put("before", Decimals.round(measure.missBefore(), 4))
                        .put("after", Decimals.round(measure.missAfter(), 4)));
        return json;
    }

    public Results results() {
        return results;
    }

    public boolean proposesAny() {
        return !entries.isEmpty();
    }

    /** Each new entry, in words. */
    public List<String> descriptions() {
        return entries.stream().map(CorrectionsText::withReason).toList();
    }

    /** A station file to be saved at {@code file}. */
    public String stationFile(Path file) {
        return new StationFileDraft(info, DerivedInputs.options(input), Set.of()).yaml(file, entries);
    }
}
