package org.perdure.fe.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.Element;
import org.perdure.fe.results.LoadStep;
import org.perdure.fe.results.Mode;
import org.perdure.fe.results.StoredStep;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Figures;

/** Makes steps and modes of the blocks of an .frd file. */
record FrdSteps(Path file, Collector sink, FrdMesh mesh) {
    private static final String IMAGINARY_STRESS = "STRESSI";

    /** What a block holds. */
    private enum Quantity {
        STRESS,
        TEMPERATURE,
        PLASTIC_STRAIN,
        DISPLACEMENT,
        STRAIN
    }

    void add(List<FrdBlocks.Results> blocks) {
        Map<FrdBlocks.Output, List<FrdBlocks.Results>> outputs = blocks.stream()
                .collect(Collectors.groupingBy(FrdBlocks.Results::output, LinkedHashMap::new, Collectors.toList()));
        Set<Integer> loadedSteps = new HashSet<>();
        outputs.forEach((output, own) -> {
            Optional<Mode.Kind> kind = kindOf(output, own);
            String stress = sink.option("stress").orElse("STRESS").toUpperCase(Locale.ROOT);
            String temperature = sink.option("temperature").orElse("NDTEMP").toUpperCase(Locale.ROOT);
            if (kind.isPresent()) {
                // A buckling step first writes its static load, with the factor 0.
                if (kind.get() != Mode.Kind.BUCKLING || output.time() != 0) {
                    addMode(kind.get(), output, own, stress);
                }
            } else if (has(own, stress) || has(own, temperature)) {
                LoadStep load = stored(
                        "output " + output.number() + " at time " + Figures.of(output.time(), 7),
                        own,
                        name -> name.equals(stress)
                                ? Quantity.STRESS
                                : name.equals(temperature)
                                        ? Quantity.TEMPERATURE
                                        : "PE".equals(name) ? Quantity.PLASTIC_STRAIN : null);
                sink.addLoad(load);
                sink.shared(Deck.class).ifPresent(deck -> deck.link(output.step() - 1, load));
                loadedSteps.add(output.step());
            }
        });
        if (loadedSteps.size() > 1 && sink.shared(Deck.class).isEmpty()) {
            sink.note(
                    "Each step is taken as a whole load. The file does not show a PERTURBATION step, which lacks its preload; with the deck beside it, that is added.");
        }
    }

    private static boolean has(List<FrdBlocks.Results> blocks, String name) {
        return blocks.stream().anyMatch(block -> block.name().equals(name));
    }

    /** The modes of a complex frequency step are of the kind 3, as other results are. */
    private static Optional<Mode.Kind> kindOf(FrdBlocks.Output output, List<FrdBlocks.Results> blocks) {
        if ("2".equals(output.kind())
                || "3".equals(output.kind()) && !output.mode().isEmpty()) {
            return Optional.of(Mode.Kind.VIBRATION);
        }
        return Optional.ofNullable(
                "4".equals(output.kind())
                        ? Mode.Kind.BUCKLING
                        : Stream.of(IMAGINARY_STRESS, "DISPI", "PSTRESS", "PDISP")
                                        .anyMatch(name -> has(blocks, name))
                                ? Mode.Kind.RESPONSE
                                : null);
    }

    private void addMode(Mode.Kind kind, FrdBlocks.Output output, List<FrdBlocks.Results> blocks, String stress) {
        String name = "output " + output.number();
        Mode mode = Mode.of(
                kind,
                output.time(),
                stored(
                        name,
                        blocks,
                        own -> own.equals(stress)
                                ? Quantity.STRESS
                                : "DISP".equals(own)
                                        ? Quantity.DISPLACEMENT
                                        : own.matches("(TO|ME)STRAIN") ? Quantity.STRAIN : null));
        if (has(blocks, IMAGINARY_STRESS) || has(blocks, "DISPI")) {
            mode = mode.withQuadrature(stored(
                    name,
                    blocks,
                    own -> IMAGINARY_STRESS.equals(own)
                            ? Quantity.STRESS
                            : "DISPI".equals(own)
                                    ? Quantity.DISPLACEMENT
                                    : own.matches("(TO|ME)STRAII") ? Quantity.STRAIN : null));
        }
        sink.addMode(output.nodalDiameter() < 0 ? mode : mode.withNodalDiameter(output.nodalDiameter()));
    }

    /** The function gives null for a block that is not wanted. */
    private LoadStep stored(String name, List<FrdBlocks.Results> blocks, Function<String, Quantity> quantities) {
        List<FrdBlocks.Results> wanted = blocks.stream()
                .filter(block -> quantities.apply(block.name()) != null)
                .toList();
        Predicate<Quantity> holds =
                quantity -> wanted.stream().anyMatch(block -> quantities.apply(block.name()) == quantity);
        return sink.later(new StoredStep(
                name,
                blocks.get(0).output().time(),
                holds.test(Quantity.STRESS),
                holds.test(Quantity.TEMPERATURE),
                () -> {
                    try (ByteLines lines = new ByteLines(file, sink)) {
                        for (FrdBlocks.Results block : wanted) {
                            read(new FrdBlocks(lines, sink), block, quantities.apply(block.name()));
                        }
                    }
                }));
    }

    private void read(FrdBlocks reader, FrdBlocks.Results block, Quantity quantity) throws IOException {
        sink.at(block.rows().line());
        StressColumns columns = new StressColumns(quantity == Quantity.STRESS ? block.components() : List.of(), sink);
        int width = quantity == Quantity.STRAIN ? 6 : quantity == Quantity.DISPLACEMENT ? 3 : 1;
        if (quantity == Quantity.STRESS
                ? !columns.isGiven()
                : block.components().size() != width) {
            throw sink.refusal(block.name() + " does not have the components of a "
                    + quantity.name().toLowerCase(Locale.ROOT).replace('_', ' '));
        }
        Optional<Deck> ownAxes = sink.shared(Deck.class)
                .filter(deck -> deck.isInOwnAxes(block.output().step() - 1));
        reader.read(block, row -> {
            double[] values = row.values();
            for (FrdMesh.Target target : mesh.targetsOf(row.node())) {
                switch (quantity) {
                    case TEMPERATURE -> sink.temperature(target.node(), values[0]);
                    case PLASTIC_STRAIN -> sink.inelasticStrain(target.node(), values[0]);
                    case DISPLACEMENT ->
                        sink.displacement(
                                target.node(),
                                target.toSection().toGlobal(new Vector(values[0], values[1], values[2])));
                    case STRAIN -> write(target, ownAxes, Tensor.of(k -> values[k]), false);
                    default ->
                        write(
                                target,
                                ownAxes,
                                columns.read(k -> values[k], sink).orElseThrow(),
                                true);
                }
            }
        });
    }

    private void write(FrdMesh.Target target, Optional<Deck> ownAxes, Tensor written, boolean isStress) {
        Element element = target.element();
        Tensor tensor = ownAxes.map(deck -> element == null
                        ? deck.axesAt(target.node(), Deck.Solver.CALCULIX)
                        : deck.axesOf(element, target.node(), Deck.Solver.CALCULIX))
                .orElse(target.toSection())
                .toGlobal(written);
        if (element == null && isStress) {
            sink.stress(target.node(), "", tensor);
        } else if (element == null) {
            sink.strain(target.node(), tensor);
        } else if (isStress) {
            sink.elementStress(element.number(), target.face(), target.node(), tensor);
        } else {
            sink.elementStrain(element.number(), target.face(), target.node(), tensor);
        }
    }
}
