package org.perdure.mechanism.sintap.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.perdure.api.Batch;
import org.perdure.api.Output;
import org.perdure.fracture.crack.CrackSizes;
import org.perdure.fracture.crack.Load;
import org.perdure.fracture.growth.CrackIntegrator;
import org.perdure.fracture.growth.FailureCriterion;
import org.perdure.fracture.growth.GrowthHistory;
import org.perdure.fracture.growth.GrowthPaths;
import org.perdure.fracture.strength.Toughness;

/** The results that only the nominal run gives: reserves, required toughness, and the loading paths. */
final class NominalResults {
    private static final int LOAD_STEPS = 20;
    /** The crack path starts with the initial crack at these shares of its size. */
    private static final double[] SMALLER = {1e-6, 0.05, 0.2, 0.4, 0.6, 0.8};

    private final CrackIntegrator survey;
    private final Batch batch;
    private final Diagram diagram;
    private final GrowthPaths paths;
    private final boolean givesCharpy;
    private final Reserves reserves;
    private final DiagramPlot picture;
    private final int cases;
    private final boolean twisted;

    NominalResults(CrackIntegrator survey, Diagram diagram, GrowthPaths paths, boolean givesCharpy) {
        this.survey = survey;
        this.diagram = diagram;
        this.paths = paths;
        this.givesCharpy = givesCharpy;
        batch = survey.batch();
        reserves = new Reserves(survey, diagram);
        picture = new DiagramPlot(survey, diagram);
        cases = survey.crack().cases().size();
        twisted = survey.crack().stresses().hasTorque();
    }

    void write() {

        GrowthPaths toCollapse = toCollapse(1);
        survey.view().mute(true);
        put(Results.COLLAPSE_SIZE, toCollapse.criticalSize(0));
        writeReserves();
        writeRequirements(toCollapse);
        GrowthHistory.tabulate(survey, paths, sizes -> governing(sizes).loadCase());
        tabulateLoadPath();
        tabulateCrackPath(twisted ? toCollapse(0) : toCollapse.end(0) == GrowthPaths.End.NEVER ? paths : toCollapse);
        if (cases > 1) {
            tabulateLoadCases();
        }
        if (batch.draws()) {
            batch.plot(picture.plot(paths.grown().isPresent()));
        }
    }

    /** The crack's path were it endlessly tough, under a share of the torque. */
    private GrowthPaths toCollapse(double ofTorque) {
        FailureCriterion limit = (gauge, loadCase) -> {
            AssessmentPoint point = diagram.point(gauge, loadCase);
            Load load = Reserves.Rising.TORQUE.scaled(gauge.view(), point.load(), gauge.view().filled(ofTorque));
            return result -> point.collapse(load, result);
        };
        return survey.explore(gauge -> limit.worst(gauge, 0, cases));
    }

    private void writeReserves() {
        CrackSizes initial = survey.initial();
        put(Results.RESERVE, reserve(initial));
        put(
                Results.TOUGHNESS_RESERVE,
                Reading.all(survey, diagram, initial).stream()
                        .mapToDouble(each -> each.toughness() / each.requiredToughness())
                        .min()
                        .orElseThrow());
        put(Results.SIZE_RESERVE, lastComparableSize() / initial.depth()[0]);
        if (twisted) {
            put(Results.TORQUE_CAPACITY, torqueCapacity(initial));
        }
    }

    /** After a break-out the size is another quantity. */
    private double lastComparableSize() {
        int stage = survey.initial().stage()[0];
        return paths.last().stage()[0] == stage
                ? paths.criticalSize(0)
                : paths.stations().stream()
                        .map(GrowthPaths.Station::sizes)
                        .filter(sizes -> sizes.stage()[0] == stage)
                        .mapToDouble(sizes -> sizes.depth()[0])
                        .max()
                        .orElseThrow();
    }

    private void writeRequirements(GrowthPaths toCollapse) {
        boolean hasTarget = survey.growth().grows() && batch.targetLife() > Double.MIN_VALUE;
        Optional<CrackSizes> judged =
                hasTarget ? toCollapse.atTarget(batch.targetLife()) : Optional.of(survey.initial());
        if (hasTarget && paths.life(0) >= batch.targetLife()) {
            judged.ifPresent(this::writeAtTarget);
        }
        putToughness(
                Results.REQUIRED_TOUGHNESS,
                Results.REQUIRED_CHARPY,
                judged.stream().toList(),
                Reading::requiredToughness);
        if (toCollapse.end(0) == GrowthPaths.End.CRITERION) {
            putToughness(
                    Results.DUCTILE_TOUGHNESS,
                    Results.DUCTILE_CHARPY,
                    GrowthHistory.thinned(toCollapse.stations()).stream()
                            .map(GrowthPaths.Station::sizes)
                            .toList(),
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
                .flatMap(each -> Reading.all(survey, diagram, each).stream())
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
        for (Reading each : Reading.all(survey, diagram, survey.initial())) {
            batch.row(
                    Results.LOAD_CASES,
                    survey.crack().cases().get(each.loadCase()).name(),
                    each.toughness(),
                    each.lr(),
                    each.kr(),
                    each.line(),
                    reserves.of(survey.initial(), each.loadCase(), Reserves.Rising.PRIMARY),
                    survey.explore(gauge -> diagram.meter(gauge, each.loadCase()))
                            .criticalSize(0));
        }
    }

    /** Gubeljak's first path: the crack stays, and the load rises to failure. */
    private void tabulateLoadPath() {
        Reserves.Rising rising = twisted ? Reserves.Rising.TORQUE : Reserves.Rising.PRIMARY;
        int loadCase = governing(survey.initial()).loadCase();
        double last = reserves.of(survey.initial(), loadCase, rising);
        for (int k = 0; last > 0 && Double.isFinite(last) && k <= LOAD_STEPS; k++) {
            double factor = last * k / LOAD_STEPS;
            Reading reading = Reading.of(survey, diagram, survey.initial(), loadCase, rising, factor);
            picture.underRisingLoad(reading);
            batch.row(Results.LOAD_PATH, "", factor, reading.lr(), reading.kr(), reading.line());
        }
    }

    /** His second: the load stays, and the crack deepens until no capacity is left. */
    private void tabulateCrackPath(GrowthPaths along) {
        CrackSizes initial = survey.initial();
        List<CrackSizes> rows = new ArrayList<>();
        for (double share : SMALLER) {
            rows.add(CrackSizes.single(initial.stage()[0], share * initial.depth()[0], share * initial.length()[0]));
        }
        if (along.end(0) != GrowthPaths.End.NEVER) {
            GrowthHistory.thinned(along.stations()).forEach(station -> rows.add(station.sizes()));
        }
        for (CrackSizes sizes : rows) {
            Reading reading = governing(sizes);
            picture.withDeeperCrack(reading);
            batch.row(
                    Results.CRACK_PATH,
                    "",
                    sizes.depth()[0],
                    survey.halfLength(sizes),
                    reading.lr(),
                    reading.kr(),
                    reading.line(),
                    reserve(sizes),
                    twisted ? torqueCapacity(sizes) : Double.NaN);
        }
    }

    private Reading governing(CrackSizes single) {
        return Reading.governing(survey, diagram, single);
    }

    private double reserve(CrackSizes single) {
        double[] least = new double[1];
        reserves.least(single, Reserves.Rising.PRIMARY, least);
        return least[0];
    }

    /** The least over the load cases that have a torque. */
    private double torqueCapacity(CrackSizes single) {
        return Reading.all(survey, diagram, single).stream()
                .filter(each -> each.torque() > 0)
                .mapToDouble(each -> each.torque() * reserves.of(single, each.loadCase(), Reserves.Rising.TORQUE))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private void put(Output output, double value) {
        batch.output(output)[0] = value;
    }
}
