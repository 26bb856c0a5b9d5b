package org.perdure.mechanism.resonance.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.api.Column;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.LoadSources;

/** The modes of the assessed place, as they are typed or as the component's results have them.
 *
 * @param areComputed whether they are the results', whose list ends where the solver stopped */
record BladeRow(List<NaturalFrequency> modes, OptionalInt blades, boolean areComputed) {
    /** The two parts of a travelling mode have the same frequency within this. */
    private static final double TWIN = 1e-6;

    /** In revolutions a second, as the study lists them. */
    static double[] speeds(Inputs inputs) {
        List<Column> written = inputs.columns(Resonance.SPEEDS);
        double[] speeds = written.stream()
                .mapToDouble(speed -> speed.nominal() / (2 * Math.PI))
                .toArray();
        if (!written.stream().allMatch(Column::isFixed)
                || DoubleStream.of(speeds).distinct().count() < speeds.length) {
            inputs.refuse(Resonance.SPEEDS, "they must be fixed, and all different");
        }
        return speeds;
    }

    static BladeRow read(Inputs inputs) {
        OptionalInt blades =
                inputs.has(Resonance.BLADES) ? OptionalInt.of(whole(inputs, Resonance.BLADES)) : OptionalInt.empty();
        List<LoadSources.NaturalMode> computed =
                inputs.has(Resonance.MODES) ? List.of() : inputs.loadSources().naturalModes();
        if (computed.isEmpty()) {
            List<Inputs> items = inputs.items(Resonance.MODES);
            return new BladeRow(
                    IntStream.range(0, items.size())
                            .mapToObj(k -> typed(items.get(k), k + 1, blades))
                            .toList(),
                    blades,
                    false);
        }
        OptionalInt sectors = computed.get(0).sectors();
        if (sectors.isPresent() && blades.isPresent() && !sectors.equals(blades)) {
            inputs.refuse(
                    Resonance.BLADES,
                    "the results have " + sectors.getAsInt() + " sectors, whose number counts; remove it");
        } else if (sectors.isEmpty()
                && blades.isEmpty()
                && computed.get(0).nodalDiameter().isPresent()) {
            inputs.column(Resonance.BLADES);
        }
        return new BladeRow(ofResults(inputs, computed), sectors.isPresent() ? sectors : blades, true);
    }

    private static int whole(Inputs inputs, Input input) {
        double value = inputs.constant(input);
        if (value % 1 > 0) {
            inputs.refuse(input, "must be a whole number");
        }
        return (int) value;
    }

    private static NaturalFrequency typed(Inputs item, int number, OptionalInt blades) {
        OptionalInt diameters = item.has(Resonance.NODAL_DIAMETERS)
                ? OptionalInt.of(whole(item, Resonance.NODAL_DIAMETERS))
                : OptionalInt.empty();
        if (diameters.isPresent() && (blades.isEmpty() || 2 * diameters.getAsInt() > blades.getAsInt())) {
            item.refuse(
                    Resonance.NODAL_DIAMETERS,
                    "needs the location's number of 'blades', and can be at most half of that");
        }
        String name = item.has(Resonance.MODE_NAME) ? item.text(Resonance.MODE_NAME) : "mode " + number;
        if (!item.has(Resonance.FREQUENCIES)) {
            if (!item.has(Resonance.STIFFENING)) {
                item.rule("a mode with no stiffening keeps its frequency at every speed");
            }
            return new NaturalFrequency(
                    name,
                    diameters,
                    new double[] {0},
                    List.of(LinearSum.of(item.column(Resonance.FREQUENCY))),
                    LinearSum.of(item, Resonance.STIFFENING, 0));
        }
        double[] speeds = speeds(item);
        List<LinearSum> frequencies =
                item.columns(Resonance.FREQUENCIES).stream().map(LinearSum::of).toList();
        if (item.has(Resonance.FREQUENCY) || item.has(Resonance.STIFFENING) || frequencies.size() != speeds.length) {
            item.refuse(
                    Resonance.FREQUENCIES,
                    "needs one for each of the location's speeds, and takes the place of the frequency and the stiffening");
        }
        return NaturalFrequency.through(name, diameters, speeds, frequencies);
    }

    /** The results hold the same modes at each speed in turn. They are followed by their rank among those of their nodal diameter. */
    private static List<NaturalFrequency> ofResults(Inputs inputs, List<LoadSources.NaturalMode> computed) {
        double[] speeds = speeds(inputs);
        int each = computed.size() / Math.max(speeds.length, 1);
        List<List<LoadSources.NaturalMode>> bySpeed = IntStream.range(0, speeds.length)
                .mapToObj(k -> distinct(computed.subList(k * each, (k + 1) * each)))
                .toList();
        if (each * speeds.length != computed.size() || bySpeed.stream().anyMatch(own -> !isLike(own, bySpeed.get(0)))) {
            inputs.refuse(
                    Resonance.SPEEDS,
                    "the results' " + computed.size()
                            + " modes do not fall into one like set for each of these speeds; solve for the same modes at each, and list the files in this order");
            return List.of();
        }
        inputs.rule("the modes are those of the results"
                + (speeds.length > 1 ? ", followed from speed to speed by their rank" : ""));
        return IntStream.range(0, bySpeed.get(0).size())
                .mapToObj(rank -> {
                    LoadSources.NaturalMode first = bySpeed.get(0).get(rank);
                    return NaturalFrequency.through(
                            "mode " + first.number(),
                            first.nodalDiameter(),
                            speeds,
                            bySpeed.stream()
                                    .map(own -> LinearSum.of(own.get(rank).frequency()))
                                    .toList());
                })
                .toList();
    }

    private static List<LoadSources.NaturalMode> distinct(List<LoadSources.NaturalMode> modes) {
        List<LoadSources.NaturalMode> kept = new ArrayList<>();
        int twin = -1;
        for (int k = 0; k < modes.size(); k++) {
            LoadSources.NaturalMode own = modes.get(k);
            if (k != twin) {
                kept.add(own);
                twin = own.nodalDiameter().orElse(0) > 0
                                && k + 1 < modes.size()
                                && own.nodalDiameter().equals(modes.get(k + 1).nodalDiameter())
                                && Math.abs(modes.get(k + 1).frequency() - own.frequency()) <= TWIN * own.frequency()
                        ? k + 1
                        : -1;
            }
        }
        return kept;
    }

    /** A solver lists the modes of one nodal diameter from the lowest up. */
    private static boolean isLike(List<LoadSources.NaturalMode> one, List<LoadSources.NaturalMode> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size())
                        .allMatch(k ->
                                one.get(k).nodalDiameter().equals(other.get(k).nodalDiameter())
                                        && (k == 0
                                                || !one.get(k)
                                                        .nodalDiameter()
                                                        .equals(one.get(k - 1).nodalDiameter())
                                                || one.get(k).frequency()
                                                        >= (1 - TWIN)
                                                                * one.get(k - 1).frequency()));
    }
}
