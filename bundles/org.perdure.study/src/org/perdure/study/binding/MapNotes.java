package org.perdure.study.binding;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perdure.api.Diagnostic;
import org.perdure.api.Source;
import org.perdure.fe.geometry.Stencil;
import org.perdure.fe.results.Element;
import org.perdure.fe.results.Elements;
import org.perdure.fe.results.Points;
import org.perdure.model.Results;
import org.perdure.model.notation.Key;
import org.perdure.numerics.units.Figures;
import org.perdure.study.evaluation.Preparation;
import org.perdure.study.part.Body;
import org.perdure.study.part.BodyReader;
import org.perdure.study.part.Loads;
import org.perdure.study.part.NodeInputs;
import org.perdure.study.part.NodeStress;
import org.perdure.study.part.Region;
import org.perdure.study.part.Sites;
import org.perdure.study.part.Zone;
import org.perdure.study.reading.StressScale;

/** Says how a map reads its results, and what of them it leaves out. */
record MapNotes(Sites sites, Preparation preparation, boolean hasDefect) {
    /** In kelvin: 0 and 22 degrees Celsius, and 0 degrees Fahrenheit. */
    private static final List<Double> DEFAULT_TEMPERATURES = List.of(273.15, 295.15, 255.372);

    void write(Results results) {
        Body body = sites.body();
        if (sites.usesPlanes() && preparation.guides().isEmpty()) {
            rule("each node is assessed under its worst principal stress");
        }
        nodeStress();
        if (sites.triesSteps()) {
            rule("each load step is tried as the full load, and the worst counts");
        }
        warnIf(
                sites.triesSteps()
                        && !sites.followsSteps()
                        && preparation.entry().declaration().inputs().stream()
                                .anyMatch(input -> "blocks.min_stress".equals(input.key())),
                UnreadKeys.uncounted(
                        "The range of stress between the results' steps",
                        preparation.entry().id()));
        if (body.loads().residual().isGiven() && !uses("residual_stress.*|stress_tensor.*|principal_stresses.*")) {
            String reason = preparation.disregarded().get(Source.LOCATION + "residual_stress");
            String what = "The results' residual_stress";
            preparation
                    .diagnostics()
                    .add(
                            reason == null
                                    ? UnreadKeys.uncounted(
                                            what, preparation.entry().id())
                                    : UnreadKeys.disregarded(what, reason));
        }
        for (int k = 1; k < BodyReader.SCATTERS.size(); k++) {
            Key key = BodyReader.SCATTERS.get(k);
            boolean given =
                    k == 1 ? body.loads().hasThermal() : body.loads().residual().isGiven();
            warnIf(
                    !given && results.eIsSet(key.feature()),
                    Diagnostic.caution(
                            "unread-key",
                            "The results' " + key.name() + " has no effect, since they name no such stress."));
        }
        if (sites.usesGeometry()) {
            rule(
                    uses(NodeInputs.DISTANCE)
                            ? "a crack's centre is the place, and its section is the part's own in the crack's plane"
                            : "a crack starts at the place, as if a surface were there, and its section is the part's own in the crack's plane");
        }
        if (hasDefect) {
            body.lackOfGeometry()
                    .ifPresent(reason -> warnIf(
                            true,
                            Diagnostic.caution(
                                    "no-geometry",
                                    "The stress at each node counts over the whole crack, as " + reason + ".")));
        }
        coverage(body);
        ofTheFile(body);
        ofTheZone(results);
    }

    private void ofTheFile(Body body) {
        body.options().rules().forEach(this::rule);
        Points points = body.results().points();
        Elements elements = body.results().elements();
        if (body.options().isAveraged()) {
            rule("the stresses of the solid and plane elements of one material are averaged at each node");
        } else if (sites.usesGeometry() && points.hasSides()) {
            rule("where a node's elements differ in their stress, a crack has the greatest");
        }
        boolean hasYielded =
                sites.points().map(points::owner).anyMatch(body.loads().yielded()::get);
        warnIf(
                !body.loads().yielded().isEmpty(),
                hasYielded
                        ? Diagnostic.invalid(
                                "plastic-step",
                                Figures.count(body.loads().yielded().cardinality())
                                        + " nodes have yielded or crept in the results, whose stresses are taken as elastic and are too low there; solve with elastic materials, since the mechanisms allow for yielding themselves.")
                        : Diagnostic.caution(
                                "plastic-step",
                                "Nodes that are not assessed have yielded or crept in the results, and have shed some load."));
        warnIf(
                elements.anyIs(Element.Kind.AXISYMMETRIC) && elements.anyIs(Element.Kind.PLANE) && sites.usesGeometry(),
                Diagnostic.caution(
                        "plane-elements",
                        "Elements in plane stress, such as blades, have no volume beside rings, and a crack in them has an endless section; leave them out, and assess them in a solid model."));
        warnIf(
                sites.usesGeometry()
                        && sites.points()
                                .map(body::leader)
                                .anyMatch(point -> !body.mesh().has(point)
                                        && points.element(point) != Points.NONE
                                        && !body.frame().isAxisymmetric()),
                Diagnostic.caution(
                        "no-geometry",
                        "Some shells have no known thickness, or layers within them; there the stress at each node counts over the whole crack, in an endless section."));
        if (sites.usesTemperature()
                && body.loads().heated().stream().allMatch(state -> state.temperatures() != null)
                && sites.points().skip(1).findAny().isPresent()
                && body.loads().heated().stream()
                        .flatMapToDouble(state -> body.points().mapToDouble(point -> state.temperatures()[point]))
                        .allMatch(kelvin ->
                                DEFAULT_TEMPERATURES.stream().anyMatch(usual -> Math.abs(kelvin - usual) < 0.01))) {
            warnIf(
                    true,
                    Diagnostic.caution(
                            "default-temperature",
                            "The results have one temperature throughout, which is a solver's default; if the part is hotter, name the step with its temperatures, or write one under every_node."));
        }
    }

    private void ofTheZone(Results results) {
        Zone zone = sites.zone();
        Function<List<Region>, String> names =
                regions -> regions.stream().map(Region::name).collect(Collectors.joining(", "));
        if (!zone.only().isEmpty()) {
            rule("only " + names.apply(zone.only()) + " is assessed");
        }
        if (!zone.leftOut().isEmpty()) {
            rule("the assessment leaves out " + names.apply(zone.leftOut()));
        }
        results.getRegions().stream()
                .filter(region -> zone.region().equals(Optional.of(region.getName())))
                .forEach(region -> rule("the region " + region.getName() + " has "
                        + (region.getMaterial() == null
                                ? ""
                                : "the material " + region.getMaterial().getName()
                                        + (region.getEveryNode() == null ? "" : ", and "))
                        + (region.getEveryNode() == null ? "" : "keys of its own for every node")));
        Points points = sites.body().results().points();
        Elements elements = sites.body().results().elements();
        BitSet assessed = new BitSet();
        sites.points()
                .limit(elements.materials().size() > 1 ? Long.MAX_VALUE : 0)
                .map(points::owner)
                .forEach(assessed::set);
        List<String> materials = IntStream.range(0, assessed.isEmpty() ? 0 : elements.count())
                .filter(element -> IntStream.of(elements.nodes(element)).allMatch(assessed::get))
                .mapToObj(elements::material)
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted()
                .toList();
        warnIf(
                materials.size() > 1 && zone.region().isEmpty(),
                Diagnostic.caution(
                        "several-materials",
                        "The file's materials " + String.join(", ", materials)
                                + " are all assessed as the component's; if they differ, give each a region with its own material."));
    }

    private void coverage(Body body) {
        warnIf(
                !body.frame().isAxisymmetric()
                        && hasUnknownShells(body.results().elements()),
                Diagnostic.invalid(
                                "shell-results",
                                "If the flat elements are shells, the results may hold only their mid-surface's stress, with no bending; in CalculiX, write them with OUTPUT=3D.")
                        // Nearly all of a mode's stress is bending.
                        .atMost(
                                preparation.vibrations().isEmpty()
                                        ? Diagnostic.Kind.CAUTION
                                        : Diagnostic.Kind.INVALID));
        Points points = body.results().points();
        // A solver may write further nodes that belong to no element.
        Elements elements = body.results().elements();
        BitSet without = new BitSet();
        IntStream.range(0, elements.count() == 0 ? points.count() : 0)
                .filter(points::isNode)
                .forEach(without::set);
        IntStream.range(0, elements.count())
                .flatMap(element -> IntStream.of(elements.nodes(element)))
                .map(points::owner)
                .forEach(without::set);
        body.points().map(points::owner).forEach(without::clear);
        long lacking = without.cardinality();
        warnIf(
                lacking > 0,
                Diagnostic.caution(
                        "nodes-without-stress", Figures.count(lacking) + " nodes lack a stress, and are left out."));
        IntPredicate hasAll = body.loads().coverage();
        IntPredicate hasAny = body.loads().partialCoverage();
        long incomplete = sites.zone()
                .among(
                        body,
                        IntStream.range(0, points.count()).filter(point -> hasAny.test(point) && !hasAll.test(point)))
                .count();
        warnIf(
                incomplete > 0,
                Diagnostic.invalid(
                        "stress-missing-from-step",
                        Figures.count(incomplete)
                                + " nodes or faces have a stress in some steps but not in all, and are left out; the worst may be among them. Write every step for all of them, or name the others under 'only'."));
        preparation.diagnostics().addAll(body.carriedLoads());
        preparation.diagnostics().addAll(body.results().diagnostics());
        preparation.diagnostics().addAll(body.loads().diagnostics());
        if (body.loads().unitLoads().isEmpty() && !body.hasOnlyModes()) {
            checkScale(body);
        }
    }

    /** A flat element whose nodes are all those of solids only marks a face. */
    private static boolean hasUnknownShells(Elements elements) {
        Function<Element.Kind, BitSet> nodes =
                kind -> elements.nodesOf(IntStream.range(0, elements.anyIs(Element.Kind.FLAT) ? elements.count() : 0)
                        .filter(element -> elements.kind(element) == kind));
        BitSet apart = nodes.apply(Element.Kind.FLAT);
        apart.andNot(nodes.apply(Element.Kind.SOLID));
        return !apart.isEmpty();
    }

    /** The search ends at the first stress of a usual size. */
    private void checkScale(Body body) {
        double greatest = 0;
        for (PrimitiveIterator.OfInt points = body.points().iterator();
                points.hasNext() && greatest < StressScale.LEAST; ) {
            Stencil place = Stencil.at(points.nextInt());
            for (Loads.State state : body.loads().all()) {
                greatest = Math.max(greatest, state.at(place).vonMises());
            }
        }
        StressScale.check("the results", greatest).ifPresent(preparation.diagnostics()::add);
    }

    private void nodeStress() {
        NodeStress stress = sites.nodeStress();

        if (!stress.account().isEmpty()) {
            rule(stress.account());
        }
        preparation.diagnostics().addAll(stress.diagnostics());
    }

    private boolean uses(String pattern) {
        return sites.slots().stream().anyMatch(slot -> slot.matches(pattern));
    }

    private void rule(String rule) {
        preparation.rules().add(rule);
    }

    private void warnIf(boolean holds, Diagnostic diagnostic) {
        if (holds) {
            preparation.diagnostics().add(diagnostic);
        }
    }
}
