package org.perdure.maps;

import java.util.Optional;
import java.util.stream.IntStream;
import org.perdure.analysis.AssessmentRun;
import org.perdure.analysis.Diagnoses;
import org.perdure.analysis.Solver;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.MapResult;
import org.perdure.analysis.result.Solution;
import org.perdure.analysis.result.Verdict;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.JobService;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.binding.NodeMap;
import org.perdure.study.binding.StudyBinder;

/** Assesses one node of a finished map in full, on the plane that the map found to be its worst. */
final class NodeRun implements MapResult.CloseUp {

    private final StudyBinder study;
    private final BoundAssessment assessment;
    private final Optional<Verdict> ofMap;

    // By place, the site that is worst nominally, that is likeliest to fail, and that limits the solution. Each may end
    // early, and the last is negative where the place fails throughout.
    private final int[] nominal;
    private final int[] likeliest;
    private final int[] limiting;

    NodeRun(
            StudyBinder study,
            BoundAssessment assessment,
            Optional<Verdict> ofMap,
            int[] nominal,
            int[] likeliest,
            int[] limiting) {
        this.study = study;
        this.assessment = assessment;
        this.ofMap = ofMap;
        this.nominal = nominal;
        this.likeliest = likeliest;
        this.limiting = limiting;
    }

    @Override
    public Optional<AssessmentResult> at(int point, JobService service, Job job) {
        NodeMap map = assessment.map().orElseThrow();
        MapLayers layers = new MapLayers(map);
        int place = IntStream.range(0, nominal.length)
                .filter(each -> layers.node(each) == point)
                .findFirst()
                .orElse(-1);
        if (place < 0) {
            return Optional.empty();
        }
        int site = place < likeliest.length ? likeliest[place] : nominal[place];
        AssessmentResult result =
                new AssessmentRun(study, narrowed(layers.site(place, site), false), service, job).run();

        String caveat = "This is one node alone"
                + ofMap.map(verdict -> "; the whole map is " + verdict.word()).orElse("") + ".";
        Diagnoses diagnoses = new Diagnoses(assessment.at(layers.site(place, site)));
        diagnoses.add(Diagnostic.caution("one-node", caveat));
        result.diagnoses().forEach(each -> diagnoses.add("", each));
        if (site != nominal[place]) {
            NominalLook.worse(narrowed(layers.site(place, nominal[place]), false), result, study.units())
                    .ifPresent(words -> diagnoses.add(otherPlane(words)));
        }
        Optional<Solution> solution = Optional.empty();
        if (place < limiting.length && !job.isCancelled()) {
            solution = Optional.of(
                    limiting[place] < 0
                            ? new Solver(study, assessment).failingThroughout("this node")
                            : new Solver(study, narrowed(layers.site(place, limiting[place]), true))
                                    .solve(service, job));
            solution.get().diagnostics().forEach(each -> diagnoses.add("At the solution: ", each, true));
        }
        return Optional.of(
                result.atNode(map.sites().body().results().points().number(point), solution, caveat, diagnoses.list()));
    }

    static Diagnostic otherPlane(String words) {
        return Diagnostic.note(
                "nominally-worse",
                "The figures are of the node's plane or step that is likeliest to fail. Nominally another is worse, with "
                        + words + ".");
    }

    private BoundAssessment narrowed(NodeMap.Site site, boolean solving) {
        return assessment.at(site).with(assessment.request().inDetail(solving));
    }
}
