package org.solqc.cli;

import picocli.CommandLine.Option;

/** The option that leaves the diagnoses out. */
final class DiagnosesMixin {
    @Option(
            names = "--no-diagnoses",
            order = 9,
            description = "Only run the checks, which is quicker. Do not look for faults of the station.")
    boolean off;
}
