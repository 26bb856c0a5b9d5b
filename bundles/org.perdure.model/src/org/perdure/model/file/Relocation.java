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
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perdure.model.Literal;
import org.perdure.model.Property;
import org.perdure.model.Sequence;
import org.perdure.model.Study;
import org.perdure.model.Text;
import org.perdure.model.notation.Key;
import org.perdure.model.notation.Scalars;

/** Keeps a study's references to other files right when it is saved in another folder. */
public final class Relocation {
    private static final Pattern FILE_NAME = Pattern.compile("[^\\p{Cc}]*\\.\\p{L}\\w*");

    private Relocation() {}

    public static StudyText moved(StudyText text, Path from, Path to) {
        if (text.fault().isPresent()) {
            return text;
        }
        Study study = text.study();
        move(study, from, to);
        return text.matching(study);
    }

    static void move(Study study, Path from, Path to) {
        for (Literal literal : fileNames(study)) {
            resolved(Scalars.text(literal), from)
                    .filter(Files::isRegularFile)
                    .filter(file ->
                            !from.equals(to) || Path.of(Scalars.text(literal)).isAbsolute())
                    .ifPresent(file -> EcoreUtil.replace(literal, Scalars.of(nameOf(file, to))));
        }
    }

    /** All that a study seems to name, whether or not it exists. */
    public static List<Path> files(Study study, Path folder) {
        return fileNames(study).stream()
                .flatMap(name -> resolved(Scalars.text(name), folder).stream())
                .toList();
    }

    private static List<Literal> fileNames(Study study) {
        List<Literal> names = new ArrayList<>();
        study.eAllContents().forEachRemaining(part -> {
            if (part instanceof Text words && mayNameFile(words)) {
                names.add(words);
            }
        });
        return names;
    }

    /** Which of a plug-in's keys name files is not known here, so any text that ends as a file's name does may. */
    private static boolean mayNameFile(Text words) {
        EObject value = words.eContainer() instanceof Sequence list ? list : words;
        String key = value.eContainer() instanceof Property property
                ? property.getKey()
                : Key.of(value.eContainingFeature()).name();
        return FILE_NAME.matcher(words.getText()).matches()
                || key.matches("(?i)file|history") && !words.getText().isBlank();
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
