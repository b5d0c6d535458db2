package org.solqc.diagnosis.agreement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.conclusion.Proof;
import org.solqc.diagnosis.conclusion.StretchFact;
import org.solqc.facts.RatioSpan;
import org.solqc.series.Step;
import org.solqc.support.Medians;

/** Days over which a component's ratios to its witness lie on straight lines. */
final class RatioSpanFact extends StretchFact implements RatioSpan {

    /** The slopes of teeth that are tried, as a share for each day, grow by this factor up to the steepest. */
    private static final double TOOTH_STEP = 1.5;

    private final Witness witness;
    private final DailyRatios ratios;
    private final List<RatioSpanFact> all;
    private final @Nullable RatioSpanFact previous;
    private final Pieces.Piece piece;
    private final int[] places;

    private RatioSpanFact(Witness witness, DailyRatios ratios, Pieces.Piece piece, List<RatioSpanFact> all) {
        super(witness.inquiry);
        this.witness = witness;
        this.ratios = ratios;
        this.piece = piece;
        this.all = all;
        this.places = IntStream.range(piece.from(), piece.to())
                .filter(place ->
                        !Double.isNaN(ratios.overcast.values[place]) || !Double.isNaN(ratios.sunshine.values[place]))
                .toArray();
        RatioSpanFact before = all.isEmpty() || places.length == 0 ? null : all.get(all.size() - 1);
        this.previous =
                before != null && firstDay() - before.lastDay() <= number("method.ratio.max_gap_days") ? before : null;
    }

    /** A few odd days are no span, and do not part their neighbours. */
    static List<RatioSpanFact> of(Witness witness, DailyRatios ratios) {
        Inquiry inquiry = witness.inquiry;
        List<RatioSpanFact> spans = new ArrayList<>();
        for (Pieces.Piece piece : piecesOf(witness, ratios)) {
            RatioSpanFact span = new RatioSpanFact(witness, ratios, piece, spans);
            if (span.days() >= inquiry.number("method.ratio.min_days")) {
                spans.add(span);
            }
        }
        return spans;
    }

    /** Soiling gives many small teeth with one slope. Each alone may be too weak for a cut, so they are also tried together. */
    private static List<Pieces.Piece> piecesOf(Witness witness, DailyRatios ratios) {
        Inquiry inquiry = witness.inquiry;
        double persistence = witness.persistence(ratios.sunshine.scatter);
        double cutCost = inquiry.number("method.ratio.cut_cost") * persistence;
        Pieces.Demands demands = new Pieces.Demands(
                cutCost,
                inquiry.number("method.ratio.least_change"),
                inquiry.number("method.ratio.least_lasting_change"),
                inquiry.number("method.ratio.persistent_days") * (persistence - 1));
        List<Pieces.Piece> best = Pieces.of(
                witness, Stream.of(ratios.overcast, ratios.sunshine).distinct().toList(), demands);
        double lowest = Pieces.cost(best, ratios.sunshine, cutCost) - cutCost;

        Pieces.Demands ofTeeth = new Pieces.Demands(inquiry.number("method.ratio.tooth_cost"), 0, 0, 0);
        for (double rate = inquiry.number("method.ratio.least_tooth_slope");
                persistence == 1 && rate > 0 && rate < inquiry.number("method.ratio.most_tooth_slope");
                rate *= TOOTH_STEP) {
            for (double slope : new double[] {-rate, rate}) {
                DailySeries sloped = ratios.sunshine.withSlope(slope);
                List<Pieces.Piece> teeth = Pieces.of(witness, List.of(sloped), ofTeeth);
                double depth = rate
                        * Medians.of(teeth.stream()
                                .mapToDouble(tooth -> ratios.days[tooth.to() - 1] - ratios.days[tooth.from()]));
                if (depth >= inquiry.number("method.ratio.least_tooth")
                        && Pieces.cost(teeth, sloped, ofTeeth.cutCost()) < lowest
                        && fitsBetterThanLevels(teeth, sloped, ratios.sunshine)) {
                    lowest = Pieces.cost(teeth, sloped, ofTeeth.cutCost());
                    best = teeth;
                }
            }
        }
        return best;
    }

    /** Cheap cuts follow any wandering, so it must be the slope that helps. */
    private static boolean fitsBetterThanLevels(List<Pieces.Piece> teeth, DailySeries sloped, DailySeries series) {
        return Pieces.cost(teeth, sloped, 0) < 2.0 / 3 * Pieces.cost(teeth, series.withSlope(0), 0);
    }

    private double firstDay() {
        return ratios.days[places[0]];
    }

    private double lastDay() {
        return ratios.days[places[places.length - 1]];
    }

    private DailySeries.Line line(DailySeries series) {
        // Overcast days are often too few to show a slope by themselves.
        boolean sloped = ratios.sunshine.line(piece.from(), piece.to()).slope() != 0;
        return sloped ? series.freeLine(piece.from(), piece.to()) : series.line(piece.from(), piece.to());
    }

    private double jump(DailySeries series) {
        return previous == null
                ? Double.NaN
                : Math.exp(line(series).at(firstDay()) - previous.line(series).at(previous.lastDay()));
    }

    private double change(DailySeries series) {
        return Math.exp(line(series).at(lastDay()) - line(series).at(firstDay()));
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
        return List.of(variable());
    }

    @Override
    protected List<String> restsOn() {
        return witness.sensors();
    }

    @Override
    protected Optional<Proof> proof(List<String> blamed) {
        return Optional.of(new Proof.OfPoints(
                "",
                "a day's ratio",
                witness.isReference
                        ? List.of(curve(variable() + " / reference", ratios.sunshine))
                        : List.of(
                                curve("(ghi - dhi) / (dni mu) in sunshine", ratios.sunshine),
                                curve("ghi / dhi under overcast", ratios.overcast))));
    }

    private Proof.Curve curve(String label, DailySeries series) {
        return new Proof.Curve(
                label,
                Arrays.stream(series.days).map(day -> day * Step.DAY).toArray(),
                Arrays.stream(series.values).map(Math::exp).toArray(),
                all.stream()
                        .flatMapToDouble(span -> DoubleStream.of(span.firstDay(), span.lastDay(), span.lastDay() + 0.5))
                        .map(day -> day * Step.DAY)
                        .toArray(),
                all.stream()
                        .flatMapToDouble(span -> DoubleStream.of(span.firstDay(), span.lastDay(), Double.NaN)
                                .map(span.line(series)::at))
                        .map(Math::exp)
                        .toArray());
    }

    @Override
    public int days() {
        return places.length;
    }

    @Override
    public String variable() {
        return witness.variable();
    }

    @Override
    public boolean againstReference() {
        return witness.isReference;
    }

    @Override
    public @Nullable RatioSpan previous() {
        return previous;
    }

    @Override
    public double overcastJump() {
        return jump(ratios.overcast);
    }

    @Override
    public double sunshineJump() {
        return jump(ratios.sunshine);
    }

    @Override
    public double overcastChange() {
        return change(ratios.overcast);
    }

    @Override
    public double sunshineChange() {
        return change(ratios.sunshine);
    }

    @Override
    public double startRatio() {
        return Medians.of(Arrays.stream(places)
                .limit((int) inquiry.number("method.lean.days_for_turn"))
                .mapToDouble(place -> witness.days.get(place).ratio));
    }

    @Override
    public double scatter() {
        return ratios.sunshine.scatter;
    }

    /** A sensitivity leaves the day's constant response as it was. A lean changes it, by as much as the jump asks for. */
    @Override
    public double turnToNorth() {
        if (previous == null) {
            return 0;
        }
        int[] after = Arrays.stream(places)
                .limit((int) inquiry.number("method.lean.days_for_turn"))
                .toArray();
        int[] before = Arrays.stream(previous.places)
                .skip(Math.max(0, previous.places.length - (int) inquiry.number("method.lean.days_for_turn")))
                .toArray();
        double[] now = constants(after);
        double[] then = constants(before);
        double change = Medians.of(now) - Medians.of(then);
        double error = Math.hypot(
                Medians.scatter(now) / Math.sqrt(now.length), Medians.scatter(then) / Math.sqrt(then.length));
        double effect = Medians.of(Arrays.stream(after).mapToDouble(place -> LeanFact.northEffect(witness, place)));
        double turn = change / effect;
        double mu = Medians.of(Arrays.stream(after)
                .boxed()
                .flatMapToDouble(place ->
                        Arrays.stream(ratios.sunnySlots(place)).mapToDouble(witness.days.get(place).slots::mu)));
        double expected = turn
                * (effect / mu
                        - Math.tan(Math.toRadians(inquiry.info.requirePosition().lat())));
        double seen = Math.log(witness.isReference ? sunshineJump() : sunshineJump() / overcastJump());
        boolean certain = Math.abs(effect) >= inquiry.number("method.lean.least_north_effect")
                && Math.min(now.length, then.length) >= number("method.lean.min_days")
                && Math.abs(change) >= number("method.lean.certainty") * error;
        return certain && Math.abs(seen - expected) < Math.abs(seen) / 2 ? Math.toDegrees(turn) : 0;
    }

    private double[] constants(int[] some) {
        return Arrays.stream(some)
                .mapToDouble(place -> ratios.responses[place].constant())
                .filter(Double::isFinite)
                .toArray();
    }
}
