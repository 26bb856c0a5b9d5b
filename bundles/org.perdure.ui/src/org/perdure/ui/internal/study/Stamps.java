package org.perdure.ui.internal.study;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.perdure.io.FileStamp;
import org.perdure.model.file.Relocation;
import org.perdure.model.file.StudyText;
import org.perdure.run.CheckedStudy;

/** The size and date of some files, by which a change on disk is noticed. */
record Stamps(Map<Path, String> byFile) {
    static final Stamps NONE = new Stamps(Map.of());

    static Stamps of(Collection<Path> files) {
        return new Stamps(files.stream().distinct().collect(Collectors.toMap(file -> file, FileStamp::of)));
    }

    /** To be taken before the study is checked, so that a file which changes while it is read does not pass for read. */
    static Stamps ofNamed(StudyText text, Path file) {
        return of(Relocation.files(text.study(), file.resolveSibling("")));
    }

    /** With the further files that the check has read, such as the tables of included materials. */
    Stamps and(CheckedStudy study, Path file) {
        Map<Path, String> all = new HashMap<>(byFile);
        study.inputNames().stream()
                .map(file::resolveSibling)
                .forEach(input -> all.computeIfAbsent(input, FileStamp::of));
        all.remove(file);
        return new Stamps(all);
    }

    /** Whether a later look found any of these files otherwise. */
    boolean areOutdatedBy(Stamps later) {
        return byFile.entrySet().stream()
                .anyMatch(each -> !later.byFile
                        .getOrDefault(each.getKey(), each.getValue())
                        .equals(each.getValue()));
    }
}
