package org.perdure.montecarlo.internal.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.perdure.montecarlo.Site;
import org.perdure.montecarlo.internal.evaluation.Points;
import org.perdure.montecarlo.internal.regions.RegionSearch.Region;

/** What is known of the regions of failure at one site of a field. It asks for the margins that probe for further ones. */
final class SiteRegions implements FieldEvaluator.MarginRequest {
    /** A region this much farther out than the nearest holds less than a hundredth of the probability. */
    private static final double BEYOND = 1.5;

    private static final double SHORT = 0.45;
    private static final int MOST_STRAYS = 6;

    private final Site constants;
    private final double reach;
    private final List<Region> regions = new ArrayList<>();
    /** Probes that are to be made, and then those that failed, the worst first. */
    private List<double[]> probes = new ArrayList<>();

    private int tracked;
    private double index = Double.POSITIVE_INFINITY;
    private boolean common;
    private long evaluations;

    SiteRegions(Site constants, double reach) {
        this.constants = constants;
        this.reach = reach;
    }

    @Override
    public Site site() {
        return constants;
    }

    void add(RoughDesignPointSearch search) {
        evaluations += search.evaluations();
        index = Math.min(index, search.index());
        common |= search.failsAtOrigin();
        search.region()
                .filter(found ->
                        regions.stream().allMatch(known -> Points.distance(known.middle(), found.middle()) > 0.7))
                .ifPresent(regions::add);
    }

    /** Aims a probe along each direction, and between each axis and the nearest region if that is within reach. */
    void aim(List<double[]> directions) {
        List<double[]> all = new ArrayList<>(directions);
        regions.stream()
                .min(Comparator.comparingDouble(Region::edge))
                .ifPresent(nearest -> Points.axes(nearest.direction().length)
                        .forEach(axis -> all.add(Points.direction(Points.plus(nearest.direction(), 1, axis)))));
        probes = all.stream()
                .filter(each -> !common)
                .map(each -> Points.times(clearWay(each), each))
                .toList();
    }

    /** A probe stops short of the known regions, since another may overlap them and still begin far nearer. */
    private double clearWay(double[] direction) {
        double radius = Math.min(index + BEYOND, reach);
        for (Region region : regions) {
            double cosine = Points.dot(region.direction(), direction);
            radius = cosine > 0 ? Math.min(radius, Math.max(region.edge() - SHORT, 0) / cosine) : radius;
        }
        return radius;
    }

    private boolean covers(double[] point) {
        return regions.stream().anyMatch(region -> region.covers(point, 0.3));
    }

    @Override
    public boolean needsSmoothMargins() {
        return false;
    }

    @Override
    public List<double[]> points() {
        return probes;
    }

    @Override
    public boolean take(double[] margins, int offset) {
        evaluations += probes.size();
        probes = IntStream.range(0, probes.size())
                .filter(k -> margins[offset + k] < 0)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> margins[offset + k]))
                .map(probes::get)
                .toList();
        return false;
    }

    /** A search from a failing probe that lies in no known region. */
    Optional<RoughDesignPointSearch> nextSearch() {
        while (tracked < probes.size() && covers(probes.get(tracked))) {
            tracked++;
        }
        return tracked < probes.size()
                ? Optional.of(new RoughDesignPointSearch(constants, probes.get(tracked++), reach))
                : Optional.empty();
    }

    /** Failing probes that no search has explained. */
    List<double[]> strays() {
        return probes.stream().filter(each -> !covers(each)).limit(MOST_STRAYS).toList();
    }

    List<Region> regions() {
        return regions;
    }

    double index() {
        return index;
    }

    /** Whether the likeliest values themselves fail. */
    boolean isCommon() {
        return common;
    }

    long evaluations() {
        return evaluations;
    }
}
