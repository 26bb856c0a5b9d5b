package org.perdure.fe.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.fe.ResultReader;
import org.perdure.io.BadInputException;
import org.perdure.io.FileStamp;
import org.perdure.numerics.units.Unit;

/**
 * What some result files hold together, in their own units.
 *
 * @param mayYield whether a material is known to be plastic or to creep
 * @param units those that the files state
 * @param labelledUnits those that the analyst named to the solver, which did not use them
 * @param stamps of every file that was opened, with those that the given ones name
 */
public record FeResults(
        List<String> formats,
        Points points,
        Elements elements,
        List<LoadStep> steps,
        List<Mode> modes,
        List<NamedSet> sets,
        List<Restraint> restraints,
        Optional<Sectors> sectors,
        boolean mayYield,
        List<Unit> units,
        List<Unit> labelledUnits,
        List<Diagnostic> diagnostics,
        Map<Path, String> stamps) {
    /** Joins the files by node number, and puts their steps in order. Raises a BadInputException at the first fault. */
    public static FeResults read(List<Path> files, Map<String, String> options) {
        Map<Boolean, List<Map.Entry<Path, ResultReader>>> byDeck = files.stream()
                .map(file -> Map.entry(file, Readers.of(file)))
                .collect(Collectors.partitioningBy(
                        each -> each.getValue() instanceof SolverReader own && own.readsDecks()));
        if (byDeck.get(true).size() > 1) {
            throw new BadInputException(
                    byDeck.get(true).get(1).getKey().toString(),
                    0,
                    "is a second input deck; give only the main one, whose included files are read with it");
        }
        Collector collector = new Collector(options, byDeck.get(false).size() > 1);
        Stream.concat(byDeck.get(true).stream(), byDeck.get(false).stream())
                .forEach(each -> collector.read(each.getKey(), each.getValue()));
        return collector.finish();
    }

    /** Whether no file has changed since it was opened. */
    public boolean areCurrent() {
        return stamps.entrySet().stream().allMatch(each -> each.getValue().equals(FileStamp.of(each.getKey())));
    }

    /** 1 if the elements are rings about y, as in every solver that has them; otherwise negative. */
    public int axis() {
        return elements.anyIs(Element.Kind.AXISYMMETRIC) ? 1 : -1;
    }
}
