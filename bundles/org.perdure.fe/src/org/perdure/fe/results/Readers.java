package org.perdure.fe.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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

    private Readers() {}

    public static Extensions<ResultReader> installed() {
        return new Extensions<>(
                POINT, ResultReader.class, reader -> Objects.requireNonNull(reader.format(), "its format"));
    }

    /** Whether no reader knows a file as anything but a table. */
    public static boolean takeForTable(Path file) {
        Start start = Start.of(file);
        return installed().all().stream()
                .noneMatch(each -> !isFallback(each) && recognises(each, start, new ArrayList<>()));
    }

    private record Start(byte[] bytes, String text) {
        static Start of(Path file) {
            byte[] bytes = FileAccess.readStart(file, JUDGED_BYTES, "results");
            return new Start(bytes, TextFile.decode(bytes).text());
        }
    }

    /** The product's own formats come first, so that no plug-in changes how one of those is read. */
    static ResultReader of(Path file) {
        Start start = Start.of(file);

        Optional<String> advice = UnreadableFormats.adviceOn(file, start.text());
        Extensions<ResultReader> readers = installed();
        List<String> faults = new ArrayList<>();
        readers.faults().forEach(fault -> faults.add(fault.toString()));
        Optional<ResultReader> found = readers.all().stream()
                .sorted(Comparator.comparing(Readers::isFallback)
                        .thenComparing(each -> !Extensions.isBuiltIn(each.bundle())))
                .filter(each -> !(advice.isPresent() && isFallback(each)) && recognises(each, start, faults))
                .map(Extensions.Loaded::instance)
                .findFirst();
        if (found.isPresent()) {
            return found.get();
        }
        String unknown = "is in none of the known formats: "
                + readers.all().stream().map(each -> each.instance().format()).collect(Collectors.joining(", "))
                + faults.stream().map(fault -> "; " + fault).collect(Collectors.joining());
        throw new BadInputException(file.toString(), 0, start.text().isBlank() ? "is empty" : advice.orElse(unknown));
    }

    private static boolean isFallback(Extensions.Loaded<ResultReader> reader) {
        return Boolean.parseBoolean(reader.attributes().apply("fallback"));
    }

    private static boolean recognises(Extensions.Loaded<ResultReader> reader, Start start, List<String> faults) {
        try {
            return reader.instance().recognisesBytes(start.bytes().clone())
                    || reader.instance().recognises(start.text());
        } catch (RuntimeException | LinkageError fault) {
            faults.add("the plug-in " + reader.bundle() + " failed: " + fault);
            return false;
        }
    }
}
