package org.perdure.maps;

import java.util.List;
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
import org.perdure.study.binding.StudyBinder;
import org.perdure.study.evaluation.CriticalPlanes;

/**
 * Assesses one node of a finished map in full.
 *
 * @param assessed how many places the map reached
 * @param solved by place, whether some value is safe there; empty if the map has no solution
 */
record NodeRun(
        StudyBinder study, BoundAssessment assessment, Optional<Verdict> ofMap, int assessed, List<Boolean> solved)
        implements MapResult.CloseUp {
    @Override
    public Optional<AssessmentResult> at(int point, JobService service, Job job) {
        MapLayers layers = new MapLayers(assessment, CriticalPlanes.Purpose.NOMINAL);
        int place = IntStream.range(0, assessed)
                .filter(each -> layers.node(each) == point)
                .findFirst()
                .orElse(-1);
        if (place < 0) {
            return Optional.empty();
        }
        BoundAssessment narrowed = assessment.at(layers.place(place));
        AssessmentResult result =
                new AssessmentRun(study, narrowed.with(assessment.request().inDetail(false)), service, job).run();
        String caveat = "This is one node alone"
                + ofMap.map(verdict -> "; the whole map is " + verdict.word()).orElse("") + ".";
        Diagnoses diagnoses = new Diagnoses(narrowed);
        diagnoses.add(Diagnostic.caution("one-node", caveat));
        result.diagnoses().forEach(each -> diagnoses.add("", each));
        Optional<Solution> solution = Optional.empty();
        if (place < solved.size() && !job.isCancelled()) {
            solution = Optional.of(
                    solved.get(place)
                            ? new Solver(
                                            study,
                                            narrowed.with(assessment.request().inDetail(true)))
                                    .solve(service, job)
                            : new Solver(study, assessment).failingThroughout("this node"));
            solution.get().diagnostics().forEach(each -> diagnoses.add("At the solution: ", each, true));
        }
        return Optional.of(result.atNode(
                assessment.map().orElseThrow().sites().body().results().points().number(point),
                solution,
                caveat,
                diagnoses.list()));
    }
}
