package org.perdure.cli.internal;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.perdure.io.FileAccess;
import org.perdure.model.file.StudyResource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Write a study as XMI, for EMF tools, or as YAML.")
final class ConvertCommand implements Callable<Integer> {
    @Mixin
    private StudyArguments study = new StudyArguments();

    @Parameters(
            index = "1",
            paramLabel = "TARGET",
            description = "The file to write: XMI if its name ends in .xmi, else YAML.")
    private Path target;

    @Override
    public Integer call() {
        FileAccess.checkWritable(target, study.file());
        StudyResource written = study.openAsWritten();
        written.includedNames()
                .forEach(name -> FileAccess.checkWritable(target, study.file().resolveSibling(name)));
        written.saveAs(target);
        return ExitStatus.DONE;
    }
}
