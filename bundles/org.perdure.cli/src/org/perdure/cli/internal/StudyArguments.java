package org.perdure.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.perdure.model.file.StudyResource;
import org.perdure.run.CheckedStudy;
import org.perdure.study.catalogue.Catalogue;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that reads a study. */
final class StudyArguments {
    @Parameters(index = "0", paramLabel = "STUDY", description = "The study file.")
    private Path file;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Override a value, as in --set 'defects.crack.depth=2 mm'. May be repeated.")
    private List<String> settings = new ArrayList<>();

    Path file() {
        return file;
    }

    List<String> words() {
        return settings.stream().map(setting -> "--set=" + setting).toList();
    }

    StudyResource open() {
        return StudyResource.open(file, settings);
    }

    StudyResource openAsWritten() {
        return StudyResource.openAsWritten(file, settings);
    }

    CheckedStudy check() {
        return CheckedStudy.of(open(), Catalogue.installed());
    }
}
