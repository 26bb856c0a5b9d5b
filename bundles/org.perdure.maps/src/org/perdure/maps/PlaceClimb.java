package org.perdure.maps;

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
 * Moves places to where a crack is worst, by a compass search along their sections' axes. It starts with a ladder of
 * depths, since the worst is a sharp peak where the crack just touches the surface.
 */
final class PlaceClimb {
    /** The ladder's depths fall by this ratio, from the middle of the section. */
    private static final double RUNG = 1.8;

    private static final int RUNGS = 12;
    private static final double SHRINK = 0.4;
    private static final int MOST_ROUNDS = 40;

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

    /** The worst place about each start. */
    List<Trial> from(List<Trial> starts) {
        List<Climber> climbers = starts.stream().map(Climber::new).toList();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            boolean isFirst = round == 0;
            List<List<Trial>> asked = climbers.stream()
                    .map(each -> isFirst ? each.ladder() : each.compass())
                    .toList();
            List<Trial> all = asked.stream().flatMap(List::stream).toList();
            if (all.isEmpty()) {
                break;
            }
            Iterator<Double> found = safety.of(all).iterator();
            for (int k = 0; k < climbers.size(); k++) {
                climbers.get(k).take(asked.get(k), found, isFirst);
            }
        }
        return climbers.stream().map(each -> each.best).toList();
    }

    private final class Climber {
        private final CrackSection section;
        private final double thickness;
        private Trial best;
        private double least = Double.POSITIVE_INFINITY;
        private double step;

        Climber(Trial start) {
            best = start;
            section = sites.sectionAt(
                    start.place().position(), Row.normal(start.planes().rows().get(0)));
            thickness = Math.min(section.depthwise().span(), body.mesh().extent());
        }

        /** With the start itself first. */
        List<Trial> ladder() {
            return Stream.concat(
                            Stream.of(best),
                            IntStream.range(0, RUNGS)
                                    .mapToObj(k -> section.at(
                                            thickness / 2 / Math.pow(RUNG, k)
                                                    - section.depthwise().behind(),
                                            0))
                                    .flatMap(this::at))
                    .toList();
        }

        private double depth() {
            return Math.max(body.boundary().footOf(best.place().position()).depth(), thickness / Math.pow(RUNG, RUNGS));
        }

        /** An axisymmetric part is the same all round. */
        List<Trial> compass() {
            return Stream.of(
                            section.depthwise().direction(),
                            section.lengthwise().direction(),
                            section.normal())
                    .filter(way ->
                            step > resolution * depth() && !(body.frame().isAxisymmetric() && Math.abs(way.z()) > 0.9))
                    .flatMap(way -> Stream.of(-step, step)
                            .map(length -> best.place().position().plus(length, way)))
                    .flatMap(this::at)
                    .toList();
        }

        private Stream<Trial> at(Vector position) {
            Vector inModel = body.nearestInModel(position);
            return sites.at(inModel).stream().map(any -> new Trial(MapPlace.between(inModel), best.planes()));
        }

        void take(List<Trial> trials, Iterator<Double> found, boolean isFirst) {
            Trial before = best;
            double bar = least - notable;
            for (int k = 0; k < trials.size() && found.hasNext(); k++) {
                double own = found.next();
                if (own < bar) {
                    best = trials.get(k);
                    least = own;
                    bar = isFirst && k == 0 ? own - notable : own;
                }
            }
            step = isFirst
                    ? Math.max(depth(), body.mesh().spacingAt(best.place().position()) / 2)
                    : best.equals(before) ? SHRINK * step : step;
        }
    }
}
