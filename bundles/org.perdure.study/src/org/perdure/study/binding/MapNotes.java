package org.perdure.study.binding;

import java.util.BitSet;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.perdure.api.Diagnostic;
import org.perdure.api.Source;
import org.perdure.fe.geometry.Stencil;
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
import org.perdure.study.part.Sites;
import org.perdure.study.reading.StressScale;

/** Says how a map reads its results, and what of them it leaves out. */
record MapNotes(Sites sites, Preparation preparation, boolean hasDefect) {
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
    }

    private void coverage(Body body) {
        warnIf(
                !body.frame().isAxisymmetric() && body.results().elements().anyIsFlat(),
                Diagnostic.caution(
                        "shell-results",
                        "If the flat elements are shells, the results may hold only their mid-surface's stress, with no bending; in CalculiX, write them with OUTPUT=3D."));
        Points points = body.results().points();
        // A solver may write further nodes that belong to no element.
        Elements elements = body.results().elements();
        BitSet without = new BitSet();
        without.set(0, elements.count() == 0 ? points.nodes() : 0);
        IntStream.range(0, elements.count())
                .flatMap(element -> IntStream.of(elements.nodes(element)))
                .map(points::owner)
                .forEach(without::set);
        body.points().forEach(without::clear);
        long lacking = without.cardinality();
        warnIf(
                lacking > 0,
                Diagnostic.caution(
                        "nodes-without-stress", Figures.count(lacking) + " nodes lack a stress, and are left out."));
        long sides = points.count()
                - points.nodes()
                - body.points().filter(point -> !points.isNode(point)).count();
        warnIf(
                sides > 0,
                Diagnostic.invalid(
                        "faces-without-stress",
                        Figures.count(sides)
                                + " further stresses at nodes, such as a shell's other faces, are missing from some step, and are left out; the worst may be among them."));
        preparation.diagnostics().addAll(body.carriedLoads());
        preparation.diagnostics().addAll(body.results().diagnostics());
        if (body.loads().unitLoads().isEmpty()) {
            checkScale(body);
        }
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
