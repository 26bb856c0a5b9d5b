package org.perdure.fe.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.perdure.api.registry.Extensions;
import org.perdure.fe.ResultReader;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;
import org.perdure.io.TextFile;

/** Finds the installed reader for a file, by its content. */
public final class Readers {
    public static final String POINT = "org.perdure.fe.readers";

    private static final int JUDGED_BYTES = 1 << 16;

    private static final Pattern DECK = Pattern.compile("(?im)^\\*(node|heading|include)\\b");

    private Readers() {}

    public static Extensions<ResultReader> installed() {
        return new Extensions<>(
                POINT, ResultReader.class, reader -> Objects.requireNonNull(reader.format(), "its format"));
    }

    /** Whether no reader knows a file as anything but a table. */
    public static boolean takeForTable(Path file) {
        String start = startOf(file);
        return installed().all().stream()
                .noneMatch(each -> !isFallback(each) && recognises(each, start, new ArrayList<>()));
    }

    private static String startOf(Path file) {
        return TextFile.decode(FileAccess.readStart(file, JUDGED_BYTES, "results"))
                .text();
    }

    /** The product's own formats come first, so that no plug-in changes how one of those is read. */
    static ResultReader of(Path file) {
        String start = startOf(file);
        boolean isDeck = DECK.matcher(start).find();
        Extensions<ResultReader> readers = installed();
        List<String> faults = new ArrayList<>();
        readers.faults().forEach(fault -> faults.add(fault.toString()));
        Optional<ResultReader> found = readers.all().stream()
                .sorted(Comparator.comparing(Readers::isFallback)
                        .thenComparing(each -> !Extensions.isBuiltIn(each.bundle())))
                .filter(each -> !(isDeck && isFallback(each)) && recognises(each, start, faults))
                .map(Extensions.Loaded::instance)
                .findFirst();
        if (found.isPresent()) {
            return found.get();
        }
        String unknown = isDeck
                ? "is a solver's input deck; give its results, such as CalculiX's .frd file"
                : "is in none of the known formats: "
                        + readers.all().stream()
                                .map(each -> each.instance().format())
                                .collect(Collectors.joining(", "))
                        + faults.stream().map(fault -> "; " + fault).collect(Collectors.joining());
        throw new BadInputException(file.toString(), 0, start.isBlank() ? "is empty" : unknown);
    }

    private static boolean isFallback(Extensions.Loaded<ResultReader> reader) {
        return Boolean.parseBoolean(reader.attributes().apply("fallback"));
    }

    private static boolean recognises(Extensions.Loaded<ResultReader> reader, String start, List<String> faults) {
        try {
            return reader.instance().recognises(start);
        } catch (RuntimeException | LinkageError fault) {
            faults.add("the plug-in " + reader.bundle() + " failed: " + fault);
            return false;
        }
    }
}
