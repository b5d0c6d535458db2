package org.solqc.diagnosis.shadow;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solqc.diagnosis.conclusion.Inquiry;
import org.solqc.diagnosis.conclusion.Proof;
import org.solqc.diagnosis.conclusion.StretchFact;
import org.solqc.diagnosis.conclusion.Times;
import org.solqc.facts.Shadow;
import org.solqc.solar.Sun;

/** The patches of sky that one obstacle hides. */
public final class ShadowFact extends StretchFact implements Shadow {
    private final List<SunTrack> tracks;
    private final List<ShadedPatch> patches;
    private final List<String> variables = new ArrayList<>();
    private final List<Loss> losses = new ArrayList<>();
    private final int fromAzimuth;
    private final int toAzimuth;

    private record Loss(int day, int azimuth) {}

    private ShadowFact(Inquiry inquiry, String variable, List<SunTrack> tracks, List<ShadedPatch> patches) {
        super(inquiry);
        this.tracks = tracks;
        this.patches = patches;
        variables.add(variable);
        // Counted from one patch, so that a shadow may reach through north.
        int origin = patches.get(0).fromAzimuth();
        ToIntFunction<ShadedPatch> start =
                patch -> origin + (int) Math.IEEEremainder(patch.fromAzimuth() - origin, 360);
        fromAzimuth = patches.stream().mapToInt(start).min().orElseThrow();
        toAzimuth = patches.stream()
                .mapToInt(patch -> start.applyAsInt(patch) + patch.toAzimuth() - patch.fromAzimuth())
                .max()
                .orElseThrow();
        for (int day = 0; day < tracks.size(); day++) {
            for (int azimuth = fromAzimuth; azimuth <= toAzimuth; azimuth++) {
                if (tracks.get(day).at(azimuth) == SunTrack.Sight.LOST && holds(azimuth, day)) {
                    losses.add(new Loss(day, azimuth));
                }
            }
        }
    }

    /** The sensors come with the one that sees shadows best first. A shadow on several is one shadow. */
    public static List<ShadowFact> of(Inquiry inquiry, List<SunTracks> sensors) {
        double mostClockError = inquiry.number("method.shadow.max_clock_error");
        Function<SunTracks, List<SunTrack>> usable = sensor -> sensor.all().stream()
                .filter(track -> track.day.clockError < mostClockError)
                .toList();
        List<ShadowFact> shadows = new ArrayList<>();
        for (SunTracks sensor : sensors) {
            List<SunTrack> tracks = usable.apply(sensor);
            shadows.stream()
                    .filter(shadow -> shadow.alsoFallsOn(tracks))
                    .forEach(shadow -> shadow.variables.add(0, sensor.variable));
            List<ShadedPatch> patches = ShadedPatch.in(tracks, inquiry).stream()
                    .filter(patch -> shadows.stream()
                            .filter(shadow -> shadow.variables.contains(sensor.variable))
                            .noneMatch(shadow -> shadow.patches.stream().anyMatch(patch::touches)))
                    .toList();
            grouped(patches).forEach(group -> shadows.add(new ShadowFact(inquiry, sensor.variable, tracks, group)));
        }
        return shadows;
    }

    private static List<List<ShadedPatch>> grouped(List<ShadedPatch> patches) {
        List<List<ShadedPatch>> groups = new ArrayList<>();
        for (ShadedPatch patch : patches) {
            List<List<ShadedPatch>> touched = groups.stream()
                    .filter(group -> group.stream().anyMatch(patch::touches))
                    .toList();
            groups.removeAll(touched);
            groups.add(Stream.concat(touched.stream().flatMap(List::stream), Stream.of(patch))
                    .toList());
        }
        return groups;
    }

    private boolean alsoFallsOn(List<SunTrack> others) {
        Map<SunTrack.Sight, Long> sights = losses.stream()
                .collect(Collectors.groupingBy(loss -> others.get(loss.day).at(loss.azimuth), Collectors.counting()));
        return sights.getOrDefault(SunTrack.Sight.LOST, 0L) > sights.getOrDefault(SunTrack.Sight.SEEN, 0L);
    }

    private boolean holds(int azimuth, int day) {
        return patches.stream()
                .anyMatch(patch -> patch.holds(azimuth, tracks.get(day).elevation(azimuth), day));
    }

    /** On each day, the runs of azimuths in which the sun was not seen although some was near. */
    @Override
    protected void addRows(SpanMaker maker) {
        for (int day = 0; day < tracks.size(); day++) {
            SunTrack track = tracks.get(day);
            int from = fromAzimuth;
            boolean sunny = false;
            for (int azimuth = fromAzimuth; azimuth <= toAzimuth + 1; azimuth++) {
                SunTrack.Sight sight = track.at(azimuth);
                if (sight != SunTrack.Sight.SEEN && sight != SunTrack.Sight.NONE && holds(azimuth, day)) {
                    sunny |= sight != SunTrack.Sight.OVERCAST;
                } else {
                    if (sunny) {
                        // The edge lies somewhere between the middles of two degrees.
                        maker.ofDays(track.day.date, track.day.date)
                                .azimuths(from - 0.5, azimuth + 0.5)
                                .zeniths(0, 90);
                    }
                    from = azimuth + 1;
                    sunny = false;
                }
            }
        }
    }

    /** Gives the start and end of each slot that the sun spends partly in it. */
    public void forEachVisit(Sun sun, BiConsumer<Long, Long> visit) {
        losses.stream().map(loss -> tracks.get(loss.day).day.slots).distinct().forEach(slots -> {
            for (int slot = 0; slot < slots.count; slot++) {
                double start = slots.mu(slot) > 0
                        ? Math.IEEEremainder(sun.azimuth(slots.start(slot)) - azimuth(), 360)
                        : Double.NaN;
                double end = Double.isNaN(start)
                        ? start
                        : start + Math.IEEEremainder(sun.azimuth(slots.start(slot + 1)) - azimuth() - start, 360);
                if (Math.min(start, end) < width() / 2 && Math.max(start, end) > -width() / 2) {
                    visit.accept(slots.start(slot), slots.start(slot + 1));
                }
            }
        });
    }

    private IntSummaryStatistics elevations() {
        return losses.stream()
                .mapToInt(loss -> tracks.get(loss.day).elevation(loss.azimuth))
                .summaryStatistics();
    }

    @Override
    protected LocalDate first() {
        return tracks.get(losses.get(0).day).day.date;
    }

    @Override
    protected LocalDate last() {
        return tracks.get(losses.get(losses.size() - 1).day).day.date;
    }

    @Override
    protected List<LocalDate> dates() {
        return losses.stream()
                .map(loss -> tracks.get(loss.day).day.date)
                .distinct()
                .toList();
    }

    @Override
    protected List<String> about() {
        return variables;
    }

    /** The sun takes about four minutes for a degree. */
    @Override
    protected double minutesAffected() {
        return 4 * width() * days();
    }

    @Override
    protected Optional<Proof> proof(List<String> blamed) {
        return Optional.of(new Proof.OfSky(
                fromAzimuth, toAzimuth + 1, elevations().getMin(), elevations().getMax()));
    }

    /** A shadow spoils only some minutes of each day. */
    @Override
    protected List<Times> periods() {
        return List.of();
    }

    @Override
    public int days() {
        return dates().size();
    }

    @Override
    public String variables() {
        return String.join(" ", variables);
    }

    @Override
    public double azimuth() {
        return ((fromAzimuth + toAzimuth + 1) / 2.0 + 360) % 360;
    }

    @Override
    public double width() {
        return toAzimuth + 1 - fromAzimuth;
    }

    @Override
    public double elevation() {
        return elevations().getMax();
    }

    @Override
    public double chance() {
        return Math.exp(
                -patches.stream().mapToDouble(ShadedPatch::evidence).max().orElseThrow());
    }
}
