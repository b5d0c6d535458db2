package org.solqc.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.solqc.diagnosis.FaultTrial;
import org.solqc.samples.StationFault;
import org.solqc.series.Diagnosis;

/** Prints the hits and false alarms of the manual: each fault, planted with many seeds in a real station's minutes. */
public final class FaultScores {
    private FaultScores() {}

    /** Takes the number of seeds. The property {@code solqc.real} names the folder of real files. */
    public static void main(String[] arguments) {
        int seeds = Integer.parseInt(arguments[0]);
        FaultTrial.Site year = FaultTrial.Site.abashiri();
        System.out.println(
                "| Fault | With | Named | Caught | Falsely flagged | Other diagnoses |\n|---|---|---|---|---|---|");
        for (StationFault fault : StationFault.values()) {
            for (FaultTrial.Layout layout : FaultTrial.Layout.showing(fault)) {
                int length = fault == StationFault.DRIFT ? 240 : 90;
                // The seeds go through the seasons, and take turns at 1 and 10 minutes.
                List<FaultTrial> trials = IntStream.range(0, seeds)
                        .parallel()
                        .mapToObj(seed -> {
                            int first = seed * (365 - length) / seeds;
                            return FaultTrial.of(
                                    year.days(first, first + length), fault, layout, seed % 2 == 0 ? 1 : 10, seed);
                        })
                        .toList();
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %s | %d of %d | %.0f %% | %.2f %% | %s |%n",
                        fault,
                        layout,
                        trials.stream().filter(FaultTrial::named).count(),
                        seeds,
                        percent(trials, FaultTrial::caught),
                        percent(trials, FaultTrial::falselyFlagged),
                        trials.stream()
                                .flatMap(trial -> trial.others().stream())
                                .map(Diagnosis::kind)
                                .toList());
            }
        }
    }

    private static double percent(List<FaultTrial> trials, ToDoubleFunction<FaultTrial> share) {
        return 100
                * trials.stream()
                        .mapToDouble(share)
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN);
    }
}
