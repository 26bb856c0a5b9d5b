package org.perdure.ui.internal.editor;

import java.util.Optional;
import org.perdure.ui.internal.study.Recovery;
import org.perdure.ui.internal.study.StudyDocument;

/** An editor's hold on its study. Two inputs are never equal, since a study's file may change. */
public final class StudyInput extends PlainInput {
    private final StudyDocument document;
    private final Recovery recovery;
    private final String notice;

    /** The recovery is null where no copies can be kept. The notice is shown at first, unless it is empty. */
    public StudyInput(StudyDocument document, Recovery recovery, String notice) {
        this.document = document;
        this.recovery = recovery;
        this.notice = notice;
    }

    public StudyDocument document() {
        return document;
    }

    Optional<Recovery> recovery() {
        return Optional.ofNullable(recovery);
    }

    String notice() {
        return notice;
    }

    @Override
    public String getName() {
        return document.name();
    }

    @Override
    public String getToolTipText() {
        return document.isUntitled() ? "Not saved yet" : document.file().toString();
    }
}
