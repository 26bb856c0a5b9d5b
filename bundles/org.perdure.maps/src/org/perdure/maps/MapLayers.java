package org.perdure.maps;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.perdure.analysis.result.MapResult;
import org.perdure.fe.geometry.Surface;
import org.perdure.fe.results.Points;
import org.perdure.numerics.units.Measure;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.binding.NodeMap;
import org.perdure.study.part.Body;
import org.perdure.study.part.Sites;
import org.perdure.study.part.Supply;
import org.perdure.study.reading.Figure;

/** The places of one map, their sites, and the layers that are laid over them. */
public final class MapLayers {

    private final Sites sites;
    private final Body body;
    private final Points points;
    /** By place, the points of one node. */
    private final List<List<Integer>> places;

    private final Map<List<String>, List<List<double[]>>> rows = new HashMap<>();
    private final Map<String, MapResult.Layer> layers = new LinkedHashMap<>();

    public MapLayers(NodeMap map) {
        sites = map.sites();
        body = sites.body();
        points = body.results().points();
        Map<Integer, List<Integer>> byNode = new TreeMap<>();
        Arrays.stream(map.points())
                .forEach(point -> byNode.computeIfAbsent(points.owner(point), owner -> new ArrayList<>(1))
                        .add(point));
        places = List.copyOf(byNode.values());
    }

    public int size() {
        return places.size();
    }

    /** Made once for each set of slots, since a solve binds its study many times. */
    public synchronized List<List<double[]>> rows(BoundAssessment assessment) {
        Sites own = assessment.map().orElseThrow().sites();
        return rows.computeIfAbsent(own.slots(), slots -> new Rows(own));
    }

    /** Makes a place's rows when they are first asked for, since a part needs only its own. */
    private final class Rows extends AbstractList<List<double[]>> implements RandomAccess {
        private final Sites own;
        private final AtomicReferenceArray<List<double[]>> made = new AtomicReferenceArray<>(places.size());

        Rows(Sites own) {
            this.own = own;
        }

        @Override
        public List<double[]> get(int place) {
            if (made.get(place) == null) {
                made.set(
                        place,
                        places.get(place).stream()
                                .flatMap(point -> own.at(point).stream())
                                .toList());
            }
            return made.get(place);
        }

        @Override
        public int size() {
            return places.size();
        }
    }

    NodeMap.Site site(int place, int number) {
        int left = number;
        for (int point : places.get(place)) {
            int count = sites.at(point).size();
            if (left < count) {
                return new NodeMap.Site(point, left);
            }
            left -= count;
        }
        throw new IndexOutOfBoundsException(number);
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
        if (sites.usesPlanes()) {
            lay("normal_stress", Measure.STRESS, count, place -> chosen.get(place)[Sites.STRESS]);
            lay("von_mises_stress", Measure.STRESS, count, place -> chosen.get(place)[Sites.VON_MISES]);
        }
        if (sites.usesPlanes() && body.frame().isAxisymmetric()) {
            label("plane", count, place -> chosen.get(place)[Sites.HOOP] > 0 ? "hoop" : "in-section");
        }
        for (String slot : List.of(Supply.TEMPERATURE, "thickness")) {
            if (sites.slots().contains(slot)) {
                int index = sites.use(slot);
                lay(
                        slot,
                        Supply.TEMPERATURE.equals(slot) ? Measure.TEMPERATURE : Measure.LENGTH,
                        count,
                        place -> chosen.get(place)[index]);
            }
        }
        if (sites.usesGeometry()) {
            double[] volumes = body.mesh().volumes().ofPoints();
            lay("depth_below_surface", Measure.LENGTH, count, place -> chosen.get(place)[Sites.DEPTH]);
            lay("volume", MapResult.VOLUME, count, place -> volumes[node(place)]);
        }
        if (sites.slots().stream().anyMatch(slot -> slot.contains("_profile"))) {
            lay("profile_reach", Measure.LENGTH, count, place -> chosen.get(place)[Sites.PROFILE_REACH]);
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
