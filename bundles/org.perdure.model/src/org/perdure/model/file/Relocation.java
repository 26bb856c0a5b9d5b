package org.perdure.model.file;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.perdure.model.Literal;
import org.perdure.model.Property;
import org.perdure.model.Sequence;
import org.perdure.model.Study;

/** Keeps a study's references to other files right when it is saved in another folder. */
public final class Relocation {
    private static final Pattern FILE_NAME = Pattern.compile("[^\\p{Cc}]*\\.\\p{L}\\w*");

    private Relocation() {}

    public static StudyText moved(StudyText text, Path from, Path to) {
        if (text.fault().isPresent()) {
            return text;
        }
        return text.edited(study -> study.eAllContents().forEachRemaining(part -> {
            if (part instanceof Literal literal && mayNameFile(literal)) {
                resolved(literal.getText(), from)
                        .filter(Files::isRegularFile)
                        .filter(file ->
                                !from.equals(to) || Path.of(literal.getText()).isAbsolute())
                        .ifPresent(file -> literal.setText(nameOf(file, to)));
            }
        }));
    }

    /** All that a study seems to name, whether or not it exists. */
    public static List<Path> files(Study study, Path folder) {
        List<Path> files = new ArrayList<>();
        study.eAllContents().forEachRemaining(part -> {
            if (part instanceof Literal literal && mayNameFile(literal)) {
                resolved(literal.getText(), folder).ifPresent(files::add);
            }
        });
        return files;
    }

    private static boolean mayNameFile(Literal literal) {
        EObject holder = literal.eContainer() instanceof Sequence list ? list.eContainer() : literal.eContainer();
        return FILE_NAME.matcher(literal.getText()).matches()
                || holder instanceof Property property
                        && property.getKey().matches("(?i)file|history")
                        && !literal.getText().matches("[-+.\\d\\s]*|[-+.\\d]+ .*");
    }

    private static Optional<Path> resolved(String text, Path folder) {
        try {
            return Optional.of(folder.resolve(text));
        } catch (InvalidPathException noFile) {
            return Optional.empty();
        }
    }

    /** Relative where the two lie in one project, so that it can be moved whole; else absolute. */
    public static String nameOf(Path file, Path folder) {
        Path whole = real(file.toAbsolutePath().resolveSibling("")).resolve(file.getFileName());
        Path base = real(folder);
        Path above = Objects.requireNonNullElse(base.getParent(), base);
        boolean near = whole.startsWith(base) || above.getNameCount() > 1 && whole.startsWith(above);
        return (near ? base.relativize(whole) : whole).toString().replace(File.separatorChar, '/');
    }

    /** Behind a link, .. leads elsewhere than it seems to. */
    private static Path real(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException missing) {
            return folder.toAbsolutePath().normalize();
        }
    }
}
