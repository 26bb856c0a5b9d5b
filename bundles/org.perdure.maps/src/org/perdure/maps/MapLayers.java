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
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.analysis.result.HotSpot;
import org.perdure.analysis.result.MapResult;
import org.perdure.fe.geometry.Surface;
import org.perdure.fe.results.Points;
import org.perdure.montecarlo.Site;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Measure;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.binding.NodeMap;
import org.perdure.study.evaluation.CriticalPlanes;
import org.perdure.study.part.Body;
import org.perdure.study.part.MapPlace;
import org.perdure.study.part.NodeInputs;
import org.perdure.study.part.PlaceRows;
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
    /** The nodes, and then any places between them. */
    private final List<MapPlace> places;

    private final int nodes;

    private final Map<List<String>, List<Site>> bySlots = new HashMap<>();
    private final CriticalPlanes.Purpose purpose;
    private final boolean hasPlanes;
    /** With one value for each place. */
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
        places = new ArrayList<>();
        byNode.forEach((owner, own) -> places.add(new MapPlace(own, body.frame().place(owner))));
        nodes = places.size();
        hasPlanes =
                sites.usesPlanes() || !assessment.model().preparation().guides().isEmpty();
        bySlots.put(sites.slots(), ofNodes(assessment));
    }

    /** How many of the places are nodes. */
    public int size() {
        return nodes;
    }

    /** Places between the nodes are numbered after them. */
    void add(List<MapPlace> between) {
        places.addAll(between);
    }

    /** Those of the nodes. A solve binds its study many times, and its trials share the sites of the study as it is written. */
    public synchronized List<Site> sites(BoundAssessment assessment) {
        return bySlots.computeIfAbsent(assessment.map().orElseThrow().sites().slots(), slots -> ofNodes(assessment));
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

    /** A part of a run needs only its own. */
    private List<Site> ofNodes(BoundAssessment assessment) {
        return new LazySites(
                nodes,
                PLACES_AT_ONCE,
                (from, to) -> search(
                        assessment,
                        IntStream.range(from, to).mapToObj(places::get).toList(),
                        UnaryOperator.identity(),
                        purpose));
    }

    /** Those of the nodes with their rows changed, for a nominal run. */
    List<Site> changed(BoundAssessment assessment, UnaryOperator<PlaceRows> change) {
        return new LazySites(
                nodes,
                PLACES_AT_ONCE,
                (from, to) -> search(assessment, places.subList(from, to), change, CriticalPlanes.Purpose.NOMINAL));
    }

    /** The sites of any places. */
    List<Site> search(BoundAssessment assessment, List<MapPlace> some) {
        return search(assessment, some, UnaryOperator.identity(), screens() ? CriticalPlanes.Purpose.NOMINAL : purpose);
    }

    private static List<Site> search(
            BoundAssessment assessment,
            List<MapPlace> some,
            UnaryOperator<PlaceRows> change,
            CriticalPlanes.Purpose purpose) {
        Sites rows = assessment.map().orElseThrow().sites();
        List<List<PlaceRows>> byPlace = some.stream()
                .map(place -> rows.at(place).stream().map(change).toList())
                .toList();
        Iterator<Site> byPoint = CriticalPlanes.search(
                        assessment.model(),
                        byPlace.stream().flatMap(List::stream).toList(),
                        purpose)
                .iterator();
        return byPlace.stream()
                .map(own -> new Site(Stream.generate(byPoint::next)
                        .limit(own.size())
                        .flatMap(site -> site.rows().stream())
                        .toList()))
                .toList();
    }

    MapPlace place(int place) {
        return places.get(place);
    }

    /** The point of the place's node, or of the nearest. */
    public int node(int place) {
        MapPlace own = places.get(place);
        return points.owner(own.isNode() ? own.points().get(0) : body.nearestPoint(own.position()));
    }

    /** For a message. */
    String words(int place) {
        return (place < nodes ? "node " : "the place near node ") + points.number(node(place));
    }

    /** Of the first so many places. A layer keeps its name against a later one. */
    public void lay(String key, Measure measure, int count, IntToDoubleFunction byPlace) {
        lay(key, measure, count, byPlace, List.of());
    }

    private void lay(String key, Measure measure, int count, IntToDoubleFunction byPlace, List<String> names) {
        double[] values = new double[places.size()];
        Arrays.setAll(values, place -> place < count ? byPlace.applyAsDouble(place) : Double.NaN);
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
            double[] volumes = body.volumesOfNodes();
            lay("depth_below_surface", Measure.LENGTH, count, place -> chosen.get(place)[Row.DEPTH]);
            lay("volume", MapResult.VOLUME, count, place -> place < nodes ? volumes[node(place)] : Double.NaN);
        }
        if (sites.usesProfiles()) {
            lay("profile_reach", Measure.LENGTH, count, place -> chosen.get(place)[Row.PROFILE_REACH]);
        }
    }

    /** The hot spots are places, from the worst. */
    public MapResult result(
            List<Integer> hotSpots,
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
                layers.values().stream().map(this::atNodes).toList(),
                hotSpots.stream().map(this::hotSpot).toList(),
                worstInputs,
                sampling,
                partial,
                closeUp,
                List.of());
    }

    private MapResult.Layer atNodes(MapResult.Layer byPlace) {
        double[] values = new double[points.count()];
        Arrays.fill(values, Double.NaN);
        IntStream.range(0, nodes).forEach(place -> values[node(place)] = byPlace.values()[place]);
        return new MapResult.Layer(byPlace.key(), byPlace.measure(), values, byPlace.names());
    }

    private HotSpot hotSpot(int place) {
        int node = node(place);
        Vector inFile = place < nodes
                ? body.frame().inFile(node)
                : body.frame().toFile(places.get(place).position());
        return new HotSpot(
                node,
                place < nodes,
                IntStream.range(0, points.hasCoordinates() ? 3 : 0)
                        .mapToObj(axis -> new Figure(inFile.get(axis), Measure.LENGTH))
                        .toList(),
                layers.values().stream()
                        .map(layer -> new MapResult.Layer(
                                layer.key(), layer.measure(), new double[] {layer.values()[place]}, layer.names()))
                        .toList());
    }

    /** Among places that are ranked from the worst. */
    public List<Integer> hotSpots(List<Integer> ranked) {
        return HotSpots.among(ranked, place -> places.get(place).position(), body);
    }

    /** Of nodes that are ranked from the worst: the hot spots, and the worst of those that are worse than their neighbours. */
    List<Integer> peaks(List<Integer> ranked) {
        return Stream.concat(
                        hotSpots(ranked).stream(),
                        HotSpots.peaks(ranked.stream().map(this::node).toList(), body).stream()
                                .map(ranked::get))
                .distinct()
                .toList();
    }

    /** Whether the planes of the nodes' sites are chosen only roughly. */
    boolean screens() {
        return purpose == CriticalPlanes.Purpose.SCREENING;
    }

    /** Those of some nodes, by a full search. */
    List<Site> searched(BoundAssessment assessment, List<Integer> some) {
        return new LazySites(some.size(), 1, (from, to) -> search(assessment, List.of(places.get(some.get(from)))));
    }
}
