package org.perdure.maps;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.analysis.result.MapResult;
import org.perdure.fe.geometry.Surface;
import org.perdure.fe.results.Points;
import org.perdure.montecarlo.Site;
import org.perdure.numerics.units.Measure;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.binding.NodeMap;
import org.perdure.study.evaluation.CriticalPlanes;
import org.perdure.study.part.Body;
import org.perdure.study.part.NodeInputs;
import org.perdure.study.part.Row;
import org.perdure.study.part.Sites;
import org.perdure.study.reading.Figure;

/** The places of one map, their sites, and the layers that are laid over them. */
public final class MapLayers {

    private static final int PLACES_AT_ONCE = 32;
    private static final double HOOP_COSINE = 0.7;

    private final Sites sites;
    private final Body body;
    private final Points points;
    /** By place, the points of one node. */
    private final List<List<Integer>> places;

    private final Map<List<String>, List<Site>> bySlots = new HashMap<>();
    private final CriticalPlanes.Purpose purpose;
    private final boolean hasPlanes;
    private final Map<String, MapResult.Layer> layers = new LinkedHashMap<>();

    public MapLayers(BoundAssessment assessment, CriticalPlanes.Purpose purpose) {
        this.purpose = purpose;
        NodeMap map = assessment.map().orElseThrow();
        sites = map.sites();
        body = sites.body();
        points = body.results().points();
        Map<Integer, List<Integer>> byNode = new TreeMap<>();
        Arrays.stream(map.points())
                .forEach(point -> byNode.computeIfAbsent(points.owner(point), owner -> new ArrayList<>(1))
                        .add(point));
        places = List.copyOf(byNode.values());
        hasPlanes =
                sites.usesPlanes() || !assessment.model().preparation().guides().isEmpty();
        bySlots.put(sites.slots(), new Searched(assessment));
    }

    public int size() {
        return places.size();
    }

    /** A solve binds its study many times, and its trials share the sites of the study as it is written. */
    public synchronized List<Site> sites(BoundAssessment assessment) {
        return bySlots.computeIfAbsent(
                assessment.map().orElseThrow().sites().slots(), slots -> new Searched(assessment));
    }

    /** Those of the study as it is written, which need no rivals. */
    List<Site> ownSites(BoundAssessment assessment) {
        List<Site> all = sites(assessment);
        return new AbstractList<>() {
            @Override
            public Site get(int place) {
                return new Site(all.get(place).rows().stream()
                        .filter(row -> row[Row.IS_RIVAL] == 0)
                        .toList());
            }

            @Override
            public int size() {
                return all.size();
            }
        };
    }

    /** Searches a few places when one of them is first asked for, since a part needs only its own. */
    private final class Searched extends AbstractList<Site> implements RandomAccess {
        private final BoundAssessment assessment;
        private final List<Block> blocks = IntStream.rangeClosed(0, places.size() / PLACES_AT_ONCE)
                .mapToObj(k -> new Block(k * PLACES_AT_ONCE))
                .toList();

        Searched(BoundAssessment assessment) {
            this.assessment = assessment;
        }

        @Override
        public Site get(int place) {
            return blocks.get(place / PLACES_AT_ONCE).get(place % PLACES_AT_ONCE);
        }

        @Override
        public int size() {
            return places.size();
        }

        /** Whichever thread comes first does the search. */
        private final class Block {
            private final int first;
            private List<Site> found;

            Block(int first) {
                this.first = first;
            }

            synchronized Site get(int place) {
                if (found == null) {
                    List<List<Integer>> own = places.subList(first, Math.min(first + PLACES_AT_ONCE, places.size()));
                    Sites rows = assessment.map().orElseThrow().sites();
                    Iterator<Site> byPoint = CriticalPlanes.search(
                                    assessment.model(),
                                    own.stream()
                                            .flatMap(List::stream)
                                            .map(rows::at)
                                            .toList(),
                                    purpose)
                            .iterator();
                    found = own.stream()
                            .map(node -> new Site(Stream.generate(byPoint::next)
                                    .limit(node.size())
                                    .flatMap(site -> site.rows().stream())
                                    .toList()))
                            .toList();
                }

                return found.get(place);
            }
        }
    }

    /** The points of a place's node. */
    List<Integer> points(int place) {
        return places.get(place);
    }

    CriticalPlanes.Purpose purpose() {
        return purpose;
    }

    public int node(int place) {
        return points.owner(places.get(place).get(0));
    }

    /** Of the first so many places. A layer keeps its name against a later one. */
    public void lay(String key, Measure measure, int count, IntToDoubleFunction byPlace) {
        lay(key, measure, count, byPlace, List.of());
    }

    private void lay(String key, Measure measure, int count, IntToDoubleFunction byPlace, List<String> names) {
        double[] values = new double[points.count()];
        Arrays.fill(values, Double.NaN);
        IntStream.range(0, count).forEach(place -> values[node(place)] = byPlace.applyAsDouble(place));
        layers.putIfAbsent(key, new MapResult.Layer(key, measure, values, names));
    }

    /** A layer of names, unless all are null. */
    void label(String key, int count, IntFunction<String> byPlace) {
        List<String> names = IntStream.range(0, count)
                .mapToObj(byPlace)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
        if (!names.isEmpty()) {
            lay(
                    key,
                    Measure.NUMBER,
                    count,
                    place -> byPlace.apply(place) == null ? Double.NaN : names.indexOf(byPlace.apply(place)),
                    names);
        }
    }

    /** What the results say at each place's chosen site. */
    public void describe(List<double[]> chosen) {
        int count = chosen.size();
        if (sites.usesStress() && !body.loads().states().isEmpty()) {
            if (hasPlanes) {
                lay("normal_stress", Measure.STRESS, count, place -> chosen.get(place)[Row.STRESS]);
            }
            lay("von_mises_stress", Measure.STRESS, count, place -> chosen.get(place)[Row.VON_MISES]);
        }
        if (hasPlanes && body.frame().isAxisymmetric()) {
            label(
                    "plane",
                    count,
                    place -> Math.abs(Row.normal(chosen.get(place)).z()) > HOOP_COSINE ? "hoop" : "in-section");
        }
        if (sites.usesTemperature()) {
            lay(NodeInputs.TEMPERATURE, Measure.TEMPERATURE, count, place -> chosen.get(place)[Row.TEMPERATURE]);
        }
        sites.placeOf(NodeInputs.THICKNESS)
                .ifPresent(
                        index -> lay(NodeInputs.THICKNESS, Measure.LENGTH, count, place -> chosen.get(place)[index]));
        if (sites.usesGeometry()) {
            double[] volumes = body.mesh().volumes().ofPoints();
            lay("depth_below_surface", Measure.LENGTH, count, place -> chosen.get(place)[Row.DEPTH]);
            lay("volume", MapResult.VOLUME, count, place -> volumes[node(place)]);
        }
        if (sites.usesProfiles()) {
            lay("profile_reach", Measure.LENGTH, count, place -> chosen.get(place)[Row.PROFILE_REACH]);
        }
    }

    /** The places are ranked from the worst. */
    public MapResult result(
            List<Integer> ranked,
            Map<String, Figure> worstInputs,
            Optional<MapResult.Sampling> sampling,
            boolean partial,
            Optional<MapResult.CloseUp> closeUp) {

        return new MapResult(
                body.results(),
                () -> Surface.of(body.mesh(), body.results().elements()),
                body.options().metres(),
                body.options().stressUnit(),
                body.options().temperatureUnit(),
                size(),
                List.copyOf(layers.values()),
                hotSpots(ranked),
                worstInputs,
                sampling,
                partial,
                closeUp);
    }

    /** The nodes, among places that are ranked from the worst. */
    List<Integer> hotSpots(List<Integer> ranked) {
        return HotSpots.among(ranked.stream().map(this::node).toList(), body);
    }
}
