package org.perdure.mechanism.sintap.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.perdure.api.Batch;
import org.perdure.api.Output;
import org.perdure.fracture.growth.Crack;
import org.perdure.fracture.growth.CrackIntegrator;
import org.perdure.fracture.growth.CrackSizes;
import org.perdure.fracture.growth.GrowthPaths;
import org.perdure.fracture.growth.Toughness;

/** The results that only the nominal run gives: reserves, required toughness, and the loading paths. */
final class NominalResults {
    private static final int LOAD_STEPS = 20;
    /** The crack path starts with the initial crack at these shares of its size. */
    private static final double[] SMALLER = {1e-6, 0.05, 0.2, 0.4, 0.6, 0.8};

    private final CrackIntegrator cracks;
    private final Batch batch;
    private final Diagram diagram;
    private final GrowthPaths paths;
    private final boolean givesCharpy;
    private final Reserves reserves;
    private final DiagramPlot picture;
    private final boolean grows;
    private final boolean twisted;

    NominalResults(
            Batch batch, Crack crack, CrackIntegrator cracks, Diagram diagram, GrowthPaths paths, boolean givesCharpy) {
        this.cracks = cracks;
        this.diagram = diagram;
        this.paths = paths;
        this.givesCharpy = givesCharpy;
        this.batch = batch;
        reserves = new Reserves(cracks, diagram);
        picture = new DiagramPlot(cracks, diagram);
        grows = crack.grows();
        twisted = crack.hasTorque();
    }

    void write() {

        GrowthPaths toCollapse = toCollapse(1);

        put(Results.COLLAPSE_SIZE, toCollapse.criticalSize(0));
        writeReserves();
        writeRequirements(toCollapse);
        cracks.tabulate(paths);
        tabulateLoadPath();
        tabulateCrackPath(twisted ? toCollapse(0) : Double.isInfinite(toCollapse.criticalSize(0)) ? paths : toCollapse);
        if (diagram.loadCases().size() > 1) {
            tabulateLoadCases();
        }
        if (batch.draws()) {
            batch.plot(picture.plot(batch, paths.grown().isPresent()));
        }
    }

    /** The crack's path were it endlessly tough, under a share of the torque. */
    private GrowthPaths toCollapse(double ofTorque) {
        return cracks.explore(crack -> {
            crack.scale(crack.samples().filled(ofTorque), true);
            return diagram.point(crack)::collapse;
        });
    }

    private void writeReserves() {
        CrackSizes initial = cracks.initial();
        put(Results.RESERVE, reserve(initial));
        put(
                Results.TOUGHNESS_RESERVE,
                Reading.all(cracks, diagram, initial).stream()
                        .mapToDouble(each -> each.toughness() / each.requiredToughness())
                        .min()
                        .orElseThrow());
        put(Results.SIZE_RESERVE, paths.lastSizeOfFirstShape() / initial.depth()[0]);
        if (twisted) {
            put(Results.TORQUE_CAPACITY, torqueCapacity(initial));
        }
    }

    private void writeRequirements(GrowthPaths toCollapse) {
        boolean hasTarget = grows && batch.targetLife() > Double.MIN_VALUE;
        Optional<CrackSizes> judged =
                hasTarget ? toCollapse.atTarget(batch.targetLife()) : Optional.of(cracks.initial());
        if (hasTarget && paths.life(0) >= batch.targetLife()) {
            judged.ifPresent(this::writeAtTarget);
        }
        putToughness(
                Results.REQUIRED_TOUGHNESS,
                Results.REQUIRED_CHARPY,
                judged.stream().toList(),
                Reading::requiredToughness);
        if (toCollapse.reachesCriterion(0)) {
            putToughness(
                    Results.DUCTILE_TOUGHNESS,
                    Results.DUCTILE_CHARPY,
                    toCollapse.nominalPath(),
                    Reading::neededToughness);
        }
    }

    private void writeAtTarget(CrackSizes then) {
        Reading reading = governing(then);
        picture.atTarget(reading);
        put(Results.SIZE_AT_TARGET, then.depth()[0]);
        put(Results.LR_AT_TARGET, reading.lr());
        put(Results.KR_AT_TARGET, reading.kr());
        put(Results.RESERVE_AT_TARGET, reserve(then));
    }

    /** The greatest over some sizes. With none, no toughness is enough. */
    private void putToughness(
            Output asToughness, Output asEnergy, List<CrackSizes> sizes, ToDoubleFunction<Reading> needed) {
        List<Reading> readings = sizes.stream()
                .flatMap(each -> Reading.all(cracks, diagram, each).stream())
                .toList();
        put(asToughness, readings.stream().mapToDouble(needed).max().orElse(Double.POSITIVE_INFINITY));
        if (givesCharpy) {
            put(
                    asEnergy,
                    readings.stream()
                            .mapToDouble(each -> Toughness.charpyFor(needed.applyAsDouble(each), each.frontLength()))
                            .max()
                            .orElse(Double.POSITIVE_INFINITY));
        }
    }

    private void tabulateLoadCases() {
        for (Reading each : Reading.all(cracks, diagram, cracks.initial())) {
            batch.row(
                    Results.LOAD_CASES,
                    diagram.loadCases().get(each.loadCase()).name(),
                    each.toughness(),
                    each.lr(),
                    each.kr(),
                    each.line(),
                    reserves.of(cracks.initial(), each.loadCase(), Reserves.Rising.PRIMARY),
                    cracks.explore(diagram, each.loadCase()).criticalSize(0));
        }
    }

    /** Gubeljak's first path: the crack stays, and the load rises to failure. */
    private void tabulateLoadPath() {
        Reserves.Rising rising = twisted ? Reserves.Rising.TORQUE : Reserves.Rising.PRIMARY;
        int loadCase = governing(cracks.initial()).loadCase();
        double last = reserves.of(cracks.initial(), loadCase, rising);
        for (int k = 0; last > 0 && Double.isFinite(last) && k <= LOAD_STEPS; k++) {
            double factor = last * k / LOAD_STEPS;
            Reading reading = Reading.of(cracks, diagram, cracks.initial(), loadCase, rising, factor);
            picture.underRisingLoad(reading);
            batch.row(Results.LOAD_PATH, "", factor, reading.lr(), reading.kr(), reading.line());
        }
    }

    /** His second: the load stays, and the crack deepens until no capacity is left. */
    private void tabulateCrackPath(GrowthPaths along) {
        List<CrackSizes> rows = new ArrayList<>();
        for (double share : SMALLER) {
            rows.add(cracks.initial().scaled(share));
        }
        if (!Double.isInfinite(along.criticalSize(0))) {
            rows.addAll(along.nominalPath());
        }
        for (CrackSizes sizes : rows) {
            Reading reading = governing(sizes);
            picture.withDeeperCrack(reading);
            batch.row(
                    Results.CRACK_PATH,
                    "",
                    sizes.depth()[0],
                    cracks.halfLength(sizes),
                    reading.lr(),
                    reading.kr(),
                    reading.line(),
                    reserve(sizes),
                    twisted ? torqueCapacity(sizes) : Double.NaN);
        }
    }

    private Reading governing(CrackSizes single) {
        return Reading.governing(cracks, diagram, single);
    }

    private double reserve(CrackSizes single) {
        double[] least = new double[1];
        reserves.least(single, least, 1);
        return least[0];
    }

    /** The least over the load cases that have a torque. */
    private double torqueCapacity(CrackSizes single) {
        return Reading.all(cracks, diagram, single).stream()
                .filter(each -> each.torque() > 0)
                .mapToDouble(each -> each.torque() * reserves.of(single, each.loadCase(), Reserves.Rising.TORQUE))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private void put(Output output, double value) {
        batch.output(output)[0] = value;
    }
}
