package org.perdure.fe.internal.nastran;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.perdure.fe.internal.Cautions;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.LoadStep;
import org.perdure.fe.results.MeshCollector;
import org.perdure.fe.results.Mode;
import org.perdure.fe.results.StoredStep;
import org.perdure.numerics.units.Figures;

/** Makes steps and modes of the results in an .op2 file. One step is spread over a record for each type of element. */
final class Op2Steps {
    private static final Map<Integer, Mode.Kind> MODES =
            Map.of(2, Mode.Kind.VIBRATION, 5, Mode.Kind.RESPONSE, 8, Mode.Kind.BUCKLING, 9, Mode.Kind.VIBRATION);
    private static final Set<Integer> STATIC = Set.of(1, 7);
    private static final Set<Integer> IN_TIME = Set.of(6, 10);
    /** Springs, dampers, gaps and bushes. */
    private static final Set<Integer> AIDS = Set.of(11, 12, 13, 14, 38, 40, 86, 102, 224, 225, 226);

    private static final Map<Integer, String> NAMES =
            Map.of(1, "CROD", 2, "CBEAM", 3, "CTUBE", 4, "CSHEAR", 10, "CONROD", 34, "CBAR", 53, "CTRIAX6");

    private final Path file;
    private final NastranModel model;
    private final Collector sink;
    private final Map<Op2Result.Case, List<Op2Result>> cases = new LinkedHashMap<>();
    private final Map<Op2Result.Case, List<Op2Result>> forces = new HashMap<>();
    private final Set<String> leftOut = new HashSet<>();
    private final Map<Long, LoadStep> bySubcase = new HashMap<>();

    Op2Steps(Path file, NastranModel model, Collector sink) {
        this.file = file;
        this.model = model;
        this.sink = sink;
    }

    void add(Op2File op2, List<Op2File.Table> tables) throws IOException {
        for (Op2File.Table table : tables) {
            List<Op2File.Span> records = table.records();
            for (int k = 0; table.name().matches("B?O(ES|STR|UG|PHIG|GPF).*") && k + 1 < records.size(); k++) {
                if (records.get(k).words() == Op2Result.DESCRIPTION_WORDS) {
                    take(new Op2Result(
                            table.name(),
                            op2.new Cursor(records.get(k)).next(Op2Result.DESCRIPTION_WORDS),
                            records.get(++k)));
                }
            }
        }
        if (!leftOut.isEmpty()) {
            sink.warn(Cautions.leftOut(leftOut));
        }
        if (cases.values().stream().noneMatch(Op2Steps::hasStresses)) {
            sink.note("The file has no stress of solids or shells; ask for it with STRESS(PLOT,SORT1,BILIN)=ALL.");
        } else if (sink.mesh().hasElements()) {
            sink.mesh().expectStressesAt(MeshCollector.StressPlaces.CORNERS);
        } else {
            sink.note(
                    "The file has no mesh, so the stresses of shells stay in their own axes; give the .bdf file beside it.");
        }
        cases.forEach(this::add);
    }

    private void take(Op2Result result) {
        boolean isMode = MODES.containsKey(result.analysis());
        if (result.isOfNodalForces()) {
            forces.computeIfAbsent(ofForces(result), any -> new ArrayList<>()).add(result);
        }
        if (result.isRandom()
                || !isMode && (result.isDisplacement() || result.isStrain())
                || !result.isDisplacement() && !result.isOfElements()) {
            return;
        }
        if (result.isByElement()) {
            throw sink.refusal(
                    "has its results sorted by element, which is not read; ask for STRESS(PLOT,SORT1,BILIN)=ALL, with no other output in SORT2, and solve again");
        } else if (result.isDisplacement() ? result.width() == (result.isComplex() ? 14 : 8) : isReadable(result)) {
            cases.computeIfAbsent(result.solved(), any -> new ArrayList<>()).add(result);
        }
    }

    /** The stresses of a static subcase name its set of loads, which its nodal forces do not. */
    private static Op2Result.Case ofForces(Op2Result result) {
        return STATIC.contains(result.analysis())
                ? new Op2Result.Case(result.analysis(), result.solved().subcase(), 0)
                : result.solved();
    }

    private boolean isReadable(Op2Result result) {
        int type = result.elementType();
        if (!Op2Layout.isKnown(result)) {
            // A deck has told of its own lines.
            if (!AIDS.contains(type)
                    && !result.isStrain()
                    && !(NAMES.containsKey(type) && sink.mesh().isKnown())) {
                leftOut.add(
                        result.table().endsWith("C") ? "composite shells" : NAMES.getOrDefault(type, "type " + type));
            }
            return false;
        }
        Op2Layout layout = Op2Layout.of(result)
                .orElseThrow(() -> sink.refusal("has " + result.width() + " words for each element of the type " + type
                        + " in " + result.table() + ", which is no known layout; export the stresses as a table"));
        if (layout.isOfShell() && result.isInMaterialAxes()) {
            throw sink.refusal(
                    "has the stresses of its shells in the material's axes; remove PARAM,OMID, and solve again");
        }
        return !result.isStrain() || !layout.isOfShell() || result.hasFibres();
    }

    private static boolean hasStresses(List<Op2Result> results) {
        return results.stream().anyMatch(result -> result.isOfElements() && !result.isStrain());
    }

    private void add(Op2Result.Case solved, List<Op2Result> results) {
        Op2Result first = results.get(0);
        String name = "subcase " + solved.subcase();
        if (MODES.containsKey(solved.analysis())) {
            Mode.Kind kind = MODES.get(solved.analysis());
            name += kind == Mode.Kind.RESPONSE ? "" : ", mode " + solved.step();
            Mode mode = Mode.of(kind, first.frequency(), stored(name, Double.NaN, results, false));
            sink.addMode(
                    first.isComplex()
                            ? mode.withQuadrature(stored(
                                    name,
                                    Double.NaN,
                                    results.stream()
                                            .filter(Op2Result::isComplex)
                                            .toList(),
                                    true))
                            : mode);
        } else if (STATIC.contains(solved.analysis()) || IN_TIME.contains(solved.analysis())) {
            double time = IN_TIME.contains(solved.analysis()) ? first.value() : Double.NaN;
            LoadStep load =
                    stored(Double.isNaN(time) ? name : name + " at " + Figures.of(time, 7), time, results, false);
            sink.addLoad(load);
            bySubcase.put(solved.subcase(), load);
            model.preloadOf(solved.subcase())
                    .ifPresent(preload -> load.perturbs(preload == solved.subcase() ? null : bySubcase.get(preload)));
        } else {
            sink.note("The results of analyses that are not static, transient or modal are left out.");
        }
    }

    private LoadStep stored(String name, double time, List<Op2Result> results, boolean isImaginary) {
        List<Op2Result> inOrder = results.stream()
                .sorted(Comparator.comparing(Op2Result::isNonlinear))
                .toList();
        return sink.later(new StoredStep(
                name,
                time,
                hasStresses(results),
                false,
                content(inOrder, isImaginary),
                results.stream()
                        .findFirst()
                        .map(first -> forces.get(ofForces(first)))
                        .map(own -> content(own, false))));
    }

    private StoredStep.Content content(List<Op2Result> results, boolean isImaginary) {
        return () -> {
            try (Op2File again = new Op2File(file, sink)) {
                Op2Values values = new Op2Values(again, model, sink, isImaginary, new HashMap<>());
                for (Op2Result result : results) {
                    values.read(result);
                }
            }
        };
    }
}
