package org.solqc.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.solqc.error.Place;
import org.solqc.error.SolqcException;
import org.solqc.input.DerivedInputs;
import org.solqc.input.Input;
import org.solqc.input.SeriesReader;
import org.solqc.series.Position;
import org.solqc.series.WantedVariables;
import org.solqc.support.text.Names;

/** Finds the stations of a network that stand nearest to each one. */
final class NearestStations {
    private final List<Placed> stations = new ArrayList<>();

    private record Placed(String name, Input input, Position position) {}

    /** A station that cannot be read or placed is nobody's neighbour; its own run says why. */
    NearestStations(List<NetworkStation> all) {
        for (NetworkStation station : all) {
            try {
                Input input = station.input();
                positionOf(input).ifPresent(position -> stations.add(new Placed(station.name(), input, position)));
            } catch (SolqcException e) {
                // Left out.
            }
        }
    }

    private static Optional<Position> positionOf(Input input) {
        return Optional.ofNullable(DerivedInputs.options(input).station().position())
                .or(() -> {
                    try (SeriesReader reader = new SeriesReader()) {
                        return Optional.ofNullable(reader.contents(
                                        input, DerivedInputs.files(input).get(0), WantedVariables.NONE)
                                .station()
                                .position());
                    }
                });
    }

    /** A station's input, with up to so many of the nearest as its references. */
    Input addTo(Input input, String name, int count, Place place) {
        Position own = stations.stream()
                .filter(station -> station.name().equals(name))
                .findFirst()
                .orElseThrow(() -> place.problem("the station " + Names.quote(name)
                        + " has no position, so it has no neighbours. Give it lat and lon, or 'neighbours: 0'."))
                .position();
        Input joined = input;
        for (Placed neighbour : stations.stream()
                .filter(station -> !station.name().equals(name))
                .sorted(Comparator.comparingDouble((Placed station) -> own.angleTo(station.position()))
                        .thenComparing(Placed::name))
                .limit(count)
                .toList()) {
            joined = DerivedInputs.withNeighbour(joined, neighbour.input());
        }
        return joined;
    }
}
