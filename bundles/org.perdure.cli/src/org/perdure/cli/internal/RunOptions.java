package org.perdure.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;
import org.perdure.run.CheckedStudy;
import picocli.CommandLine.Option;

/** The options of every command that runs a study. */
final class RunOptions {
    static final String JSON = "Write the result as JSON. With -, it goes to standard output in place of the text.";
    static final String THREADS = "Use N threads (default: all cores). The result does not depend on it.";
    private static final int MOST_THREADS = 1024;

    @Option(names = "--json", paramLabel = "FILE", description = JSON)
    private String json;

    @Option(names = "--only", paramLabel = "NAME", description = "Run only this assessment. May be repeated.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--threads", paramLabel = "N", description = THREADS)
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--seed", paramLabel = "N", description = "Use this seed for every assessment.")
    private Long seed;

    /** The file for the JSON, or null. */
    String json() {
        return json;
    }

    int threads() {
        return threads;
    }

    /** Those that shape the figures. */
    List<String> words() {
        return Stream.concat(
                        only.stream().map(name -> "--only=" + name),
                        Stream.ofNullable(seed).map(value -> "--seed=" + value))
                .toList();
    }

    /** What the checked study does not tell: a sweep may vary the seed that this one overrides. */
    Map<String, String> facts() {
        return seed == null ? Map.of() : Map.of("--seed", seed.toString());
    }

    void check() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("--threads " + threads, 0, "must be from 1 to " + MOST_THREADS);
        }
        if (seed != null && seed < 0) {
            throw new BadInputException("--seed " + seed, 0, "must not be negative");
        }
    }

    /** Either may be null. */
    static void checkOutputs(String json, String csv, Path input) {
        checkOutput(json, input);
        checkOutput(csv, input);
        checkTable(json, csv);
    }

    static void checkTable(String json, String csv) {
        if (csv != null && csv.matches("(?i).*\\.(xlsx?|ods)")) {
            throw new BadInputException("--csv " + csv, 0, "the table is written as text; end its name in .csv");
        }
        if (csv != null && csv.equals(json)) {
            throw new BadInputException("--csv " + csv, 0, "the JSON goes there too; choose another file");
        }
    }

    private static void checkOutput(String file, Path study) {
        if (file != null && !Terminal.STANDARD_OUTPUT.equals(file)) {
            FileAccess.checkWritable(Path.of(file), study);
        }
    }

    CheckedStudy applyTo(CheckedStudy study) {
        return seed == null ? study.only(only) : study.only(only).withSeed(seed);
    }
}
