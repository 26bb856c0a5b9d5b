package org.perdure.study.part;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.api.CrackPlane;
import org.perdure.fe.geometry.Cubic;
import org.perdure.numerics.tensor.Vector;

/** One plane at one place, with the state that stands for the full load. Slots are read off it. For one thread. */
public final class Section {
    /** In pascals. A location's profile is a multiple of its stress, which therefore must not be zero; nor may it open a crack. */
    private static final double TINY = 1e-3;

    /** What a profile may miss by, over the greatest of the stresses at the place. */
    private static final double UNDERSTATED = 0.05;

    private static final double OVERSTATED = 0.15;

    /** The shares of the fitted length, to either side of the place, at which a profile's stresses are read. */
    private static final double[] OFFSETS = {0.005, 0.015, 0.03, 0.055, 0.09, 0.14, 0.2, 0.28, 0.38, 0.5, 0.65, 0.82, 1
    };
    /** In metres: a thickness that stands for an endless one. */
    private static final double ENDLESS = 1e3;

    private final Place place;
    private final Vector normal;
    private final boolean fromSurface;
    private CrackPlane plane;
    private double[] stations;
    private final Loads.State full;
    private final Map<Fit, Cubic> profiles = new HashMap<>();

    private record Fit(Loads.Part part, double sense) {}

    /** A crack that is not placed from the surface starts at the place itself. */
    Section(Place place, Vector normal, Loads.State full, boolean fromSurface) {
        this.fromSurface = fromSurface;
        this.place = place;
        this.normal = normal;
        this.full = full;
    }

    Place place() {
        return place;
    }

    Vector normal() {
        return normal;
    }

    Loads.State full() {
        return full;
    }

    Loads loads() {
        return place.body().loads();
    }

    private CrackPlane plane() {
        if (plane == null) {
            MeshPlanes planes = place.body().planes();
            plane = place.isLevel() ? planes.level() : planes.through(place.position(), normal, full);
        }
        return plane;
    }

    /** Of the place below the section's nearest face. */
    double depth() {
        return plane().distance(0);
    }

    /** How far behind the place a profile starts. */
    private double behind() {
        return fromSurface ? depth() : 0;
    }

    double thickness() {
        return Math.min(plane().span(0) - depth() + behind(), ENDLESS);
    }

    /** L of the profiles. */
    double fittedDepth() {
        return Math.min(thickness(), behind() + place.body().options().profileDepth());
    }

    /** Of the stress times a sense, 1 or −1. */
    private Cubic profile(Loads.Part part, double sense) {
        double span = fittedDepth();
        if (stations == null) {
            double least = -Math.min(behind(), place.body().options().profileDepth());
            stations = Arrays.stream(OFFSETS)
                    .flatMap(offset ->
                            DoubleStream.of(Math.max(-offset * span, least), Math.min(offset * span, span - behind())))
                    .distinct()
                    .toArray();
        }
        double atPlace = sense * opening(part);
        return Cubic.through(
                behind() / span,
                atPlace,
                Arrays.stream(stations).map(x -> (behind() + x) / span).toArray(),
                Arrays.stream(stations)
                        .map(x -> plane() instanceof MeshPlane own ? sense * own.stress(part, x) : atPlace)
                        .toArray());
    }

    /** The stress across the plane. */
    double opening(Loads.Part part) {
        double stress = part.at(place.gauge()).normal(normal);
        return Math.abs(stress) < TINY ? -TINY : stress;
    }

    /** Of the stress across the plane below the surface. A fit errs towards tension, unless a reversed load makes tension of its compression. */
    double coefficient(Loads.Part part, int power, boolean reverses) {
        double sense = reverses && opening(part) < 0 ? -1 : 1;
        return sense
                * profiles.computeIfAbsent(new Fit(part, sense), fit -> profile(part, sense))
                        .coefficient(power);
    }

    /** How far from the place the profiles so far all keep near the results; endless if they do throughout. */
    double profileReach() {
        double scale = profiles.keySet().stream()
                .mapToDouble(fit -> Math.abs(opening(fit.part())))
                .max()
                .orElse(1);
        return profiles.values().stream()
                .map(Cubic::misses)
                .flatMapToInt(misses -> IntStream.range(0, misses.length)
                        .filter(k -> misses[k] < -UNDERSTATED * scale || misses[k] > OVERSTATED * scale))
                .mapToDouble(k -> Math.abs(stations[k]))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
