package org.solqc.diagnosis.agreement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.diagnosis.conclusion.Days;
import org.solqc.diagnosis.conclusion.Gauge;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.conclusion.Proof;
import org.solqc.diagnosis.conclusion.StretchFact;
import org.solqc.facts.RatioSpan;
import org.solqc.series.Step;
import org.solqc.support.Medians;

/** Days over which a component's ratios to its witness lie on straight lines. */
final class RatioSpanFact extends StretchFact implements RatioSpan {

    /** A fit is judged on so many parts of a span, so that the weather of single days drops out. */
    private static final int PARTS = 4;

    private final Witness witness;
    private final DailyRatios ratios;
    private final DailySeries sunshine;
    private final List<RatioSpanFact> all;
    private final @Nullable RatioSpanFact previous;
    private final Pieces.Piece piece;
    private final int[] places;

    private RatioSpanFact(
            Witness witness, DailyRatios ratios, DailySeries sunshine, Pieces.Piece piece, List<RatioSpanFact> all) {
        super(witness.inquiry);
        this.witness = witness;
        this.ratios = ratios;
        this.sunshine = sunshine;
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
        inquiry.gauges.put(
                witness.isReference ? witness.variable() + " over reference" : "sunshine ratio",
                () -> gauge(ratios.sunshine));
        if (!witness.isReference) {
            inquiry.gauges.put("overcast ratio", () -> gauge(ratios.overcast));
        }
        Cutting cutting = cut(witness, ratios);
        for (Pieces.Piece piece : cutting.pieces) {
            RatioSpanFact span = new RatioSpanFact(witness, ratios, cutting.sunshine, piece, spans);
            if (span.days() >= inquiry.number("method.ratio.min_days")) {
                spans.add(span);
            }
        }
        return spans;
    }

    private static Gauge gauge(DailySeries series) {
        return new Gauge(
                series.days, Arrays.stream(series.values).map(Math::exp).toArray());
    }

    private record Cutting(List<Pieces.Piece> pieces, DailySeries sunshine) {}

    /** Dirt moves a ratio one way, at any pace, until a cleaning. One such tooth may be too weak for a cut, so they are also tried together. */
    private static Cutting cut(Witness witness, DailyRatios ratios) {
        Inquiry inquiry = witness.inquiry;
        double persistence = witness.persistence(ratios.sunshine.scatter);
        double cutCost = inquiry.number("method.ratio.cut_cost") * persistence;
        Pieces.Demands demands = new Pieces.Demands(
                cutCost,
                inquiry.number("method.ratio.least_change"),
                inquiry.number("method.ratio.least_lasting_change"),
                inquiry.number("method.ratio.persistent_days") * (persistence - 1));
        Cutting best = new Cutting(
                Pieces.of(
                        witness,
                        Stream.of(ratios.overcast, ratios.sunshine).distinct().toList(),
                        demands),
                ratios.sunshine);
        double lowest = Pieces.cost(best.pieces, ratios.sunshine, cutCost) - cutCost;
        double toothCost = inquiry.number("method.ratio.tooth_cost");
        for (int direction : persistence == 1 ? List.of(-1, 1) : List.<Integer>of()) {
            DailySeries sloping = ratios.sunshine.sloping(direction, inquiry.number("method.ratio.tooth_slope_cost"));
            List<Pieces.Piece> teeth = Pieces.of(witness, List.of(sloping), new Pieces.Demands(toothCost, 0, 0, 0));
            double cost = Pieces.cost(teeth, sloping, toothCost);
            if (cost < lowest && areTeeth(teeth, sloping, direction, inquiry)) {
                lowest = cost;
                best = new Cutting(teeth, sloping);
            }
        }
        return best;
    }

    /** Cheap cuts follow any wandering. So half of the days must lie in pieces that are deep, and end in a jump back. */
    private static boolean areTeeth(List<Pieces.Piece> pieces, DailySeries series, int direction, Inquiry inquiry) {
        double least = inquiry.number("method.ratio.least_tooth");
        int days = 0;
        for (int i = 0; i + 1 < pieces.size(); i++) {
            Pieces.Piece piece = pieces.get(i);
            double end = series.days[piece.to() - 1];
            DailySeries.Line line = series.line(piece.from(), piece.to());
            double depth = direction * (line.at(end) - line.at(series.days[piece.from()]));
            double back = direction
                    * (line.at(end)
                            - series.line(piece.to(), pieces.get(i + 1).to()).at(end));
            days += depth >= least && 2 * back >= depth ? piece.to() - piece.from() : 0;
        }
        return days > 0 && 2 * days >= pieces.get(pieces.size() - 1).from();
    }

    private double firstDay() {
        return ratios.days[places[0]];
    }

    private double lastDay() {
        return ratios.days[places[places.length - 1]];
    }

    private DailySeries.Line line(DailySeries series) {
        // Overcast days are often too few to show a slope by themselves.
        boolean sloped = sunshine.line(piece.from(), piece.to()).slope() != 0;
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
    public double overcastRatio() {
        return Math.exp(line(ratios.overcast).at(firstDay()));
    }

    @Override
    public double sunshineRatio() {
        return Math.exp(line(ratios.sunshine).at(firstDay()));
    }

    @Override
    public double clearSkyJump() {
        return previous == null
                ? Double.NaN
                : witness.brightest(firstWeeks()) / witness.brightest(previous.lastWeeks());
    }

    @Override
    public double referenceJump() {
        return previous == null
                ? Double.NaN
                : witness.overReference(firstWeeks()) / witness.overReference(previous.lastWeeks());
    }

    @Override
    public double referenceChange() {
        return witness.overReference(lastWeeks()) / witness.overReference(firstWeeks());
    }

    private Stream<ComparedDay> firstWeeks() {
        return daysNear(firstDay());
    }

    private Stream<ComparedDay> lastWeeks() {
        return daysNear(lastDay());
    }

    private Stream<ComparedDay> daysNear(double day) {
        double reach = number("method.ratio.edge_days");
        return Arrays.stream(places)
                .filter(place -> Math.abs(ratios.days[place] - day) < reach)
                .mapToObj(witness.days::get);
    }

    @Override
    public Days reach() {
        return reachAmong(all);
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

    @Override
    public double changeFit() {
        return fit(List.of(this), 2 * PARTS);
    }

    @Override
    public double jumpFit() {
        return previous == null ? Double.NaN : fit(List.of(previous, this), PARTS);
    }

    /** How much less the parts of some spans miss their lines than they miss one level. */
    private double fit(List<RatioSpanFact> spans, int parts) {
        double fromLevel = 0;
        double fromLines = 0;
        for (DailySeries series : List.of(ratios.overcast, ratios.sunshine)) {
            double[] levels = spans.stream()
                    .flatMapToDouble(span -> span.byPart(series, parts, day -> 0))
                    .toArray();
            double level = Medians.of(levels);
            fromLevel +=
                    Arrays.stream(levels).map(each -> Math.abs(each - level)).sum();
            fromLines += spans.stream()
                    .flatMapToDouble(span -> span.byPart(series, parts, span.line(series)::at))
                    .map(Math::abs)
                    .sum();
        }
        return 1 - fromLines / fromLevel;
    }

    /** The median distance from a line in each part that has enough days. */
    private DoubleStream byPart(DailySeries series, int parts, DoubleUnaryOperator line) {
        int[] known = Arrays.stream(places)
                .filter(place -> !Double.isNaN(series.values[place]))
                .toArray();
        int count = Math.min(parts, known.length / 2);
        return IntStream.range(0, count)
                .mapToDouble(part ->
                        Medians.of(Arrays.stream(known, part * known.length / count, (part + 1) * known.length / count)
                                .mapToDouble(place -> series.values[place] - line.applyAsDouble(series.days[place]))))
                .filter(Double::isFinite);
    }

    @Override
    protected Optional<StretchFact> before() {
        return Optional.ofNullable(previous);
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
        return certain && Math.abs(seen - expected) < Math.abs(seen) * number("method.lean.witnesses_within")
                ? Math.toDegrees(turn)
                : 0;
    }

    private double[] constants(int[] some) {
        return Arrays.stream(some)
                .mapToDouble(place -> ratios.responses[place].constant())
                .filter(Double::isFinite)
                .toArray();
    }
}
