package org.perdure.fe.internal.ansys;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.LoadStep;
import org.perdure.fe.results.MeshCollector;
import org.perdure.fe.results.Mode;
import org.perdure.fe.results.StoredStep;

/** Makes steps and modes of the sets of an Ansys file. */
final class RstSets {
    /** By the number of the analysis. */
    private static final Map<Integer, Mode.Kind> MODES =
            Map.of(1, Mode.Kind.BUCKLING, 2, Mode.Kind.VIBRATION, 3, Mode.Kind.RESPONSE, 6, Mode.Kind.RESPONSE);

    private static final Set<Integer> LOADS = Set.of(0, 4, 5);
    private static final int MOST_SETS = 20_000;
    private static final double SAME_FREQUENCY = 1e-4;

    private final Path file;
    private final RstRecords records;
    private final Items header;
    private final Collector sink;
    private final RstMesh mesh;
    private final List<RstSet> sets = new ArrayList<>();
    private final Items times;
    private final Items harmonicIndexes;

    RstSets(Path file, RstRecords records, Items header, Collector sink) throws IOException {
        this.file = file;
        this.records = records;
        this.header = header;
        this.sink = sink;
        if (!LOADS.contains(header.whole(8)) && !MODES.containsKey(header.whole(8))) {
            throw sink.refusal(
                    "comes from a spectrum or substructure analysis, whose results are no loads; give those of a static, transient or modal one");
        }
        if (header.whole(9) > MOST_SETS) {
            throw sink.refusal("results may have at most 10,000 steps; write fewer with OUTRES");
        }
        mesh = new RstMesh(records, header, sink);
        times = records.table(header.pointer(12, 42));
        harmonicIndexes = header.pointer(17, 44) == 0 || header.whole(21) <= 1
                ? new Items(new double[0])
                : records.table(header.pointer(17, 44));
        Items pointers = records.table(header.pointer(11, 41));
        for (int set = 1; set <= header.whole(9); set++) {
            sets.add(RstSet.at(records, pointers.pointer(set, header.whole(4) + set), header));
            long geometry = sets.get(set - 1).header().pointer(149, 150);
            if (geometry != 0 && geometry != header.pointer(16, 47)) {
                throw sink.refusal("changes its mesh in set " + set
                        + ", as after rezoning; solve on one mesh, or export each set as a table");
            }
        }
    }

    void add() throws IOException {
        Items numbers = records.table(header.pointer(13, 43));
        List<LoadStep> steps = new ArrayList<>();
        RstSet.Results stressed = null;
        for (RstSet set : sets) {
            RstSet.Results results = set.new Results(records);
            boolean hasStresses = results.hasStresses(mesh);
            stressed = hasStresses && stressed == null ? results : stressed;
            int first = 3 * steps.size() + 1;
            steps.add(sink.later(new StoredStep(
                    "load step " + numbers.whole(first) + ", substep " + numbers.whole(first + 1),
                    times.real(steps.size() + 1),
                    hasStresses,
                    results.hasTemperatures(mesh),
                    content(file, set, mesh, MODES.containsKey(header.whole(8)), sink),
                    Optional.of(nodalForces(file, set, mesh, sink)))));
        }
        mesh.write(records, stressed == null ? (place, element) -> 1 : stressed::layers);
        if (stressed != null) {
            sink.mesh().expectStressesAt(MeshCollector.StressPlaces.CORNERS);
        }
        if (MODES.containsKey(header.whole(8))) {
            addModes(steps, MODES.get(header.whole(8)));
        } else if (!steps.isEmpty()) {
            addLoads(steps);
        }
    }

    private static StoredStep.Content content(Path file, RstSet set, RstMesh mesh, boolean isMode, Collector sink) {
        return () -> {
            try (RstRecords again = new RstRecords(file, sink)) {
                set.read(again, mesh, isMode, sink);
            }
        };
    }

    private static StoredStep.Content nodalForces(Path file, RstSet set, RstMesh mesh, Collector sink) {
        return () -> {
            try (RstRecords again = new RstRecords(file, sink)) {
                set.readNodalForces(again, mesh, sink);
            }
        };
    }

    private void addLoads(List<LoadStep> steps) throws IOException {
        if (IntStream.rangeClosed(1, steps.size()).anyMatch(set -> harmonicIndexes.whole(set) != 0)) {
            throw sink.refusal(
                    "has a static load that differs from sector to sector, so no set is a whole load; solve the whole ring, or load all sectors alike");
        }
        for (LoadStep step : steps) {
            if (header.whole(38) > 0 || file.toString().matches("(?is).*\\.rstp")) {
                step.perturbs(null);
            }
            sink.addLoad(step);
        }
        Set<RstSet.Held> held = sets.get(0).held(records);
        held.retainAll(sets.get(sets.size() - 1).held(records));
        held.forEach(each ->
                sink.mesh().restrain(each.node(), mesh.axesOf(each.node()).get(each.axis() % 3), each.axis() >= 3));
    }

    /** An imaginary set follows its real one. A travelling wave is two sets at one frequency, each of which is a mode with the other as its second part. */
    private void addModes(List<LoadStep> steps, Mode.Kind kind) {
        int set = 0;
        while (set < steps.size()) {
            int index = Math.abs(harmonicIndexes.whole(set + 1));
            boolean travels = index > 0 && 2 * index != header.whole(21);
            boolean hasNext = set + 1 < steps.size();
            boolean isComplex = hasNext && sets.get(set + 1).isImaginary();
            boolean isPair = !isComplex
                    && travels
                    && hasNext
                    && Math.abs(harmonicIndexes.whole(set + 2)) == index
                    && Math.abs(times.real(set + 2) / times.real(set + 1) - 1) < SAME_FREQUENCY;
            for (int part = 0; part < (isPair ? 2 : 1); part++) {
                // The real part of a damped mode has its decay in the place of the frequency.
                Mode mode = Mode.of(kind, Math.abs(times.real(set + (isComplex ? 2 : 1))), steps.get(set + part));
                mode = isPair || isComplex ? mode.withQuadrature(steps.get(set + 1 - part)) : mode;
                sink.addMode(harmonicIndexes.size() == 0 ? mode : mode.withNodalDiameter(index));
            }
            if (travels && !isPair && !isComplex) {
                sink.note(
                        "Set " + (set + 1)
                                + " is one part of a travelling mode, whose other part is missing; extract an even number of modes.");
            }
            set += isPair || isComplex ? 2 : 1;
        }
    }
}
