package org.perdure.fe.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;
import org.perdure.fe.results.Collector;
import org.perdure.numerics.units.Figures;

/** Opens the files that a deck includes, or that a collection lists. */
public final class NamedFiles {
    private static final int MOST_OPENED = 10_000;

    private final Path main;
    private final Collector sink;
    private final Deque<Path> open = new ArrayDeque<>();
    private int opened;

    /** Reads one file. */
    public interface Reading {
        void read(Path file) throws IOException;
    }

    public NamedFiles(Path main, Collector sink) {
        this.main = main;
        this.sink = sink;
        open.push(main.normalize());
    }

    /** It is sought beside the main file and the present one, and also by its last name alone, since a deck may come from another machine. */
    public Path find(String written) {
        String name = written.replace('\\', '/');
        try {
            return Stream.of(name, name.substring(name.lastIndexOf('/') + 1))
                    .flatMap(tried -> Stream.of(main, open.getFirst())
                            .map(file -> file.resolveSibling(tried).normalize()))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .orElseThrow(() ->
                            sink.refusal("names the file '" + written + "', which is missing; put it beside this one"));
        } catch (InvalidPathException wrong) {
            throw sink.refusal("'" + written + "' is no name of a file");
        }
    }

    public void read(String name, Reading reading) {
        Path file = find(name);
        if (open.contains(file) || ++opened > MOST_OPENED) {
            throw sink.refusal(
                    "includes " + name + " within itself, or more than " + Figures.count(MOST_OPENED) + " files");
        }
        open.push(file);
        sink.within(file, () -> reading.read(file));
        open.pop();
    }
}
