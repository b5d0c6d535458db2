package org.solqc.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.solqc.engine.Checker;
import org.solqc.error.SolqcException;
import org.solqc.input.DerivedInputs;
import org.solqc.input.Input;
import org.solqc.input.reading.InputOptions;
import org.solqc.output.InputFiles;
import org.solqc.output.Outputs;
import org.solqc.output.RowWriter;
import org.solqc.profile.Profile;
import org.solqc.report.StationReport;
import org.solqc.run.Validation;

/** A station of a network, ready to be validated into the folder, or with the mistake that its settings have. */
public final class PreparedStation {
    private final NetworkStation station;
    private final Supplier<Settings> settings;
    private final Path folder;
    private final InputFiles spared;

    public record Settings(Input input, Profile profile) {}

    PreparedStation(NetworkStation station, Supplier<Settings> settings, Path folder, InputFiles spared) {
        this.station = station;
        this.settings = settings;
        this.folder = folder;
        this.spared = spared;
    }

    public String name() {
        return station.name();
    }

    /** Throws {@link SolqcException} if they have a mistake. */
    public Settings settings() {
        return settings.get();
    }

    /** Writes its outputs, or throws. {@code more} is laid over its options, and {@code extra} may observe the run. */
    public StationResult validate(
            boolean withReport, boolean withDiagnoses, InputOptions more, Consumer<Validation> extra) {
        Input input = DerivedInputs.with(settings().input, more);
        try (Outputs outputs = new Outputs(spared)) {
            Validation validation = new Validation(new Checker(settings().profile, withDiagnoses));
            validation.writeRows(
                    outputs.open(folder.resolve(station.fileName() + ".csv")),
                    RowWriter.Style.CSV,
                    RowWriter.Content.FLAGS);
            validation.writeSummary(outputs.open(folder.resolve(station.fileName() + ".json")));
            if (withReport) {
                StationReport.attach(validation, input, outputs.open(folder.resolve(station.fileName() + ".html")));
            }
            List<StationResult> outcome = new ArrayList<>();
            validation.observe(
                    DayStates::new, (days, result, series) -> outcome.add(StationResult.of(station, result, days)));
            extra.accept(validation);
            validation.run(Validation.guardedBy(outputs, input));
            outputs.commit();
            return outcome.get(0);
        }
    }

    public StationResult failed(RuntimeException cause) {
        return StationResult.failed(
                station,
                cause instanceof SolqcException explained
                        ? explained.forCommandLine()
                        : "internal error (" + cause + "). Please report it.");
    }
}
