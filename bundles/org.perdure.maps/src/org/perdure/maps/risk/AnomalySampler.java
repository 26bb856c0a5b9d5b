package org.perdure.maps.risk;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.perdure.fe.geometry.Cell;
import org.perdure.fe.geometry.Mesh;
import org.perdure.maps.MapLayers;
import org.perdure.montecarlo.Site;
import org.perdure.montecarlo.WeightedSites;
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
 * Draws anomalies: a place anywhere in the mesh, and a size. Elements and sizes that fail nominally are drawn more often, and
 * weigh less. No place is tied to a node, so the thin layer below a surface counts in full however coarse the mesh is.
 */
final class AnomalySampler implements WeightedSites {
    /** The tags. Those of the regions follow. */
    static final int BEYOND_LAST = 0;

    static final int BEFORE_FIRST = 1;
    static final int NEAR_SMALLEST = 2;
    static final int FIRST_REGION = 3;
    /** The share of the draws that go by volume alone. */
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
    private final Mesh mesh;
    private final NodeMap.Anomalies anomalies;
    private final List<Region> regions;
    private final double smallest;
    /** From a count of the population to that in a unit of the model's volume, over all copies. */
    private final double scale;

    private final double[] failing;
    private final double[] chances;
    private final double[] cumulative;

    /** The counts are those of the anomalies that fail nominally, by point; NaN where that is not known. */
    AnomalySampler(
            BoundAssessment assessment,
            MapLayers layers,
            List<Region> regions,
            double[] counts,
            double smallest,
            double scale) {
        NodeMap map = assessment.map().orElseThrow();
        model = assessment.model();
        ofNodes = layers.sites(assessment);
        placeOf = new int[counts.length];
        Arrays.fill(placeOf, -1);
        IntStream.range(0, layers.size()).forEach(place -> placeOf[layers.node(place)] = place);
        this.regions = regions;
        this.smallest = smallest;
        this.scale = scale;
        sites = map.sites();
        mesh = sites.body().mesh();
        anomalies = map.anomalies().orElseThrow();
        double[] volumes = mesh.volumes().ofCells();
        failing = IntStream.range(0, mesh.size())
                .mapToDouble(cell -> mesh.cell(cell)
                        .points()
                        .mapToDouble(point -> counts[point])
                        .filter(Double::isFinite)
                        .max()
                        .orElseThrow())
                .toArray();
        double volume = Arrays.stream(volumes).sum();
        double risk = IntStream.range(0, volumes.length)
                .mapToDouble(cell -> volumes[cell] * failing[cell])
                .sum();
        chances = IntStream.range(0, volumes.length)
                .mapToDouble(cell -> volumes[cell] * (EVEN / volume + (1 - EVEN) * failing[cell] / risk))
                .toArray();
        cumulative = chances.clone();
        for (int cell = 1; cell < cumulative.length; cell++) {
            cumulative[cell] += cumulative[cell - 1];
        }
    }

    @Override
    public Draw draw(RandomStream stream) {
        int found = Arrays.binarySearch(cumulative, stream.uniform() * cumulative[cumulative.length - 1]);
        int cell = found < 0 ? -found - 1 : found;
        Cell.Sample sample = mesh.cell(cell).sample(new Vector(stream.uniform(), stream.uniform(), stream.uniform()));
        AnomalyPopulation population = anomalies.population();
        double most = population.countAbove(smallest);
        double nearest = Math.min(failing[cell], most / 2);
        double span = Math.log(most / nearest);
        int part = 0;
        for (double choice = stream.uniform(); part < SHARES.length && choice > SHARES[part]; part++) {
            choice -= SHARES[part];
        }
        double count = part < SHARES.length
                ? stream.uniform() * Math.min(REACHES[part] * failing[cell], most)
                : nearest * Math.exp(stream.uniform() * span);
        double density = count >= nearest ? FAR_SHARE / (count * span) : 0;
        for (int k = 0; k < SHARES.length; k++) {
            double reach = Math.min(REACHES[k] * failing[cell], most);
            density += count <= reach ? SHARES[k] / reach : 0;
        }
        // A square kilometre fails as surely as any larger crack.
        double size = Math.min(population.sizeAt(count), 1e6);
        int node = mesh.cell(cell)
                .points()
                .filter(point -> placeOf[point] >= 0)
                .boxed()
                .min(Comparator.comparingDouble(point ->
                        sites.body().frame().place(point).minus(sample.place()).length()))
                .orElseThrow();
        Site site = CriticalPlanes.following(model, sites.at(sample), ofNodes.get(placeOf[node]));
        site.rows().forEach(row -> row[anomalies.slot()] = size);
        return new Draw(
                site,
                scale * sample.volume() / chances[cell] / density,
                tags(size, sample.place()),
                count > REACHES[1] * failing[cell]);
    }

    private long tags(double size, Vector place) {
        long tags = (size > anomalies.population().lastSize() ? 1L << BEYOND_LAST : 0)
                | (size < anomalies.population().firstSize() ? 1L << BEFORE_FIRST : 0)
                | (size < 3 * smallest ? 1L << NEAR_SMALLEST : 0);
        Vector inFile = sites.body().frame().toFile(place);
        int region = 0;
        while (region < regions.size() && !regions.get(region).holds(inFile)) {
            region++;
        }
        return tags | 1L << FIRST_REGION + region;
    }
}
