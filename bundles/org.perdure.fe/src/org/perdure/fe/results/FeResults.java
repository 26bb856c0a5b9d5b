package org.perdure.fe.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.perdure.api.Diagnostic;
import org.perdure.numerics.units.Unit;

/**
 * What some result files hold together, in their own units.
 *
 * @param units those that the files state
 */
public record FeResults(
        List<String> formats,
        Points points,
        Elements elements,
        List<LoadStep> steps,
        List<Unit> units,
        List<Diagnostic> diagnostics) {
    /** Joins the files by node number, and puts their steps in order. Raises a BadInputException at the first fault. */
    public static FeResults read(List<Path> files, Map<String, String> options) {
        Collector collector = new Collector(options, files.size() > 1);
        files.forEach(file -> collector.read(file, Readers.of(file)));
        return collector.finish();
    }
}
