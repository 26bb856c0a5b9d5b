package org.perdure.study.binding;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.perdure.api.Diagnostic;
import org.perdure.fe.welds.Toe;
import org.perdure.fe.welds.ToeMethod;
import org.perdure.model.Assessment;
import org.perdure.model.Component;
import org.perdure.model.ModelPackage;
import org.perdure.model.Weld;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Names;
import org.perdure.model.notation.Properties;
import org.perdure.model.validation.KeyCheck;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.study.part.Body;
import org.perdure.study.part.NodeStress;
import org.perdure.study.part.WeldReader;
import org.perdure.study.part.WeldToes;
import org.perdure.study.part.Zone;
import org.perdure.study.reading.Problems;
import org.perdure.study.reading.Reading;

/** The zones of an assessment along welds. A weld with keys of its own is assessed by itself, and all others together. */
record WeldZones(Assessment assessment, Body body, Reading reading) {
    private static final Map<Toe.Reading, String> READINGS = Map.of(
            Toe.Reading.EXTRAPOLATED, "extrapolated along the surface",
            Toe.Reading.LINEARISED, "linearised through the thickness",
            Toe.Reading.FROM_NODAL_FORCES, "from the nodal forces",
            Toe.Reading.AT_THE_NODE, "that of the node");

    /** Reports what is wrong, and then gives none. */
    static List<MapZone> of(Assessment assessment, Body body, Reading reading) {
        int before = reading.problems().count();
        List<MapZone> zones = new WeldZones(assessment, body, reading).zones();
        if (reading.problems().count() == before && zones.isEmpty()) {
            reading.problems()
                    .add(
                            assessment,
                            "there is no toe with a stress left to assess; widen its 'only' or its 'nodes', or leave out less");
        }
        return reading.problems().count() == before ? zones : List.of();
    }

    static void refuseMisplacedKeys(Assessment assessment, Problems problems) {
        boolean isOfWelds = Names.isOfWelds(assessment);
        Stream<EStructuralFeature> misplaced = isOfWelds
                ? Stream.of(
                        ModelPackage.Literals.ASSESSMENT__EXTRAPOLATION,
                        ModelPackage.Literals.ASSESSMENT__EQUIVALENT_STRESS,
                        ModelPackage.Literals.ASSESSMENT__DEFECT)
                : Stream.of(
                        ModelPackage.Literals.ASSESSMENT__STRUCTURAL_STRESS,
                        ModelPackage.Literals.ASSESSMENT__TOE_DISTANCES,
                        ModelPackage.Literals.ASSESSMENT__FAR_FACES);
        misplaced
                .filter(feature -> Names.componentOf(assessment) != null && assessment.eIsSet(feature))
                .forEach(
                        feature -> problems.add(
                                assessment,
                                feature,
                                !isOfWelds
                                        ? "only an assessment along welds has this; remove it, or name a weld under 'at'"
                                        : feature == ModelPackage.Literals.ASSESSMENT__DEFECT
                                                ? "a crack is assessed under the results' own stress; put it at a location with a point, or on a map"
                                                : "a weld has its structural stress across and along it; remove this, and choose with 'structural_stress' and 'toe_distances'"));
    }

    private List<MapZone> zones() {
        Component component = Names.componentOf(assessment);
        if (body.results().elements().count() == 0) {
            reading.problems()
                    .add(
                            Keys.pathOf(assessment).then(Keys.AT),
                            "a weld needs the mesh, which the results lack; give the solver's deck beside them");
            return List.of();
        }
        if (!KeyCheck.isWritten(component, ModelPackage.Literals.COMPONENT__WELDS)) {
            reading.problems()
                    .addMissing(
                            component,
                            "welds",
                            ", and an assessment is at them",
                            "; write 'welds: auto', or name each, as in 'welds: {root: {between: [BLADE, BACK]}}'");
        }
        List<Weld> named = assessment.getWeld() == null ? component.getWelds() : List.of(assessment.getWeld());
        List<MapZone> zones = new ArrayList<>();
        List<Weld> plain = new ArrayList<>(named.stream()
                .filter(weld -> Properties.declared(weld).isEmpty())
                .toList());
        if (component.isSetFoundWelds()) {
            plain.add(null);
        }
        zones.addAll(zones(plain, Optional.empty()));
        named.stream()
                .filter(weld -> !plain.contains(weld))
                .forEach(weld -> zones.addAll(zones(List.of(weld), Optional.of(weld))));
        return zones;
    }

    /** Null stands for the welds that are found. */
    private List<MapZone> zones(List<Weld> welds, Optional<Weld> withKeys) {
        WeldReader reader = new WeldReader(assessment, body, reading);
        Optional<ToeMethod> method = welds.isEmpty() ? Optional.empty() : reader.method(withKeys.orElse(null));
        if (method.isEmpty()) {
            return List.of();
        }
        List<WeldToes> found = welds.stream()
                .flatMap(weld -> reader.toes(weld, method.get()).stream())
                .toList();
        List<Diagnostic> ofForces = new ArrayList<>();
        if (method.get().kind() == ToeMethod.Kind.NODAL_FORCES && !found.isEmpty()) {
            ToeMethod surface = new ToeMethod(
                    ToeMethod.Kind.EXTRAPOLATION,
                    method.get().distances(),
                    method.get().thickness(),
                    method.get().countsFarFaces());
            new ToeChecks(body)
                    .ofForces(
                            found,
                            welds.stream()
                                    .flatMap(weld -> reader.toes(weld, surface).stream())
                                    .toList())
                    .ifPresent(ofForces::add);
        }
        Optional<BitSet> listed = Zone.listedNodes(assessment, body, reading);
        List<Zone> regions = Zone.of(assessment, Names.componentOf(assessment).getResults(), body, reading);
        MapZone.checkOverlaps(
                Names.componentOf(assessment).getResults(), regions.get(0).claims(), body, reading);
        return regions.stream()
                .flatMap(zone -> zone(
                        zone,
                        found.stream()
                                .map(weld -> weld.with(toe ->
                                        zone.holds(body, body.frame().place(toe.node()), toe.node(), toe.element())
                                                && listed.map(nodes -> nodes.get(toe.node()))
                                                        .orElse(true)))
                                .toList(),
                        method.get(),
                        withKeys,
                        ofForces)
                        .stream())
                .toList();
    }

    private Optional<MapZone> zone(
            Zone zone, List<WeldToes> found, ToeMethod method, Optional<Weld> withKeys, List<Diagnostic> ofForces) {
        List<WeldToes> kept = found.stream()
                .map(weld -> weld.with(toe -> body.loads().cover(toe.structural())))
                .filter(weld -> !weld.lines().isEmpty())
                .toList();
        List<Toe> toes = kept.stream().flatMap(WeldToes::toes).toList();
        List<Diagnostic> diagnostics = new ArrayList<>(ofForces);
        diagnostics.addAll(new ToeChecks(body)
                .of(toes, found.stream().flatMap(WeldToes::toes).count() - toes.size()));
        return Optional.of(new MapZone(
                        body,
                        zone,
                        toes.stream().mapToInt(Toe::node).distinct().toArray(),
                        Optional.of(new NodeStress(false, Map.of(), account(toes, method), diagnostics, kept)),
                        withKeys))
                .filter(any -> !toes.isEmpty());
    }

    private String account(List<Toe> toes, ToeMethod method) {
        Map<Toe.Reading, Long> counts =
                toes.stream().collect(Collectors.groupingBy(Toe::reading, TreeMap::new, Collectors.counting()));
        String places = method.distances().isEmpty()
                ? "the IIW's distances, clear of any averaged node of the weld"
                : method.distances().stream()
                        .map(each -> each.length() > 0
                                ? Figures.of(each.length(), Measure.LENGTH.unit(reading.units()))
                                : Figures.of(each.thicknesses()) + "t")
                        .collect(Collectors.joining(", "));
        return "the structural stress, with x across the weld and y along it, is "
                + counts.entrySet().stream()
                        .map(each -> READINGS.get(each.getKey()) + " at " + Figures.count(each.getValue()) + " points")
                        .collect(Collectors.joining(", and "))
                + "; stresses are read at " + places
                + method.thickness().stream()
                        .mapToObj(
                                own -> ", for a thickness of " + Figures.of(own, Measure.LENGTH.unit(reading.units())))
                        .findFirst()
                        .orElse("")
                + (method.countsFarFaces() ? "" : "; the back of a plate, where no weld lies, is left out");
    }
}
