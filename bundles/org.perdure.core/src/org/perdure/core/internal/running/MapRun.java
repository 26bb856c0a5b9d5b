package org.perdure.core.internal.running;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perdure.api.Output;
import org.perdure.core.internal.binding.BoundAssessment;
import org.perdure.core.internal.binding.NodeMap;
import org.perdure.core.internal.binding.StudyBinder;
import org.perdure.core.internal.body.Course;
import org.perdure.core.internal.body.Sites;
import org.perdure.core.result.AssessmentResult;
import org.perdure.core.result.Figure;
import org.perdure.core.result.MapResult;
import org.perdure.core.result.Solution;
import org.perdure.core.result.Verdict;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.JobService;
import org.perdure.montecarlo.Probability;
import org.perdure.numerics.text.Figures;
import org.perdure.numerics.units.Measure;

/** Runs an assessment at every node, and then at the worst one as at a location. */
public final class MapRun {

    private static final double SHEARED = 1.1;

    private final StudyBinder study;
    private final BoundAssessment assessment;
    private final NominalPass pass;
    private final Atlas atlas;
    private final Sites sites;
    private final List<String> warnings = new ArrayList<>();
    private int[] limitingSites = {};

    public MapRun(StudyBinder study, BoundAssessment assessment, JobService service, Job job) {
        this.study = study;
        this.assessment = assessment;
        pass = new NominalPass(service, job);
        atlas = new Atlas(assessment.map().orElseThrow(), pass);
        sites = assessment.map().orElseThrow().sites();
    }

    public AssessmentResult run() {
        List<List<double[]>> rows = atlas.rows(assessment);
        List<NominalPass.Outcome> nominal = pass.worst(assessment, rows, true);
        layNominal(nominal, rows);
        layPartialFactors();
        Comparator<Integer> nominally = Comparator.comparing(nominal::get, NominalPass.WORST_FIRST);
        List<Integer> ranked =
                IntStream.range(0, nominal.size()).boxed().sorted(nominally).collect(Collectors.toList());
        int worst = ranked.isEmpty() ? 0 : ranked.get(0);
        int site = ranked.isEmpty() ? 0 : nominal.get(worst).site();
        ProbabilityMap probabilities = isRandom() && !pass.job().isCancelled()
                ? new ProbabilityMap(assessment, rows, pass.service(), pass.job())
                : null;
        if (probabilities != null && !probabilities.rivals().isEmpty()) {
            worst = Collections.min(probabilities.rivals(), nominally);
            site = probabilities.at(worst).site();
            ranked.sort(Comparator.comparingDouble(probabilities::rank));
        }
        ranked.remove(Integer.valueOf(worst));
        ranked.add(0, worst);
        BoundAssessment atWorst = assessment.at(atlas.site(worst, site));
        AssessmentResult result = new AssessmentRun(
                        study, atWorst.with(assessment.request().inDetail(false)), pass.service(), pass.job())
                .run();
        Optional<Verdict> verdict = result.verdict();
        Optional<MapResult.Sampling> sampling = Optional.empty();
        if (probabilities != null) {
            verdict = checked(result, probabilities, worst);
            sampling = Optional.of(probabilities.layOn(atlas));
        }
        if (!pass.job().isCancelled() && !holdsBetweenNodes(ranked, result, nominal)) {
            verdict = verdict.map(own -> own == Verdict.ACCEPTED ? Verdict.UNDECIDED : own);
        }
        Optional<Solution> solution = assessment.request().unknown().flatMap(unknown -> solve());
        atlas.describe(IntStream.range(0, nominal.size())
                .mapToObj(place -> rows.get(place).get(nominal.get(place).site()))
                .toList());
        warnOfProfile(atWorst, result);
        if (probabilities != null) {
            warnOfNominallyWorse(nominal, worst, result);
        }
        warnOfShear(rows, worst);
        boolean partial = pass.job().isCancelled();
        if (partial) {
            warnings.add("The run was interrupted, so the map is partial.");
            verdict = verdict.map(any -> Verdict.UNDECIDED);
        }
        return result.mapped(
                verdict,
                solution,
                ownWarnings(result),
                atlas.result(
                        ranked,
                        atWorst.model().nodalInputs(),
                        sampling,
                        partial,
                        Optional.of(closeUp(nominal, probabilities))));
    }

    private NodeRun closeUp(List<NominalPass.Outcome> nominal, ProbabilityMap probabilities) {
        return new NodeRun(
                study,
                assessment,
                nominal.stream().mapToInt(NominalPass.Outcome::site).toArray(),
                probabilities == null ? new int[0] : probabilities.sites(),
                limitingSites);
    }

    private boolean holdsBetweenNodes(
            List<Integer> ranked, AssessmentResult result, List<NominalPass.Outcome> nominal) {
        BetweenNodes between = new BetweenNodes(
                assessment,
                atlas.hotSpots(ranked),
                isRandom() ? BetweenNodes.COARSE : BetweenNodes.FINE,
                pass,
                study.units(),
                warnings);
        return isRandom()
                ? between.checkProbability(
                        result.probability().orElseThrow().estimate().failure())
                : between.checkLife(
                        Collections.min(nominal, NominalPass.WORST_FIRST).endurance());
    }

    /** With no criterion, only the worst node's scatter is worth its samples. */
    private boolean isRandom() {
        return assessment.model().variables().dimension() > 0
                && (assessment.request().criterion().targetLife().isPresent()
                        || assessment.model().hasLimit());
    }

    private List<String> ownWarnings(AssessmentResult atWorst) {
        List<String> all = new ArrayList<>(assessment.warnings());
        all.addAll(warnings);
        atWorst.warnings().stream()
                .filter(text -> !all.contains(text))
                .forEach(text -> all.add("At the worst node: " + text));
        return all;
    }

    private void layNominal(List<NominalPass.Outcome> nominal, List<List<double[]>> rows) {
        layOutputs("", nominal, output -> true);
        atlas.label("ended_by", nominal.size(), place -> nominal.get(place).cause());
        atlas.label(MapResult.GOVERNING_STEP, nominal.size(), place -> {
            NominalPass.Outcome outcome = nominal.get(place);
            return sites.course() == Course.EACH_ALONE || sites.course() == Course.BLOCKS
                    ? sites.states()
                            .get((int) rows.get(place).get(outcome.site())[Sites.STATE])
                            .name()
                    : outcome.load();
        });
        nominal.stream()
                .flatMap(outcome -> outcome.warnings().stream())
                .collect(Collectors.groupingBy(text -> text, TreeMap::new, Collectors.counting()))
                .forEach((text, count) ->
                        warnings.add("Nominally at " + Figures.count(count) + " of the nodes: " + text));
    }

    private void layOutputs(String prefix, List<NominalPass.Outcome> outcomes, Predicate<Output> wanted) {
        List<Output> outputs = assessment.model().outputs();
        for (int k = 0; k < outputs.size() && !outcomes.isEmpty(); k++) {
            int index = k;
            if (wanted.test(outputs.get(k))
                    && outcomes.stream().allMatch(outcome -> outcome.outputs()[index] != null)) {
                atlas.lay(
                        prefix + outputs.get(k).key(),
                        outputs.get(k).measure(),
                        outcomes.size(),
                        place -> outcomes.get(place).outputs()[index]);
            }
        }
    }

    /** At each node, the worst of the assessment points. */
    private void layPartialFactors() {
        List<List<NominalPass.Outcome>> byPoint = new PartialFactors(study, assessment)
                .points(List.of()).stream()
                        .map(point -> pass.worst(point, atlas.rows(point), false))
                        .toList();
        if (byPoint.isEmpty() || pass.job().isCancelled()) {
            return;
        }
        List<NominalPass.Outcome> worst = IntStream.range(0, atlas.size())
                .mapToObj(place -> byPoint.stream()
                        .map(outcomes -> outcomes.get(place))
                        .min(NominalPass.WORST_FIRST)
                        .orElseThrow())
                .toList();
        layOutputs(
                "factored_", worst, output -> output.isLife() || output.limit().isPresent());
        long failing = worst.stream()
                .filter(outcome ->
                        outcome.endurance() < assessment.request().plan().target())
                .count();
        if (failing > 0) {
            warnings.add("With the partial factors " + Figures.count(failing)
                    + " of the nodes fail, which the verdict does not take into account.");
        }
    }

    /** The worst node's own run checks the map's quicker method, and every node must meet the criterion. */
    private Optional<Verdict> checked(AssessmentResult atWorst, ProbabilityMap probabilities, int worst) {
        if (pass.job().isCancelled()) {
            return atWorst.verdict();
        }
        Probability full = atWorst.probability().orElseThrow().estimate().failure();
        boolean contradicted =
                full.low() > 1.5 * probabilities.at(worst).failure().high();
        if (contradicted) {
            warnings.add(
                    "The full search at the worst node finds more failures than the map did there, so other nodes may be underrated too.");
        }
        probabilities.replace(worst, full);
        if (!atWorst.verdict().equals(Optional.of(Verdict.ACCEPTED))) {
            return atWorst.verdict();
        }
        long doubtful = probabilities.doubtful(
                worst, assessment.request().criterion().maxFailureProbability().orElseThrow());
        if (doubtful > 0) {
            warnings.add("At " + Figures.count(doubtful) + " other nodes the interval reaches above the limit.");
        }
        return Optional.of(doubtful > 0 || contradicted ? Verdict.UNDECIDED : Verdict.ACCEPTED);
    }

    private Optional<Solution> solve() {
        MapSolver solver = new MapSolver(study, assessment, atlas.size(), atlas::rows, pass);
        return solver.run().map(place -> {
            solver.layOn(atlas);
            limitingSites = IntStream.range(0, atlas.size()).map(solver::site).toArray();
            List<Integer> ranked = IntStream.range(0, atlas.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(solver::leeway))
                    .toList();
            Optional<Figure> stricter = new BetweenNodes(
                            assessment,
                            atlas.hotSpots(ranked),
                            solver.isRandom() ? BetweenNodes.COARSE : BetweenNodes.FINE,
                            pass,
                            study.units(),
                            warnings)
                    .stricterSolution(study, solver.leeway(place));
            if (stricter.isPresent()) {
                return solver.asSolution(stricter.get());
            }
            NodeMap.Site site = atlas.site(place, solver.site(place));
            Solution solution = new Solver(
                            study, assessment.at(site).with(assessment.request().inDetail(true)))
                    .solve(pass.service(), pass.job());
            String where =
                    "At node " + sites.body().results().points().number(site.point()) + ", which limits the solution: ";
            solution.warnings().forEach(warning -> warnings.add(where + warning));
            return solver.withSafeSide(solution);
        });
    }

    /** The likeliest to fail need not have the shortest nominal life, and the headline would then flatter. */
    private void warnOfNominallyWorse(List<NominalPass.Outcome> nominal, int worst, AssessmentResult result) {
        int least = nominal.indexOf(Collections.min(nominal, NominalPass.WORST_FIRST));
        IntStream.of(worst, least)
                .distinct()
                .forEach(place -> NominalLook.worse(
                                assessment.at(
                                        atlas.site(place, nominal.get(place).site())),
                                result,
                                study.units())
                        .ifPresent(words -> warnings.add((place == worst
                                        ? NodeRun.OTHER_PLANE
                                        : "The worst node is the likeliest to fail. Nominally node "
                                                + sites.body()
                                                        .results()
                                                        .points()
                                                        .number(atlas.node(place)) + " is worse, with ")
                                + words + ".")));
    }

    /** Where the crack's size is not known, any miss counts. */
    private void warnOfProfile(BoundAssessment atWorst, AssessmentResult result) {
        NodeMap.Site site = atWorst.site().orElseThrow();
        double reach = sites.at(site.point()).get(site.number())[Sites.PROFILE_REACH];
        double size = result.nominal().entrySet().stream()
                .filter(each -> "critical_size".equals(each.getKey().key()))
                .mapToDouble(each -> each.getValue().si())
                .findFirst()
                .orElse(Double.MAX_VALUE);
        if (reach < size) {
            warnings.add("At the worst node the cubic profile strays from the results' stress within "
                    + new Figure(reach, Measure.LENGTH).text(study.units())
                    + " of the crack's centre; give the results a profile_depth a little above the critical size.");
        }
    }

    /** A crack opens under the stress across its plane, but shear adds to fatigue and creep. */
    private void warnOfShear(List<List<double[]>> rows, int worst) {
        if (!sites.usesPlanes() || assessment.map().orElseThrow().hasDefect() || worst >= rows.size()) {
            return;
        }
        ToDoubleFunction<List<double[]>> normal = place -> place.stream()
                .mapToDouble(row -> Math.abs(row[Sites.STRESS]))
                .max()
                .orElse(0);
        ToDoubleFunction<List<double[]>> vonMises = place ->
                place.stream().mapToDouble(row -> row[Sites.VON_MISES]).max().orElse(0);
        double atWorst = normal.applyAsDouble(rows.get(worst));
        long sheared = rows.stream()
                .filter(place ->
                        vonMises.applyAsDouble(place) > SHEARED * Math.max(normal.applyAsDouble(place), atWorst))
                .count();
        if (sheared > 0) {
            warnings.add(
                    "Shear is not counted, and at " + Figures.count(sheared)
                            + " of the nodes von Mises's stress is over 10 % above the normal stress, their own and the worst node's; the result may be unsafe there.");
        }
    }
}
