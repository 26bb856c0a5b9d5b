package org.perdure.ui.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.perdure.analysis.result.Nominal;
import org.perdure.io.BadInputException;
import org.perdure.io.Problem;
import org.perdure.model.file.StudyResource;
import org.perdure.model.file.StudyText;
import org.perdure.montecarlo.Job;
import org.perdure.run.CheckedStudy;
import org.perdure.study.form.Forms;
import org.perdure.ui.internal.widgets.Faults;
import org.perdure.ui.internal.widgets.Signal;
import org.perdure.ui.internal.widgets.Worker;

/** Checks the study and finds its nominal results in the background, a moment after each change. */
public final class LiveCheck {
    private static final long DELAY_MILLIS = 200;

    private final StudyDocument document;
    private final Signal changed = new Signal();
    private final Worker worker = Worker.forAnswers("Checking");
    private Job job = Job.silent();
    private Findings findings = new Findings(List.of(), List.of(), List.of(), List.of(), Stamps.NONE);

    private record Findings(
            List<Problem> problems,
            List<Problem> warnings,
            List<Nominal> nominal,
            List<String> materials,
            Stamps inputs) {}

    LiveCheck(StudyDocument document) {
        this.document = document;
    }

    public void restart() {
        job.cancel();
        Job own = new Job(1, progress -> {});
        job = own;
        Supplier<StudyResource> study = document.snapshot();
        Path file = document.file();
        StudyText text = document.text();
        List<String> materials = findings.materials();
        worker.submit(
                DELAY_MILLIS,
                () -> check(study, Stamps.ofNamed(text, file), file, materials, own),
                this::accept,
                fault -> accept(new Findings(
                        List.of(new Problem(file.toString(), 0, Faults.words(fault))),
                        List.of(),
                        List.of(),
                        materials,
                        Stamps.NONE)));
        changed.fire();
    }

    private static Findings check(Supplier<StudyResource> study, Stamps named, Path file, List<String> known, Job job) {
        List<String> materials = known;
        try {
            StudyResource resource = study.get();
            materials = resource.includedMaterials();
            CheckedStudy checked = CheckedStudy.of(resource, Services.shared().catalogue());
            return new Findings(
                    List.of(),
                    checked.warnings(),
                    checked.nominal(Services.shared().jobs(), job),
                    materials,
                    named.and(checked, file));
        } catch (BadInputException bad) {
            return new Findings(bad.problems(), List.of(), List.of(), materials, named);
        }
    }

    private void accept(Findings found) {
        findings = found;
        changed.fire();
    }

    void stop() {
        job.cancel();
        worker.drop();
    }

    public Signal changed() {
        return changed;
    }

    /** While it is, what it gives is of an earlier text. */
    public boolean isBusy() {
        return worker.isBusy();
    }

    public List<Problem> problems() {
        return findings.problems();
    }

    /** Those that need no run; none while there is a problem. */
    public List<Problem> warnings() {
        return findings.warnings();
    }

    /** None while there is a problem. */
    public List<Nominal> nominal() {
        return findings.nominal();
    }

    public Forms forms() {
        return new Forms(Services.shared().catalogue(), findings.materials());
    }

    Stamps inputs() {
        return findings.inputs();
    }
}
