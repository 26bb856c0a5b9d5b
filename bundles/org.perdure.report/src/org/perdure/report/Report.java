package org.perdure.report;

import java.nio.file.Path;
import java.util.Map;
import org.perdure.core.result.StudyResult;
import org.perdure.core.result.SweepResult;
import org.perdure.fit.Fit;
import org.perdure.model.file.TextFile;
import org.perdure.report.document.Document;

/** A document to sign, and by their names the files of its plots, tables and maps. Nothing is drawn before it is written. */
public record Report(Document document, Map<String, TextFile.Content> files) {
    /** As PDF or as HTML, by the file's extension. */
    public TextFile.Content contentFor(Path file) {
        return file.toString().matches("(?is).*\\.pdf") ? document::writePdf : document::writeHtml;
    }

    public static Report of(StudyResult result, Occasion occasion) {
        return new StudyReport(result).write(occasion);
    }

    public static Report of(SweepResult result, Occasion occasion) {
        return new SweepReport(result).write(occasion);
    }

    public static Report of(Fit fit, Occasion occasion) {
        return new FitReport(fit).write(occasion);
    }
}
