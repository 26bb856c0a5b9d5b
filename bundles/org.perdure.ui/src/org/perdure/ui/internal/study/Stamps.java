package org.perdure.ui.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.perdure.core.CheckedStudy;

/** The size and date of some files, by which a change on disk is noticed. */
record Stamps(Map<Path, String> byFile) {
    static final Stamps NONE = new Stamps(Map.of());

    static Stamps of(Collection<Path> files) {
        return new Stamps(files.stream().distinct().collect(Collectors.toMap(file -> file, Stamps::of)));
    }

    /** The files that a study reads, apart from itself. */
    static Stamps ofInputs(CheckedStudy study, Path file) {
        return of(study.inputNames().stream()
                .map(file::resolveSibling)
                .filter(input -> !input.equals(file))
                .toList());
    }

    static String of(Path file) {
        try {
            BasicFileAttributes state = Files.readAttributes(file, BasicFileAttributes.class);
            return state.size() + " " + state.lastModifiedTime() + " " + state.fileKey();
        } catch (IOException missing) {
            return "";
        }
    }

    /** Whether a later look found any of these files otherwise. */
    boolean areOutdatedBy(Stamps later) {
        return byFile.entrySet().stream()
                .anyMatch(each -> !later.byFile
                        .getOrDefault(each.getKey(), each.getValue())
                        .equals(each.getValue()));
    }
}
