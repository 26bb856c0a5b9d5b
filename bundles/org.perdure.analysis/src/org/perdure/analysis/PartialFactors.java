package org.perdure.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.perdure.analysis.result.PartialFactorResult;
import org.perdure.io.BadInputException;
import org.perdure.io.Problem;
import org.perdure.montecarlo.Probability;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.binding.DesignValues;
import org.perdure.study.binding.StudyBinder;
import org.perdure.study.evaluation.BoundModel;
import org.perdure.study.evaluation.SampleBatch;
import org.perdure.study.reading.Figure;
import org.perdure.study.request.DesignPoint;

/** The semi-probabilistic route. Each point's design values are put into the study, which is bound afresh. */
public record PartialFactors(StudyBinder study, BoundAssessment assessment) {
    /** What is wrong with any of the points. */
    public List<Problem> check() {
        List<Problem> problems = new ArrayList<>();
        for (DesignPoint point : assessment.request().designPoints()) {
            try {
                bind(point, new DesignValues(study, assessment.model()).of(point), List.of());
            } catch (BadInputException fault) {
                problems.addAll(fault.problems());
            }
        }
        return problems;
    }

    /** The assessment at each point, after some other PATH=VALUE. */
    public List<BoundAssessment> points(List<String> settings) {
        BoundModel model = (settings.isEmpty() ? assessment : study.rebind(assessment, settings)).model();
        return assessment.request().designPoints().stream()
                .map(point -> bind(point, new DesignValues(study, model).of(point), settings))
                .toList();
    }

    private BoundAssessment bind(DesignPoint point, Map<String, Figure> values, List<String> earlier) {
        List<String> settings = new ArrayList<>(earlier);
        values.forEach((path, figure) -> settings.add(path + "=\"" + figure.number(UnitSystem.SI) + " "
                + figure.measure().unit(UnitSystem.SI).symbol() + "\""));
        try {
            return study.rebind(assessment, settings);
        } catch (BadInputException fault) {
            throw new BadInputException(List.of(study.problemAt(
                    point.changes().get(0).place(),
                    "at this point's values: "
                            + fault.problems().get(0).message().replaceFirst("^--set [^:]*: ", ""))));
        }
    }

    /** The function gives the full probability of failure before a life, if anything is random. */
    PartialFactorResult run(Function<Double, Optional<Probability>> failureBefore, Diagnoses diagnoses) {

        List<PartialFactorResult.Point> points = new ArrayList<>();
        double target = assessment.request().plan().target();
        for (DesignPoint point : assessment.request().designPoints()) {
            Map<String, Figure> values = new DesignValues(study, assessment.model()).of(point);
            BoundAssessment bound = bind(point, values, List.of());
            Solver.nominalDiagnostics(List.of(bound))
                    .forEach(each -> diagnoses.add("At the point " + point.name() + ": ", each));
            SampleBatch batch = bound.model().nominal(target);
            points.add(new PartialFactorResult.Point(
                    point.name(), values, batch.figures(), batch.cause(0), batch.endurance()[0] >= target));
        }
        Optional<Figure> life = points.stream()
                .flatMap(point -> point.outputs().entrySet().stream())
                .filter(output -> output.getKey().isLife())
                .map(Map.Entry::getValue)
                .min(Comparator.comparingDouble(Figure::si));
        return new PartialFactorResult(
                points,
                life,
                life.map(Figure::si).filter(si -> si > 0 && Double.isFinite(si)).flatMap(failureBefore));
    }
}
