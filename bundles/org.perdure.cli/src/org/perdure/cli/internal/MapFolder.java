package org.perdure.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.perdure.core.CheckedStudy;
import org.perdure.core.result.AssessmentResult;
import org.perdure.core.result.StudyResult;
import org.perdure.model.file.BadInputException;
import org.perdure.model.file.TextFile;
import org.perdure.report.MapFiles;

/** The folder that a run writes its maps into. It is made and checked before the run, and not after it. */
final class MapFolder {
    private final Terminal terminal;
    /** By assessment, its files' path without the ending. */
    private final Map<String, String> stems = new HashMap<>();

    MapFolder(String name, CheckedStudy study, Path studyFile, Terminal terminal) {
        this.terminal = terminal;
        Path folder = Path.of(name);
        if (study.mapNames().isEmpty()) {
            terminal.err().println("perdure: --out writes nothing, since no assessment is 'at: component/*'");
            return;
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException fault) {
            throw new BadInputException(
                    "--out " + name,
                    0,
                    Files.exists(folder) ? "is a file; name a folder" : "the folder cannot be made");
        }
        Set<String> taken = new HashSet<>();
        for (String assessment : study.mapNames()) {
            String plain = assessment.replaceAll("[^\\p{L}\\p{N}_-]", "_").replaceFirst("^(.{100}).+", "$1");
            String stem = plain;
            for (int k = 2; !taken.add(stem.toLowerCase(Locale.ROOT)); k++) {
                stem = plain + "-" + k;
            }
            stems.put(assessment, folder.resolve(stem).toString());
            for (String input : study.inputNames()) {
                for (String ending : List.of(".vtu", ".csv")) {
                    TextFile.checkWritable(folder.resolve(stem + ending), studyFile.resolveSibling(input));
                }
            }
        }
    }

    void write(StudyResult result) {
        for (AssessmentResult assessment : result.assessments()) {
            assessment.map().ifPresent(map -> {
                MapFiles files = new MapFiles(map, result.units());
                terminal.stream(stems.get(assessment.name()) + ".csv", files::writeCsv);
                if (map.model().points().hasCoordinates()) {
                    TextFile.write(Path.of(stems.get(assessment.name()) + ".vtu"), files::writeVtu);
                } else {
                    terminal.err()
                            .println("perdure: the results have no coordinates, so the map is written as CSV only");
                }
            });
        }
    }
}
