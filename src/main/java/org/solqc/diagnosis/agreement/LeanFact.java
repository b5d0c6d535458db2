package org.solqc.diagnosis.agreement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.conclusion.Proof;
import org.solqc.diagnosis.conclusion.StretchFact;
import org.solqc.diagnosis.days.DayRows;
import org.solqc.facts.Lean;
import org.solqc.support.Medians;

/** Sunny days on which ghi takes the beam alike. */
final class LeanFact extends StretchFact implements Lean {
    /** The standard error of a median, over that of a mean. */
    private static final double MEDIAN_ERROR = 1.25;

    private static final double DEGREES_PER_MINUTE = 0.25;
    private static final int MOST_POINTS = 3000;

    private final Witness witness;
    private final DailyRatios ratios;
    private final Pieces.Piece piece;
    private final int[] places;
    private final double[] easts;
    private final DayCurve curve;

    private LeanFact(Witness witness, DailyRatios ratios, Pieces.Piece piece, DailySeries series) {
        super(witness.inquiry);
        this.witness = witness;
        this.ratios = ratios;
        this.piece = piece;
        this.places = IntStream.range(piece.from(), piece.to())
                .filter(place -> !Double.isNaN(series.values[place]))
                .toArray();
        this.easts =
                Arrays.stream(places).mapToDouble(place -> series.values[place]).toArray();
        // Far from its reference the station has clouds of its own, and those only ever take light away.
        this.curve = curveOf(BeamResponse::excess, witness.isNearby() ? 0.5 : number("method.lean.sunny_quantile"));
    }

    /** The share of the beam by which ghi is too high in a slot, given its ratio without a beam. */
    private interface BeamExcess {
        double in(ComparedDay day, int slot, double scale);
    }

    private DayCurve curveOf(BeamExcess excess, double quantile) {
        List<DayCurve.Point> slots = new ArrayList<>();
        for (int place : places) {
            ComparedDay day = witness.days.get(place);
            for (int slot : ratios.sunnySlots(place)) {
                double mu = day.slots.mu(slot);
                slots.add(new DayCurve.Point(
                        witness.sun.east(day.slots.middle(slot)), mu, excess.in(day, slot, ratios.scales[place]) * mu));
            }
        }
        return new DayCurve(slots, quantile);
    }

    static List<LeanFact> of(Witness witness, DailyRatios ratios) {
        Inquiry inquiry = witness.inquiry;
        DailySeries series = new DailySeries(
                witness.inquiry,
                ratios.days,
                Arrays.stream(ratios.responses).mapToDouble(BeamResponse::east).toArray(),
                Arrays.stream(ratios.responses)
                        .mapToDouble(BeamResponse::weight)
                        .toArray(),
                Math.toRadians(inquiry.number("method.lean.least_scatter")),
                scatter -> Double.POSITIVE_INFINITY);
        double leastChange = Math.toRadians(inquiry.number("method.lean.least_change"));
        return Pieces.of(
                        witness,
                        List.of(series),
                        new Pieces.Demands(inquiry.number("method.ratio.cut_cost"), leastChange, leastChange, 0))
                .stream()
                .filter(piece -> series.count(piece.from(), piece.to()) > 0)
                .map(piece -> new LeanFact(witness, ratios, piece, series))
                .toList();
    }

    /** Tells its days what it adds, so that it is not taken for another fault. */
    void tellDays() {
        if (days() < number("method.lean.min_days")
                || Math.abs(east()) < number("method.lean.certainty") * uncertainty()
                || !(fit() >= number("method.lean.min_fit"))) {
            return;
        }
        double east = Medians.of(easts);
        for (ComparedDay day : witness.days.subList(piece.from(), piece.to())) {
            float[] lean = new float[day.slots.count];
            day.slots()
                    .forEach(slot -> lean[slot] = (float)
                            (day.beam[slot] * east * witness.sun.east(day.slots.middle(slot)) / day.slots.mu(slot)));
            day.lean = lean;
        }
    }

    /** What a lean to the north of one radian adds to a day's constant response. */
    static double northEffect(Witness witness, int place) {
        return witness.sun.sinDeclination(witness.days.get(place).record.start)
                / Math.cos(Math.toRadians(witness.inquiry.info.requirePosition().lat()));
    }

    @Override
    protected LocalDate first() {
        return witness.days.get(places[0]).record.date;
    }

    @Override
    protected LocalDate last() {
        return witness.days.get(places[places.length - 1]).record.date;
    }

    @Override
    protected List<String> about() {
        return List.of(witness.variable());
    }

    @Override
    protected List<String> restsOn() {
        return witness.sensors();
    }

    @Override
    protected Optional<Proof> proof(List<String> blamed) {
        List<double[]> points = new ArrayList<>();
        int stride = 1
                + Arrays.stream(places)
                                .map(place -> ratios.sunnySlots(place).length)
                                .sum()
                        / MOST_POINTS;
        for (int i = 0; i < places.length; i += stride) {
            ComparedDay day = witness.days.get(places[i]);
            for (int slot : ratios.sunnySlots(places[i])) {
                double azimuth = witness.sun.azimuth(day.slots.middle(slot));
                boolean passesNorth = inquiry.info.requirePosition().lat() < 0;
                points.add(new double[] {
                    passesNorth && azimuth > 180 ? azimuth - 360 : azimuth, day.value[slot] / day.expected[slot]
                });
            }
        }
        points.sort(Comparator.comparingDouble(point -> point[0]));
        return Optional.of(new Proof.OfPoints(
                "the sun's azimuth [deg clockwise from north]",
                witness.isReference ? "ghi / reference" : "ghi / (dhi + dni mu)",
                List.of(new Proof.Curve(
                        "in sunshine",
                        points.stream().mapToDouble(point -> point[0]).toArray(),
                        points.stream().mapToDouble(point -> point[1]).toArray(),
                        new double[0],
                        new double[0]))));
    }

    @Override
    public int days() {
        return places.length;
    }

    @Override
    public double east() {
        return Math.toDegrees(Medians.of(easts));
    }

    /**
     * From how the response differs between the seasons. A cosine error can fake that in its constant, and a change of
     * sensitivity under a low sun, but neither can in both.
     */
    @Override
    public double north() {
        int[] bySeason = Arrays.stream(places)
                .boxed()
                .sorted(Comparator.comparingDouble(place -> northEffect(witness, place)))
                .mapToInt(Integer::intValue)
                .toArray();
        int third = bySeason.length / 3;
        ToDoubleFunction<IntToDoubleFunction> difference =
                ofPlace -> Medians.of(Arrays.stream(bySeason, bySeason.length - third, bySeason.length)
                                .mapToDouble(ofPlace))
                        - Medians.of(Arrays.stream(bySeason, 0, third).mapToDouble(ofPlace));
        double effect = difference.applyAsDouble(place -> northEffect(witness, place));
        double byConstant = difference.applyAsDouble(place -> ratios.responses[place].constant()) / effect;
        double byLowSun = difference.applyAsDouble(place -> ratios.responses[place].lowSun()) / effect;
        if (third < number("method.lean.min_days") || !(effect >= number("method.lean.season"))) {
            return Double.NaN;
        }
        return Math.abs(byConstant - byLowSun)
                        < Math.max(Math.abs(byConstant), Math.abs(byLowSun)) * number("method.lean.witnesses_within")
                ? Math.toDegrees(byConstant + byLowSun) / 2
                : 0;
    }

    @Override
    public double uncertainty() {
        return MEDIAN_ERROR
                * Math.max(Math.toDegrees(Medians.scatter(easts)), number("method.lean.least_scatter"))
                / Math.sqrt(days());
    }

    @Override
    public double clockDegrees() {
        return DEGREES_PER_MINUTE
                * Math.cos(Math.toRadians(inquiry.info.requirePosition().lat()))
                * Medians.of(Arrays.stream(places).mapToDouble(place -> witness.days.get(place).record.clockError));
    }

    @Override
    public double scatter() {
        return witness.scatter.overall();
    }

    @Override
    public boolean againstReference() {
        return witness.isReference;
    }

    @Override
    public double fit() {
        return curve.fit();
    }

    @Override
    public double balance() {
        return curve.balance();
    }

    @Override
    public double eastOfClearSky() {
        return Math.toDegrees(curveOf(this::overClearSky, number("method.lean.sunny_quantile"))
                .east());
    }

    private double overClearSky(ComparedDay day, int slot, double scale) {
        double mu = day.slots.mu(slot);
        double sky = scale * witness.clear.of(DayRows.GHI, mu, day.slots.i0());
        double beam = scale * witness.clear.of(DayRows.DNI, mu, day.slots.i0()) * mu;
        return (day.value[slot] - sky) / beam;
    }

    @Override
    public boolean nearby() {
        return witness.isNearby();
    }
}
