package org.perdure.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.perdure.analysis.AssessmentRun;
import org.perdure.analysis.ComponentRun;
import org.perdure.analysis.Diagnoses;
import org.perdure.analysis.PartialFactors;
import org.perdure.analysis.Solver;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.ComponentResult;
import org.perdure.analysis.result.Diagnosis;
import org.perdure.analysis.result.Nominal;
import org.perdure.analysis.result.StudyResult;
import org.perdure.api.Declaration;
import org.perdure.io.BadInputException;
import org.perdure.io.KeyPath;
import org.perdure.io.Problem;
import org.perdure.maps.NominalLook;
import org.perdure.maps.zones.ZonedRun;
import org.perdure.model.file.StudyResource;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.JobService;
import org.perdure.numerics.text.Spelling;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.binding.StudyBinder;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.study.catalogue.Plugins;

/** A study with no problem in it, bound to its mechanisms and ready to run. */
public final class CheckedStudy {
    private final StudyBinder binder;
    private final List<BoundAssessment> assessments;

    private CheckedStudy(StudyBinder binder, List<BoundAssessment> assessments) {
        this.binder = binder;
        this.assessments = assessments;
    }

    /** Raises a {@link BadInputException} that holds every problem of the study. */
    public static CheckedStudy of(StudyResource resource, Catalogue catalogue) {
        StudyBinder binder = new StudyBinder(resource, catalogue);
        List<BoundAssessment> assessments = binder.bind();
        List<Problem> problems = new ArrayList<>(assessments.stream()
                .flatMap(each -> each.inZones().stream())
                .filter(each -> each.request().unknown().isPresent())
                .flatMap(each -> new Solver(binder, each).check().stream())
                .distinct()
                .toList());
        for (BoundAssessment each : assessments) {
            problems.addAll(new PartialFactors(binder, each).check());
        }
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
        return new CheckedStudy(binder, assessments);
    }

    public List<String> assessmentNames() {
        return assessments.stream().map(BoundAssessment::name).toList();
    }

    /** The cautions and invalid diagnostics that need no run, each at its assessment. */
    public List<Problem> warnings() {
        return assessments.stream()
                .flatMap(each -> each.inZones().stream())
                .flatMap(each -> new Diagnoses(each)
                        .list().stream()
                                .filter(Diagnosis::isWarning)
                                .map(diagnosis -> binder.problemAt(
                                        KeyPath.TOP.then("assessments").then(each.name()), diagnosis.toString())))
                .distinct()
                .toList();
    }

    /** The names of the assessments at every node. */
    public List<String> mapNames() {
        return assessments.stream()
                .filter(each -> each.map().isPresent())
                .map(BoundAssessment::name)
                .toList();
    }

    /** The study and the files that it reads, relative to its folder. */
    public List<String> inputNames() {
        return List.copyOf(binder.fileHashes().keySet());
    }

    /** The study with only these assessments; with all of them if none is named. */
    public CheckedStudy only(List<String> names) {
        List<String> known = assessmentNames();
        List<String> chosen = names.stream()
                .map(name -> Spelling.match(name, known)
                        .orElseThrow(() -> new BadInputException(
                                "--only " + name, 0, "there is no such assessment" + Spelling.suggestion(name, known))))
                .toList();
        return new CheckedStudy(
                binder,
                assessments.stream()
                        .filter(each -> chosen.isEmpty() || chosen.contains(each.name()))
                        .toList());
    }

    /** The study with one seed for every assessment. */
    public CheckedStudy withSeed(long seed) {
        return new CheckedStudy(
                binder, assessments.stream().map(each -> each.withSeed(seed)).toList());
    }

    /** What each assessment gives with every variable at its nominal value. It is quick, and leaves large maps out. */
    public List<Nominal> nominal(JobService service, Job job) {
        return assessments.stream()
                .map(each -> NominalLook.at(each, service, job))
                .toList();
    }

    /** Runs the assessments in order, and tells the listener the name of each as it starts. */
    public StudyResult run(JobService service, Job job, Consumer<String> starting) {
        StudyResult each = runAssessments(service, job, starting, result -> result);
        List<ComponentResult> components = new ArrayList<>();
        for (ComponentRun component : ComponentRun.of(assessments, each.assessments())) {
            starting.accept(component.name());
            components.add(component.run(service, job));
        }
        return new StudyResult(each.title(), each.units(), each.assessments(), components, each.provenance());
    }

    /** The same without the summaries of the components. */
    StudyResult runAssessments(
            JobService service, Job job, Consumer<String> starting, UnaryOperator<AssessmentResult> kept) {
        List<Supplier<AssessmentResult>> results = new ArrayList<>();
        for (BoundAssessment assessment : assessments) {
            starting.accept(assessment.name());
            results.add(job.apart(() -> kept.apply(run(assessment, service, job))));
        }
        return new StudyResult(
                binder.title(),
                binder.units(),
                results.stream().map(Supplier::get).toList(),
                List.of(),
                provenance());
    }

    private StudyResult.Provenance provenance() {
        Map<String, Declaration> methods = new LinkedHashMap<>();
        Map<String, String> plugins = new TreeMap<>(Plugins.helpers());
        for (BoundAssessment assessment : assessments) {
            methods.put(assessment.mechanism().id(), assessment.mechanism().declaration());
            plugins.put(assessment.mechanism().bundle(), assessment.mechanism().version());
        }
        Map<String, String> hashes = new LinkedHashMap<>(binder.fileHashes());
        hashes.putAll(new TreeMap<>(Plugins.hashes(plugins.keySet())));
        return new StudyResult.Provenance(
                Catalogue.productVersion(), plugins, hashes, binder.settings(), binder.texts(), methods);
    }

    Map<String, String> fileHashes() {
        return binder.fileHashes();
    }

    CheckedStudy withSameFiles(Map<String, String> earlier) {
        binder.requireSameFiles(earlier);
        return this;
    }

    /** One plug-in may use another, so all count. */
    public RunFingerprint fingerprint() {
        StudyResult.Provenance provenance = provenance();
        SortedMap<String, String> facts = new TreeMap<>();
        facts.put("Perdure's version", provenance.version());
        provenance.plugins().forEach((name, version) -> facts.put("the version of " + name, version));
        provenance.files().forEach((name, hash) -> facts.put("the file " + name, hash));
        Plugins.loadedJars().forEach((jar, hash) -> facts.put("the file " + jar.getFileName(), hash));
        facts.put("--set", String.join("\0", provenance.settings()));
        facts.put("the assessments", String.join("\0", assessmentNames()));
        assessments.forEach(each -> facts.put(
                "the seed of " + each.name(),
                Long.toString(each.request().plan().seed())));
        return new RunFingerprint(facts);
    }

    private AssessmentResult run(BoundAssessment assessment, JobService service, Job job) {
        if (assessment.map().isEmpty()) {
            return new AssessmentRun(binder, assessment, service, job).run();
        }
        return ZonedRun.run(binder, assessment, service, job);
    }
}
