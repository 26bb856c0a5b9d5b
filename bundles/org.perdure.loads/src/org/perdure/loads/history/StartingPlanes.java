package org.perdure.loads.history;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.perdure.api.Column;
import org.perdure.api.LoadSources;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;

/**
 * Proposes the planes from which the search starts: the principal planes of the stress and of its changes, or for
 * shear the planes between them. If all loads are multiples of one tensor, the worst plane of a normal stress is a
 * principal one.
 */
record StartingPlanes(Timeline timeline, ChannelStatistics statistics, int residual, PlaneUse use, boolean directsPlain)
        implements LoadSources.PlaneGuide {
    /** The cosine within which two planes make one start. */
    private static final double ALIKE = Math.cos(Math.toRadians(18));

    /** A stress below this share of the greatest of its kind starts nothing. Cold steel may keep only a fifth of its toughness. */
    private static final double MINOR = 0.2;

    private static final double[] PEAK_WEIGHTS = {1, 3};
    private static final int SAMPLED_POINTS = 60;
    private static final double PARALLEL = 1 - 1e-9;

    private record Proposal(Vector normal, double size) {}

    @Override
    public LoadSources.Starts starts(ToDoubleFunction<Column> nominal) {
        List<Tensor> loads = loads(nominal);
        List<Tensor> given = IntStream.range(0, loads.size())
                .filter(k -> timeline.loads().get(k).isTensor() || directsPlain)
                .mapToObj(loads::get)
                .toList();
        Tensor main = Collections.max(given, Comparator.comparingDouble(load -> load.dot(load)));
        if (use != PlaneUse.SHEAR
                && given.stream()
                        .allMatch(load -> Math.pow(load.dot(main), 2) >= PARALLEL * load.dot(load) * main.dot(main))) {
            List<Vector> planes = distinct(List.of(proposals(List.of(main))));
            return new LoadSources.Starts(use == PlaneUse.COUNTING ? planes.subList(0, 1) : planes, true);
        }
        List<Tensor> written = timeline.instants().stream()
                .map(instant -> sum(instant, loads, nominal))
                .toList();
        List<Tensor> totals = new ArrayList<>();
        List<Tensor> swings = new ArrayList<>();
        List<Tensor> steps = new ArrayList<>();
        follow(written, totals, swings, steps);
        Tensor steady = residual < 0 ? Tensor.ZERO : loads.get(residual);
        totals.replaceAll(total -> total.plus(1, steady));
        return new LoadSources.Starts(
                distinct(
                        use == PlaneUse.NORMAL
                                ? List.of(proposals(swings), proposals(totals), proposals(steps), blends(totals, steps))
                                : List.of(proposals(swings), proposals(steps))),
                use == PlaneUse.COUNTING);
    }

    private List<Tensor> loads(ToDoubleFunction<Column> nominal) {
        int first = timeline.leadingTensor();
        Function<UnitLoad, Tensor> tensor =
                load -> Tensor.of(k -> load.components().get(k).value(nominal));
        Tensor axis = Tensor.along(
                first < 0
                        ? Vector.along(0)
                        : Tensors.mainAxis(tensor.apply(timeline.loads().get(first))));
        return timeline.loads().stream()
                .map(load -> (load.isTensor()
                                ? tensor.apply(load)
                                : axis.times(load.components().get(0).value(nominal)))
                        .times(load.scatter().value(nominal)))
                .toList();
    }

    private static Tensor sum(Instant instant, List<Tensor> loads, ToDoubleFunction<Column> nominal) {
        Tensor sum = Tensor.ZERO;
        for (Instant.Term term : instant.terms()) {
            sum = sum.plus(term.factor().value(nominal), loads.get(term.load()));
        }
        return sum;
    }

    /** Gathers the stresses of some instants, their distances from the mean, and the changes from one instant to the next. */
    private void follow(List<Tensor> written, List<Tensor> totals, List<Tensor> swings, List<Tensor> steps) {
        for (LoadGroup group : timeline.groups()) {
            IntStream.of(group.instants())
                    .limit(written.size())
                    .filter(instant -> instant < written.size())
                    .forEach(instant -> totals.add(written.get(instant)));
        }
        Tensor mean = totals.stream().reduce(Tensor.ZERO, (sum, total) -> sum.plus(1.0 / totals.size(), total));
        totals.forEach(total -> swings.add(total.plus(-1, mean)));
        for (Run run : timeline.sequence()) {
            int[] way = run.instants();
            for (int k = 0; way[0] < written.size() && k < way.length; k++) {
                steps.add(written.get(way[(k + 1) % way.length]).plus(-1, written.get(way[k])));
            }
        }
        // A vibration that is small beside the start may still do more damage.
        double greatestStep = greatestOf(steps);
        for (LoadGroup group :
                timeline.groups().stream().filter(LoadGroup::isOfVibration).toList()) {
            List<Tensor> phases =
                    IntStream.of(group.instants()).mapToObj(written::get).toList();
            Tensor steady = phases.stream().reduce(Tensor.ZERO, (sum, phase) -> sum.plus(1.0 / phases.size(), phase));
            Tensor widest = phases.stream()
                    .map(phase -> phase.plus(-1, steady))
                    .max(Comparator.comparingDouble(swing -> swing.dot(swing)))
                    .orElseThrow();
            steps.add(widest.times(greatestStep / Math.max(greatestOf(List.of(widest)), 1)));
        }
        Points points = timeline.points();
        for (int k = 0; k < Math.min(points.size(), SAMPLED_POINTS); k++) {
            // The golden ratio keeps the choice out of step with any period.
            int point = points.size() <= SAMPLED_POINTS ? k : (int) (k * 0.618_033_988_75 % 1 * points.size());
            Tensor total = ofChannels(written, channel -> points.factors()[channel][point]);
            totals.add(points.base() < 0 ? total : total.plus(1, written.get(points.base())));
            swings.add(total.plus(-1, ofChannels(written, statistics::mean)));
            steps.add(ofChannels(written, channel -> points.factors()[channel][(point + 1) % points.size()])
                    .plus(-1, total));
        }
        if (timeline.hasChannels()) {
            IntStream.of(points.units())
                    .forEach(unit -> steps.add(written.get(unit)
                            .times(greatestOf(steps) / Math.max(greatestOf(List.of(written.get(unit))), 1) / 2)));
        }
    }

    /**
     * A damage that grows with both the range and the peak on a plane is greatest on a principal plane of some blend of
     * the two tensors. That may lie far from the planes of either, as where a steady stress shuts a crack.
     */
    private static List<Proposal> blends(List<Tensor> totals, List<Tensor> steps) {
        Tensor change = steps.stream()
                .max(Comparator.comparingDouble(step -> step.dot(step)))
                .orElse(Tensor.ZERO);
        Tensor mean = totals.stream().reduce(Tensor.ZERO, (sum, total) -> sum.plus(1.0 / totals.size(), total));
        List<Proposal> all = new ArrayList<>();
        for (double sense : new double[] {1, -1}) {
            Tensor range = change.times(sense);
            Tensor peak = mean.plus(0.5, range);
            for (double weight : PEAK_WEIGHTS) {
                Vector normal = range.plus(weight, peak).directions().get(0);
                if (range.normal(normal) > MINOR * change.principal().magnitude()) {
                    all.add(new Proposal(normal, range.normal(normal)));
                }
            }
        }
        return all;
    }

    private static double greatestOf(List<Tensor> stresses) {
        return stresses.stream()
                .mapToDouble(stress -> Math.sqrt(stress.dot(stress)))
                .max()
                .orElse(0);
    }

    private Tensor ofChannels(List<Tensor> written, IntToDoubleFunction factor) {
        Tensor sum = Tensor.ZERO;
        for (int channel = 0; channel < timeline.points().units().length; channel++) {
            sum = sum.plus(
                    factor.applyAsDouble(channel), written.get(timeline.points().units()[channel]));
        }
        return sum;
    }

    /** The greatest first. */
    private List<Proposal> proposals(List<Tensor> stresses) {
        List<Proposal> all = new ArrayList<>();
        double least = MINOR * greatestOf(stresses) / 2;
        for (Tensor stress : stresses) {
            List<Vector> axes = Math.sqrt(stress.dot(stress)) > least ? stress.directions() : List.of();
            if (use == PlaneUse.COUNTING && !axes.isEmpty()) {
                Vector main = Tensors.mainAxis(stress);
                all.add(new Proposal(main, Math.abs(stress.normal(main))));
                continue;
            }
            for (int k = 0; k < axes.size(); k++) {
                Vector one = axes.get(k);
                Vector other = axes.get((k + 1) % 3);
                double gap = Math.abs(stress.normal(one) - stress.normal(other));
                all.addAll(
                        use == PlaneUse.SHEAR
                                ? List.of(
                                        new Proposal(one.plus(1, other).unit(), gap),
                                        new Proposal(one.minus(other).unit(), gap))
                                : List.of(new Proposal(one, Math.abs(stress.normal(one)))));
            }
        }
        all.sort(Comparator.comparingDouble(proposal -> -proposal.size()));
        return all.stream()
                .filter(proposal -> proposal.size() >= MINOR * all.get(0).size())
                .toList();
    }

    private static List<Vector> distinct(List<List<Proposal>> kinds) {
        List<Vector> normals = new ArrayList<>();
        for (List<Proposal> kind : kinds) {
            for (Proposal proposal : kind) {
                if (normals.stream().allMatch(known -> Math.abs(known.dot(proposal.normal())) < ALIKE)) {
                    normals.add(proposal.normal());
                }
            }
        }
        return normals.isEmpty() ? List.of(Vector.along(0)) : normals;
    }
}
