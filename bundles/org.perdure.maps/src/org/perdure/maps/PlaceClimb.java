package org.perdure.maps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.fe.geometry.CrackSection;
import org.perdure.montecarlo.Site;
import org.perdure.numerics.tensor.Vector;
import org.perdure.study.part.Body;
import org.perdure.study.part.MapPlace;
import org.perdure.study.part.Row;
import org.perdure.study.part.Sites;

/**
 * Moves places to where a crack is worst. That is a sharp peak, where the crack just touches one face or two. So each
 * place's section is first scanned, and a pattern search then starts from the scan's peaks.
 */
final class PlaceClimb {
    private static final int PEAKS_OF_A_SECTION = 3;

    /** So many of the worst are followed to the end. */
    private static final int LEADERS = 5;

    private static final double SHRINK = 0.4;
    private static final int MOST_ROUNDS = 80;

    /** The last step of all others, over their depth. */
    private static final double ROUGH = 0.05;

    private static final Comparator<Climber> WORST_FIRST = Comparator.comparingDouble(each -> each.best.safety());

    private final Sites sites;
    private final Body body;
    private final Safety safety;
    private final double notable;
    private final double resolution;

    /**
     * A place that is tried.
     *
     * @param planes the site of the node from which it came, whose planes it follows
     */
    record Trial(MapPlace place, Site planes) {}

    /** Judges places. */
    interface Safety {
        /** Lower for a worse place. After a cancellation, only the first places have one. */
        List<Double> of(List<Trial> trials);
    }

    private record Judged(Trial trial, double safety) {}

    /**
     * Prepares the search.
     *
     * @param notable the least fall in safety that moves a place
     * @param resolution the last step, over the place's depth
     */
    PlaceClimb(Sites sites, Safety safety, double notable, double resolution) {
        this.sites = sites;
        this.safety = safety;
        this.notable = notable;
        this.resolution = resolution;
        body = sites.body();
    }

    /** The worst places in and about the sections of some nodes. */
    List<Trial> fromNodes(List<Trial> nodes) {
        List<List<Climber>> byNode = nodes.stream().map(this::peaksOfSection).toList();
        Stream<Climber> lesserPeaks = byNode.stream()
                .flatMap(own -> own.stream().skip(1))
                .sorted(WORST_FIRST)
                .limit(2 * LEADERS);
        climb(Stream.concat(byNode.stream().map(own -> own.get(0)), lesserPeaks).toList(), true);
        return byNode.stream()
                .map(own -> Collections.min(own, WORST_FIRST).best.trial())
                .toList();
    }

    /** A shorter search, from places that are the worst for a crack of another size. */
    List<Trial> fromOtherSize(List<Trial> starts) {
        List<Climber> climbers = starts.stream()
                .map(start -> {
                    SectionGrid grid = gridAt(start);
                    List<Judged> found = judge(Stream.concat(
                                    Stream.of(start), grid.scaled().stream().flatMap(each -> at(each, start)))
                            .toList());
                    return new Climber(worst(found.get(0), found), grid);
                })
                .toList();
        climb(climbers, false);
        return climbers.stream().map(each -> each.best.trial()).toList();
    }

    private SectionGrid gridAt(Trial trial) {
        Vector position = trial.place().position();
        return new SectionGrid(
                sites.sectionAt(position, Row.normal(trial.planes().rows().get(0))),
                body.boundary().footOf(position).inward(),
                body.mesh().extent());
    }

    /** The worst of the grid's points that have no worse one beside them. */
    private List<Climber> peaksOfSection(Trial node) {
        SectionGrid grid = gridAt(node);
        List<SectionGrid.Point> points = new ArrayList<>();
        List<Trial> trials = new ArrayList<>();
        grid.whole()
                .forEach(point -> at(point.position(), node).forEach(trial -> {
                    points.add(point);
                    trials.add(trial);
                }));
        trials.add(node);
        List<Judged> found = judge(trials);
        Judged own = found.get(points.size());
        List<Integer> ranked = IntStream.range(0, points.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> found.get(k).safety()))
                .toList();
        List<Judged> peaks = IntStream.range(0, ranked.size())
                .filter(rank -> ranked.subList(0, rank).stream()
                        .noneMatch(worse -> points.get(worse).isBeside(points.get(ranked.get(rank)))))
                .mapToObj(rank -> found.get(ranked.get(rank)))
                .limit(PEAKS_OF_A_SECTION)
                .toList();
        return (worst(own, peaks).equals(own) ? Stream.concat(Stream.of(own), peaks.stream()) : peaks.stream())
                .map(peak -> new Climber(peak, grid))
                .toList();
    }

    /** Where a crack changes its form the safety jumps, often along a corner's diagonal, so the leaders may try that too. */
    private void climb(List<Climber> climbers, boolean diagonally) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<Climber> leaders =
                    climbers.stream().sorted(WORST_FIRST).limit(LEADERS).toList();
            List<Climber> moving = climbers.stream()
                    .filter(each -> each.step > (leaders.contains(each) ? resolution : ROUGH) * each.depth)
                    .toList();
            if (moving.isEmpty()) {
                return;
            }
            List<List<Trial>> asked = moving.stream().map(Climber::neighbours).toList();
            Iterator<Judged> found =
                    judge(asked.stream().flatMap(List::stream).toList()).iterator();
            for (int k = 0; k < moving.size(); k++) {
                moving.get(k)
                        .move(
                                Stream.generate(found::next)
                                        .limit(asked.get(k).size())
                                        .toList(),
                                diagonally && leaders.contains(moving.get(k)));
            }
        }
    }

    /** What a cancellation leaves out counts as safe. */
    private List<Judged> judge(List<Trial> trials) {

        List<Double> found = safety.of(trials);
        return IntStream.range(0, trials.size())
                .mapToObj(k -> new Judged(trials.get(k), k < found.size() ? found.get(k) : Double.POSITIVE_INFINITY))
                .toList();
    }

    /** The present place stays unless another is notably worse. */
    private Judged worst(Judged present, List<Judged> others) {
        return others.stream()
                .filter(other -> other.safety() < present.safety() - notable)
                .min(Comparator.comparingDouble(Judged::safety))
                .orElse(present);
    }

    private Stream<Trial> at(Vector position, Trial from) {
        Vector inModel = body.nearestInModel(position);
        return sites.at(inModel).stream().map(any -> new Trial(MapPlace.between(inModel), from.planes()));
    }

    private final class Climber {
        private final SectionGrid grid;
        private Judged best;
        private double depth;
        private double step;
        private boolean triesDiagonals;

        Climber(Judged start, SectionGrid grid) {
            this.grid = grid;
            moveTo(start);
            step = Math.max(depth, body.mesh().spacingAt(position()) / 2);
        }

        private Vector position() {
            return best.trial().place().position();
        }

        private void moveTo(Judged place) {
            best = place;
            depth = Math.max(body.boundary().footOf(position()).depth(), grid.leastDistance());
        }

        List<Trial> neighbours() {
            CrackSection section = grid.section();
            // An axisymmetric part is the same all round.
            List<Vector> axes = Stream.of(
                            section.depthwise().direction(),
                            section.lengthwise().direction(),
                            section.normal())
                    .map(way -> body.frame().isAxisymmetric() && Math.abs(way.z()) > 0.9 ? Vector.ZERO : way)
                    .toList();
            return IntStream.range(0, 27)
                    .mapToObj(k -> axes.get(0)
                            .times(k % 3 - 1.0)
                            .plus(Math.floorDiv(k, 3) % 3 - 1.0, axes.get(1))
                            .plus(Math.floorDiv(k, 9) - 1.0, axes.get(2)))
                    .filter(way -> Math.round(way.dot(way)) > 1 ? triesDiagonals : !triesDiagonals && way.length() > 0)
                    .map(way -> position().plus(step, way))
                    .distinct()
                    .flatMap(each -> at(each, best.trial()))
                    .toList();
        }

        void move(List<Judged> neighbours, boolean diagonally) {

            Judged before = best;
            moveTo(worst(before, neighbours));
            boolean stays = best.equals(before);
            triesDiagonals = stays && diagonally && !triesDiagonals && step < 2 * depth;
            step *= stays && !triesDiagonals ? SHRINK : 1;
        }
    }
}
