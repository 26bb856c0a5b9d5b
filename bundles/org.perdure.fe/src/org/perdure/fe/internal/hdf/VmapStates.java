package org.perdure.fe.internal.hdf;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.perdure.fe.internal.Cautions;
import org.perdure.fe.internal.Deck;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.Element;
import org.perdure.fe.results.LoadStep;
import org.perdure.fe.results.MeshCollector;
import org.perdure.fe.results.Mode;
import org.perdure.fe.results.StoredStep;
import org.perdure.numerics.tensor.Tensor;

/**
 * Makes steps of the states of a VMAP file.
 *
 * @param hasXzFirst whether xz comes before yz
 */
record VmapStates(Path file, List<VmapPart> parts, boolean hasXzFirst, Collector sink) {
    private static final Pattern INELASTIC =
            Pattern.compile("PE|PEEQ|PEMAG|CE|CEEQ|.*(PLASTIC|CREEP).*STRAIN.*|STRAIN.*(PLASTIC|CREEP).*");

    private String stress() {
        return sink.option("stress").orElse("STRESS_CAUCHY");
    }

    private String temperature() {
        return sink.option("temperature").orElse("TEMPERATURE");
    }

    private List<VmapVariable> variables(HdfNode state, Predicate<String> named) {
        return parts.stream()
                .flatMap(part -> state.childrenOf(part.identifier()).stream()
                        .filter(variable -> named.test(variable.name()))
                        .map(variable -> new VmapVariable(variable, part)))
                .toList();
    }

    private static boolean isReadable(VmapVariable own) {
        return Set.of(VmapVariable.AT_NODES, VmapVariable.AT_CENTRES, VmapVariable.AT_ELEMENT_NODES)
                .contains(VmapVariable.locationOf(own.variable()));
    }

    void add(HdfNode state) {
        List<VmapVariable> stresses = variables(state, stress()::equalsIgnoreCase);
        if (!stresses.stream().allMatch(VmapStates::isReadable)) {
            throw sink.refusal("has the stress only at integration points; export it at the elements' nodes");
        }
        if (stresses.stream().anyMatch(own -> VmapVariable.locationOf(own.variable()) != VmapVariable.AT_NODES)) {
            sink.mesh().expectStressesAt(MeshCollector.StressPlaces.ELEMENT_NODES);
        }
        boolean isHeated =
                variables(state, temperature()::equalsIgnoreCase).stream().anyMatch(VmapStates::isReadable);
        String group = state.name();
        String name = state.text("MYSTATENAME").strip();
        if (!stresses.isEmpty() || isHeated) {
            LoadStep step = sink.later(new StoredStep(
                    (group + " " + name).strip(),
                    state.number("MYTOTALTIME", Double.NaN),
                    !stresses.isEmpty(),
                    isHeated,
                    () -> HdfNode.read(file, sink, root -> read(root.get("VMAP", "VARIABLES", group)))));
            if (name.matches("(?i).*\\b(modes?|modal|freq(uency)?|eigen\\w*|buckl\\w*)\\b.*")) {
                sink.note("A state with a name such as '" + name
                        + "' is taken for a mode, whose frequency is not known.");
                sink.addMode(Mode.of(Mode.Kind.VIBRATION, Double.NaN, step));
            } else {
                sink.addLoad(step);
                sink.shared(Deck.class).ifPresent(deck -> deck.link(name, step));
            }
        }
    }

    private void read(HdfNode state) {
        for (VmapVariable own : variables(state, stress()::equalsIgnoreCase)) {
            if (VmapVariable.locationOf(own.variable()) == VmapVariable.AT_CENTRES) {
                sink.warn(Cautions.AT_CENTRES);
            }
            own.read((element, node, row, axes) -> {
                if (row.length != Tensor.COMPONENTS.size()) {
                    throw sink.refusal(stress() + " does not have the six components of a stress");
                }
                Tensor stress = axes.toGlobal(
                        new Tensor(row[0], row[1], row[2], row[3], row[hasXzFirst ? 5 : 4], row[hasXzFirst ? 4 : 5]));
                if (element == null) {
                    sink.stress(node, "", stress);
                } else {
                    sink.elementStress(element.number(), Element.THROUGHOUT, node, stress);
                }
            });
        }
        variables(state, temperature()::equalsIgnoreCase).stream()
                .filter(VmapStates::isReadable)
                .forEach(own -> own.read((element, node, row, axes) -> sink.temperature(node, row[0])));
        for (VmapVariable own : variables(state, INELASTIC.asMatchPredicate())) {
            if (isReadable(own)) {
                own.read((element, node, row, axes) ->
                        DoubleStream.of(row).forEach(strain -> sink.inelasticStrain(node, strain)));
            } else {
                double greatest = DoubleStream.of(own.variable().get("MYVALUES").numbers())
                        .map(Math::abs)
                        .max()
                        .orElse(0);
                LongStream.of(own.part().nodes()).forEach(node -> sink.inelasticStrain(node, greatest));
            }
        }
    }
}
