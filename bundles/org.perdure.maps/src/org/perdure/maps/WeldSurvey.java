package org.perdure.maps;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.perdure.analysis.result.WeldResult;
import org.perdure.api.Output;
import org.perdure.fe.welds.Toe;
import org.perdure.montecarlo.Site;
import org.perdure.numerics.units.Measure;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.evaluation.CriticalPlanes;
import org.perdure.study.part.Sites;
import org.perdure.study.part.WeldToes;
import org.perdure.study.reading.Figure;

/** The nominal result at each toe of an assessment's welds. A map keeps only the worst toe of each node. */
final class WeldSurvey {
    private static final int TOES_AT_ONCE = 32;

    private WeldSurvey() {}

    /** From the worst; none after a cancellation. */
    static List<WeldResult> of(BoundAssessment assessment, Output judged, NominalPass pass) {
        Sites sites = assessment.map().orElseThrow().sites();
        List<Toe> toes = sites.toes().toList();
        if (toes.isEmpty()) {
            return List.of();
        }
        List<Site> places = new LazySites(
                toes.size(),
                TOES_AT_ONCE,
                (from, to) -> CriticalPlanes.search(
                        assessment.model(),
                        toes.subList(from, to).stream().map(sites::at).toList(),
                        CriticalPlanes.Purpose.NOMINAL));
        List<NominalPass.Outcome> outcomes = pass.job().unshared(() -> pass.worst(assessment, places, true));
        if (outcomes.size() < toes.size()) {
            return List.of();
        }
        Iterator<NominalPass.Outcome> next = outcomes.iterator();
        List<WeldResult> welds = new ArrayList<>();
        for (WeldToes weld : sites.nodeStress().welds()) {
            List<WeldResult.Line> lines = new ArrayList<>();
            for (WeldToes.Line line : weld.lines()) {
                List<WeldResult.Point> points = new ArrayList<>();
                line.toes()
                        .forEach(toe -> points.add(
                                point(toe, next.next(), assessment.model().outputs())));
                lines.add(new WeldResult.Line(line.seam(), line.name(), points));
            }
            welds.add(WeldResult.of(weld.name(), judged, lines));
        }
        welds.sort(WeldResult.WORST_FIRST);
        return welds;
    }

    private static WeldResult.Point point(Toe toe, NominalPass.Outcome outcome, List<Output> outputs) {
        Map<Output, Figure> figures = new LinkedHashMap<>();
        IntStream.range(0, outputs.size())
                .filter(k -> outcome.outputs()[k] != null)
                .forEach(k -> figures.put(
                        outputs.get(k),
                        new Figure(outcome.outputs()[k], outputs.get(k).measure())));
        return new WeldResult.Point(
                toe.node(),
                new Figure(toe.distance(), Measure.LENGTH),
                new Figure(toe.thickness(), Measure.LENGTH),
                figures,
                outcome.endurance(),
                outcome.margin());
    }
}
