package org.perdure.report;

import java.nio.file.Path;
import java.util.Map;
import org.perdure.analysis.result.Result;
import org.perdure.analysis.result.StudyResult;
import org.perdure.analysis.result.SweepResult;
import org.perdure.fit.result.Fit;
import org.perdure.io.FileAccess;
import org.perdure.report.document.Document;

/** A document to sign, and by their names the files of its plots, tables and maps. Nothing is drawn before it is written. */
public record Report(Document document, Map<String, FileAccess.Content> files) {
    /** As PDF or as HTML, by the file's extension. */
    public FileAccess.Content contentFor(Path file) {
        return file.toString().matches("(?is).*\\.pdf") ? document::writePdf : document::writeHtml;
    }

    public static Report of(Result result, Occasion occasion) {
        return result instanceof SweepResult sweep
                ? new SweepReport(sweep).write(occasion)
                : new StudyReport((StudyResult) result).write(occasion);
    }

    public static Report of(Fit fit, Occasion occasion) {
        return new FitReport(fit).write(occasion);
    }
}
