package org.perdure.maps.risk;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.fe.geometry.Cell;
import org.perdure.maps.MapLayers;
import org.perdure.montecarlo.Site;
import org.perdure.montecarlo.WeightedSites;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.probability.RandomStream;
import org.perdure.numerics.tensor.Vector;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.binding.NodeMap;
import org.perdure.study.evaluation.BoundModel;
import org.perdure.study.evaluation.CriticalPlanes;
import org.perdure.study.part.Region;
import org.perdure.study.part.Sites;
import org.perdure.study.request.AnomalyPopulation;

/**
 * Draws anomalies: a population, a place anywhere in the mesh or on its surface, and a size. Pieces and sizes that fail nominally are drawn more often, and
 * weigh less. No place is tied to a node, so the thin layer below a surface counts in full however coarse the mesh is.
 */
final class AnomalySampler implements WeightedSites {
    /** The tags. Those of the regions follow. */
    static final int BEYOND_LAST = 0;

    static final int BEFORE_FIRST = 1;
    static final int NEAR_SMALLEST = 2;
    static final int IN_SURFACE = 3;
    static final int FIRST_REGION = 4;
    /** The share of the draws that go by volume or area alone. */
    private static final double EVEN = 0.15;
    /** A size is drawn as the count above it, evenly up to one of these multiples of the nominal count that fails. */
    private static final double[] REACHES = {0.1, 1.2, 3, 10};

    private static final double[] SHARES = {0.07, 0.45, 0.13, 0.07};
    /** The other draws go evenly in the logarithm of that count, from the nominal one to that of the smallest size. */
    private static final double FAR_SHARE = 1 - Arrays.stream(SHARES).sum();

    private final BoundModel model;
    private final List<Site> ofNodes;

    /** By point, its place among those; −1 if it has none. */
    private final int[] placeOf;

    private final Sites sites;
    private final int slot;
    private final List<Region> regions;
    private final List<AnomalySource> sources;
    // Over the pieces of all sources, one after the other: the count that fails nominally, and the chance to be drawn.
    private final double[] failing;
    private final double[] chances;
    private final double[] cumulative;

    /** The sizes are the least that fail nominally, by place. */
    AnomalySampler(
            BoundAssessment assessment,
            MapLayers layers,
            List<Region> regions,
            List<AnomalySource> sources,
            double[] sizes) {
        NodeMap map = assessment.map().orElseThrow();
        model = assessment.model();
        ofNodes = layers.sites(assessment);
        sites = map.sites();
        placeOf = new int[sites.body().results().points().count()];
        Arrays.fill(placeOf, -1);
        IntStream.range(0, layers.size()).forEach(place -> placeOf[layers.node(place)] = place);
        this.regions = regions;
        this.sources = sources;
        slot = map.anomalies().orElseThrow().slot();
        failing = sources.stream()
                .flatMapToDouble(source -> IntStream.range(0, source.amounts().length)
                        .mapToDouble(piece -> source.points(piece)
                                .map(point -> placeOf[point])
                                .filter(place -> place >= 0)
                                .mapToDouble(place -> sizes[place])
                                .min()
                                .orElse(Double.MAX_VALUE))
                        .map(size -> Math.max(source.population().countAbove(size), 1e-100)))
                .toArray();
        double[] risks = sources.stream()
                .flatMapToDouble(source -> DoubleStream.of(source.amounts()).map(amount -> amount * source.scale()))
                .toArray();
        BatchMath.multiply(risks, failing, risks.length);
        double risk = DoubleStream.of(risks).sum();
        chances = sources.stream()
                .flatMapToDouble(source -> {
                    double whole = Math.max(DoubleStream.of(source.amounts()).sum(), Double.MIN_NORMAL);
                    return DoubleStream.of(source.amounts()).map(amount -> EVEN * amount / whole / sources.size());
                })
                .toArray();
        Arrays.setAll(chances, piece -> chances[piece] + (1 - EVEN) * risks[piece] / risk);
        cumulative = chances.clone();
        for (int piece = 1; piece < cumulative.length; piece++) {
            cumulative[piece] += cumulative[piece - 1];
        }
    }

    @Override
    public Draw draw(RandomStream stream) {
        int piece = drawPiece(stream);
        int first = sources.get(0).amounts().length;
        AnomalySource source = sources.get(piece < first ? 0 : 1);
        int own = piece < first ? piece : piece - first;
        Cell.Sample sample = source.sample(own, stream);
        AnomalyPopulation population = source.population();
        double most = population.countAbove(source.smallest());
        double nearest = Math.min(failing[piece], most / 2);
        double span = Math.log(most / nearest);
        int part = 0;
        for (double choice = stream.uniform(); part < SHARES.length && choice > SHARES[part]; part++) {
            choice -= SHARES[part];
        }
        double count = part < SHARES.length
                ? stream.uniform() * Math.min(REACHES[part] * failing[piece], most)
                : nearest * Math.exp(stream.uniform() * span);
        double density = count >= nearest ? FAR_SHARE / (count * span) : 0;
        for (int k = 0; k < SHARES.length; k++) {
            double reach = Math.min(REACHES[k] * failing[piece], most);
            density += count <= reach ? SHARES[k] / reach : 0;
        }
        // A square kilometre fails as surely as any larger crack.
        double size = Math.min(population.sizeAt(count), 1e6);
        int node = source.points(own)
                .filter(point -> placeOf[point] >= 0)
                .boxed()
                .min(Comparator.comparingDouble(point ->
                        sites.body().frame().place(point).minus(sample.place()).length()))
                .orElseThrow();
        Site site =
                CriticalPlanes.following(model, sites.at(sample.place(), sample.stencil()), ofNodes.get(placeOf[node]));
        site.rows().forEach(row -> row[slot] = size);
        return new Draw(
                site,
                source.scale() * sample.volume() / chances[piece] / density,
                tags(source, size, sample.place(), node, sites.body().mesh().element(source.cellOf(own))),
                count > REACHES[1] * failing[piece]);
    }

    /** One outside the zone has no chance, and shares its sum with the one before. */
    private int drawPiece(RandomStream stream) {
        int found = Arrays.binarySearch(cumulative, stream.uniform() * cumulative[cumulative.length - 1]);
        int piece = found < 0 ? -found - 1 : found;
        while (piece > 0 && chances[piece] == 0) {
            piece--;
        }
        return piece;
    }

    private long tags(AnomalySource source, double size, Vector place, int node, int element) {
        long tags = (size > source.population().lastSize() ? 1L << BEYOND_LAST : 0)
                | (size < source.population().firstSize() ? 1L << BEFORE_FIRST : 0)
                | (size < 3 * source.smallest() ? 1L << NEAR_SMALLEST : 0)
                | (source.isSurface() ? 1L << IN_SURFACE : 0);
        Vector inFile = sites.body().frame().toFile(place);
        int region = 0;
        while (region < regions.size() && !regions.get(region).holds(inFile, node, element)) {
            region++;
        }
        return tags | 1L << FIRST_REGION + region;
    }
}
