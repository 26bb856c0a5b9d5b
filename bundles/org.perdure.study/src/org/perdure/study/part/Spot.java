package org.perdure.study.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.fe.geometry.Cubic;
import org.perdure.fe.geometry.Planes;
import org.perdure.fe.results.Tensor;
import org.perdure.fe.results.Vector;
import org.perdure.loads.counting.Peaks;

/** One plane at one place, under the load that counts as its full one. Nodal inputs are read off it. For one thread. */
final class Spot {
    /** In pascals. A profile is a multiple of the stress at the place, which therefore must not be zero; nor may it open a crack. */
    private static final double TINY = 1e-3;

    /** Under a profile, a biaxiality up to this is taken as it is. */
    private static final double MOST_BIAXIAL = 3;

    private static final int PROFILE_POINTS = 10;
    /** What a profile may miss by, over the greatest of the stresses at the place. */
    private static final double UNDERSTATED = 0.05;

    private static final double OVERSTATED = 0.15;

    private final Place place;
    private final Vector normal;
    private final List<Loads.State> states;
    private final Loads.State full;
    /** On all stresses but the residual one. */
    private final double shearFactor;

    private final Variant variant;

    private final Map<Loads.Part, Cubic> profiles = new LinkedHashMap<>();
    private List<Cycle> cycles;

    /** Either end is null for rest. */
    record Cycle(Loads.State low, Loads.State high, double range) {}

    /**
     * What may make a further site of one plane.
     *
     * @param thermalRatio the factor on the thermal stress at which the cycles are counted
     * @param reversed whether the profiles err towards compression, for a mission that reverses the load
     * @param atPeak whether the temperature is that of the greatest step, and not the highest
     * @param level whether the primary stress has no profile
     */
    record Variant(double thermalRatio, boolean reversed, boolean atPeak, boolean level) {
        static final Variant PLAIN = new Variant(1, false, false, false);
    }

    /** With no full load given, it is the state with the greatest stress across the plane. */
    Spot(Place place, Vector normal, List<Loads.State> states, Loads.State given, double shearFactor) {
        this(place, normal, states, given, shearFactor, Variant.PLAIN);
    }

    private Spot(
            Place place,
            Vector normal,
            List<Loads.State> states,
            Loads.State given,
            double shearFactor,
            Variant variant) {
        this.variant = variant;
        this.shearFactor = shearFactor;
        this.place = place;
        this.normal = normal;
        this.states = states;
        full = given != null ? given : peak();
    }

    Spot as(Variant other) {
        return new Spot(place, normal, states, full, shearFactor, other);
    }

    Loads.State peak() {
        return Collections.max(states, Comparator.comparingDouble(this::opening));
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

    double opening(Loads.State state) {
        return shearFactor * state.at(place.stencil()).normal(normal);
    }

    double across(Loads.Part part) {
        return (part == place.residual() ? 1 : shearFactor)
                * part.at(place.stencil()).normal(normal);
    }

    double opening(Loads.Part part) {
        double stress = across(part);
        // Multiples of one field stay in proportion.
        double tiny = Math.abs(part.factor()) > 0 ? TINY * Math.abs(part.factor()) : TINY;
        return Math.abs(stress) < tiny ? -tiny : stress;
    }

    double coefficient(Loads.Part part, int power) {
        if (variant.level() && loads().anyMatch(state -> state.mechanical().equals(part))) {
            return power == 0 ? 1 : 0;
        }
        double sense = variant.reversed() && part != place.residual() ? -1 : 1;
        return profiles.computeIfAbsent(part, key -> place.profile(part, normal, opening(part), sense))
                        .coefficient(power)
                / (sense * opening(part));
    }

    /** How far from the place the profiles so far all keep near the results; endless if they do throughout. */
    double profileReach() {
        double scale = profiles.keySet().stream()
                .mapToDouble(part -> Math.abs(opening(part)))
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

    /**
     * Beretta's λ, or the one that gives von Mises's stress as √(λ² − λ + 1) times the normal one, if that is more. It
     * multiplies a whole profile, so where the normal stress nearly vanishes, only the profile's peak is raised so far.
     */
    double biaxiality(Loads.State state, boolean withProfile) {
        Tensor primary = state.mechanical().at(place.stencil());
        double ratio = Planes.parallel(primary, normal) / opening(state.mechanical());
        double factor = Math.abs(primary.vonMises() / opening(state.mechanical()));
        ratio = factor > factorOf(ratio) + 1e-9 ? ratioOf(factor) : ratio;
        if (!withProfile || Math.abs(ratio) <= MOST_BIAXIAL) {
            return ratio;
        }
        double clamped = Math.copySign(MOST_BIAXIAL, ratio);
        double atPeak = factorOf(ratio) / profilePeak(state.mechanical());
        return atPeak > factorOf(clamped) ? ratioOf(atPeak) : clamped;
    }

    private static double factorOf(double ratio) {
        return Math.sqrt(ratio * ratio - ratio + 1);
    }

    private static double ratioOf(double factor) {
        return 0.5 - Math.sqrt(factor * factor - 0.75);
    }

    /** Over the stress at the place. */
    private double profilePeak(Loads.Part part) {
        double peak = 1;
        for (int k = 0; k <= PROFILE_POINTS; k++) {
            double x = k / (double) PROFILE_POINTS;
            peak = Math.max(
                    peak,
                    Math.abs(coefficient(part, 0)
                            + x * (coefficient(part, 1) + x * (coefficient(part, 2) + x * coefficient(part, 3)))));
        }
        return peak;
    }

    double temperature(Loads.State state) {
        return place.temperature(state);
    }

    /** That of the hottest step, but for the variant at the peak. */
    double overallTemperature() {
        return variant.atPeak()
                ? temperature(full)
                : states.stream().mapToDouble(this::temperature).max().orElseThrow();
    }

    private Stream<Loads.State> loads() {
        return Stream.concat(Stream.of(full), states.stream());
    }

    /** Whether a profile keeps Lr well below von Mises's stress under some load. */
    boolean holdsLrBack() {
        return loads().anyMatch(state ->
                factorOf(biaxiality(state, false)) > Sites.SHEARED * factorOf(biaxiality(state, true)));
    }

    /** From rest through the states and back, the largest first. */
    List<Cycle> cycles() {
        if (cycles == null) {
            double[] loads = Arrays.copyOf(
                    states.stream()
                            .mapToDouble(state ->
                                    across(state.mechanical()) + variant.thermalRatio() * across(state.thermal()))
                            .toArray(),
                    states.size() + 1);
            cycles = new ArrayList<>();
            for (int peak = 0; peak < loads.length; peak++) {
                int trough = Peaks.troughOf(loads, peak);
                if (loads[trough] < loads[peak]) {
                    cycles.add(new Cycle(stateAt(trough), stateAt(peak), loads[peak] - loads[trough]));
                }
            }
            cycles.sort(Comparator.comparingDouble(cycle -> -cycle.range()));
        }
        return cycles;
    }

    private Loads.State stateAt(int index) {
        return index < states.size() ? states.get(index) : null;
    }
}
