package org.solqc.record.stripchart;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.output.Json;
import org.solqc.output.Output;
import org.solqc.output.Outputs;
import org.solqc.output.Results;
import org.solqc.series.Position;
import org.solqc.series.Step;
import org.solqc.series.TimeForm;
import org.solqc.solar.Sun;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.TextTable;

/** Measures the area under the trace of each of some strip charts, and writes its trace and overlay. */
public final class Digitiser {
    private static final Pattern DATE_IN_NAME =
            Pattern.compile("(?<!\\d)((?:18|19|20)\\d\\d)[-_.]?(\\d\\d)[-_.]?(\\d\\d)(?!\\d)");
    private static final double MILLIMETRES_AN_INCH = 25.4;
    private static final double LONGEST_SKIP_MM = 15;
    /** Shares of the sheet: the narrowest line that is a trace, and the most ink that is a chart. */
    private static final double NARROWEST = 0.15;

    private static final double MOST_INK = 0.25;
    /** Shares of the trace. */
    private static final double MOST_SKIPPED = 0.2;

    private static final double MOST_TANGLED = 0.3;

    private final double ppi;
    private final @Nullable Position position;
    private final Path folder;
    private final Outputs outputs;

    /** With a position, the trace of a chart whose name holds a date is written against time. */
    public Digitiser(double ppi, @Nullable Position position, Path folder, Outputs outputs) {
        if (!(ppi >= 50 && ppi <= 4800)) {
            throw new SolqcException(
                    "--ppi", 0, "must be from 50 to 4800. Give the scanner's pixels per inch, such as 300.");
        }
        this.ppi = ppi;
        this.position = position;
        this.folder = folder;
        this.outputs = outputs;
    }

    /** {@code areas} gets a line of CSV for each chart. */
    public Results run(List<Path> images, Optional<Output> areas) {
        TextTable table = new TextTable("llrrr", "chart", "date", "area [cm2]", "day [mm]", "skew [deg]");
        List<Json> charts = new ArrayList<>();
        areas.ifPresent(out -> out.row(List.of("time", "area [cm2]", "file")));
        for (Path image : images) {
            Scan scan = Scan.read(image);
            double perMillimetre = ppi / scan.stride / MILLIMETRES_AN_INCH;
            PenTrace curve = trace(scan, perMillimetre, new Place(image.toString(), 0));
            Optional<LocalDate> date = dateOf(image);
            String name = String.valueOf(image.getFileName());
            Path stem = folder.resolve(name.replaceFirst("\\.[^.]*$", ""));
            Outputs.createFolder(folder);
            writeTrace(curve, perMillimetre, date, outputs.open(Path.of(stem + ".trace.csv")));
            outputs.open(Path.of(stem + ".overlay.png")).bytes(Overlay.png(scan, curve));
            String day = date.map(LocalDate::toString).orElse("");
            areas.ifPresent(out -> out.row(List.of(day, Decimals.rounded(curve.areaInCm2(), 3), name)));
            table.row(
                    name,
                    day,
                    Decimals.fixed(curve.areaInCm2(), 2),
                    Decimals.fixed((curve.sunset - curve.sunrise) / perMillimetre, 0),
                    Decimals.fixed(Math.toDegrees(curve.tilt), 1));
            charts.add(new Json()
                    .put("file", image)
                    .put("date", date.orElse(null))
                    .put("area_cm2", Decimals.round(curve.areaInCm2(), 3)));
        }
        Results results = new Results(Json.summary())
                .put("ppi", ppi)
                .put("charts", charts)
                .say(table)
                .say("Check each chart by eye in " + folder.resolve("*.overlay.png") + ".");
        return areas.isEmpty()
                        || images.stream().allMatch(image -> dateOf(image).isPresent())
                ? results
                : results.warn(
                        "Some charts have no date in their name, as 1978-08-10.tif has, so their time is empty. Fill it in before calibrating.");
    }

    private static PenTrace trace(Scan scan, double perMillimetre, Place place) {
        BitSet ink = Ink.find(scan);
        int[] line = ink.cardinality() > MOST_INK * scan.pixels.length
                ? new int[0]
                : Stroke.line(ink, scan.width, (int) (LONGEST_SKIP_MM * perMillimetre));
        PenTrace rough = line.length == 0 ? null : new PenTrace(line, scan.width, 0, perMillimetre);
        if (rough == null
                || rough.heights.length < NARROWEST * scan.width
                || rough.skipped > MOST_SKIPPED
                || rough.tangled > MOST_TANGLED) {
            throw place.problem(
                    "no trace can be made out: the chart is blank or unreadable. The ink must differ in colour from the grid, and both upper corners must be free of it.");
        }
        PenTrace level = rough.hasDay() ? new PenTrace(line, scan.width, rough.levelTilt(), perMillimetre) : rough;
        if (!level.hasDay()) {
            throw place.problem(
                    "the trace is flat, so it has no sunrise, sunset or area. Check that the chart is the right way up.");
        }
        // The line may have been lost at a long gap, and then its end hangs in the air.
        if (Math.abs(Math.toDegrees(level.tilt)) > 5) {
            throw place.problem(
                    "the trace does not come down to one level at both ends. Check that the whole day is on the scan, and that it lies straight.");
        }
        return level;
    }

    private static Optional<LocalDate> dateOf(Path image) {
        Matcher date = DATE_IN_NAME.matcher(String.valueOf(image.getFileName()));
        try {
            return date.find()
                    ? Optional.of(LocalDate.parse(date.group(1) + "-" + date.group(2) + "-" + date.group(3)))
                    : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private void writeTrace(PenTrace curve, double perMillimetre, Optional<LocalDate> date, Output out) {
        if (position == null || date.isEmpty()) {
            out.row(List.of("x [mm]", "height [mm]"));
            IntStream.rangeClosed(curve.sunrise, curve.sunset)
                    .forEach(x -> out.row(List.of(
                            Decimals.rounded((x - curve.sunrise) / perMillimetre, 2),
                            Decimals.rounded(curve.millimetres(x), 2))));
            return;
        }
        // The paper moves evenly from sunrise to sunset.
        Sun sun = new Sun(position, 0);
        long noon = sun.instantOf(TimeForm.stampOf(date.get()) + Step.DAY / 2);
        double length =
                1000 * sun.over(noon - Step.DAY / 2, noon + Step.DAY / 2).sunlitSeconds();
        out.row(List.of("time", "height [mm]"));
        for (long start = Math.floorDiv(noon - Step.DAY / 2, Step.MINUTE) * Step.MINUTE, row = 0;
                row < 1440;
                row++, start += Step.MINUTE) {
            double share = (start + Step.MINUTE / 2.0 - noon) / length + 0.5;
            if (share >= 0 && share <= 1) {
                out.row(List.of(
                        TimeForm.INSTANT.format(start),
                        Decimals.rounded(
                                curve.millimetres(
                                        curve.sunrise + (int) Math.round(share * (curve.sunset - curve.sunrise))),
                                2)));
            }
        }
    }
}
