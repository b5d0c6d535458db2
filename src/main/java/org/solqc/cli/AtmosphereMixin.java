package org.solqc.cli;

import org.solqc.record.clearsky.Atmosphere;
import picocli.CommandLine.Option;

/** The options of the clear-sky model. */
final class AtmosphereMixin {
    @Option(
            names = "--aod",
            paramLabel = "NUMBER|HEADER",
            order = 25,
            description = "Aerosol optical depth at 700 nm (default: 0.1).")
    String aod = "";

    @Option(
            names = "--water",
            paramLabel = "NUMBER|HEADER",
            order = 26,
            description = "Precipitable water in cm (default: 1).")
    String water = "";

    Atmosphere atmosphere() {
        return new Atmosphere(aod, water);
    }
}
