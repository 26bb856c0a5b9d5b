package org.perdure.study.part;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.perdure.fe.geometry.Cubic;
import org.perdure.numerics.tensor.Vector;

/** One plane at one place, with the state that stands for the full load. Slots are read off it. For one thread. */
public final class Section {
    /** In pascals. A location's profile is a multiple of its stress, which therefore must not be zero; nor may it open a crack. */
    private static final double TINY = 1e-3;

    /** What a profile may miss by, over the greatest of the stresses at the place. */
    private static final double UNDERSTATED = 0.05;

    private static final double OVERSTATED = 0.15;

    private final Place place;
    private final Vector normal;
    private final Loads.State full;
    private final Map<Fit, Cubic> profiles = new HashMap<>();

    private record Fit(Loads.Part part, double sense) {}

    Section(Place place, Vector normal, Loads.State full) {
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

    /** The stress across the plane. */
    double opening(Loads.Part part) {
        double stress = part.at(place.stencil()).normal(normal);
        return Math.abs(stress) < TINY ? -TINY : stress;
    }

    /** Of the stress across the plane below the surface. A fit errs towards tension, unless a reversed load makes tension of its compression. */
    double coefficient(Loads.Part part, int power, boolean reverses) {
        double sense = reverses && opening(part) < 0 ? -1 : 1;
        return sense
                * profiles.computeIfAbsent(
                                new Fit(part, sense), fit -> place.profile(part, normal, opening(part), sense))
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
                .mapToDouble(place::offset)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
