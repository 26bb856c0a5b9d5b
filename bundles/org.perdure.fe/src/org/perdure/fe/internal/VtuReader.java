package org.perdure.fe.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.SolverReader;
import org.perdure.fe.results.StoredStep;
import org.perdure.numerics.units.Figures;

/** VTK's XML files of an unstructured grid: whole, in pieces (.pvtu), or as a series in time (.pvd). */
public final class VtuReader implements SolverReader {
    @Override
    public String format() {
        return "VTU";
    }

    @Override
    public boolean recognises(String start) {
        return start.contains("<VTKFile");
    }

    @Override
    public void collect(Path file, Collector into) throws IOException {
        Map<Double, List<Path>> series = new VtuDocument(file, into)
                .readInto(
                        new VtkGrid(into, VtkGrid.Purpose.ALL), "UnstructuredGrid", "PUnstructuredGrid", "Collection");
        if (series.isEmpty()) {
            return;
        }
        VtkGrid last = read(series.get(Collections.max(series.keySet())), VtkGrid.Purpose.MESH, into);
        series.forEach((time, parts) -> into.addLoad(into.later(new StoredStep(
                "time " + Figures.of(time, 7),
                time,
                last.hasStresses(),
                last.hasTemperatures(),
                () -> read(parts, VtkGrid.Purpose.VALUES, into)))));
    }

    private static VtkGrid read(List<Path> parts, VtkGrid.Purpose purpose, Collector sink) {
        VtkGrid grid = new VtkGrid(sink, purpose);
        parts.forEach(part -> sink.within(
                part, () -> new VtuDocument(part, sink).readInto(grid, "UnstructuredGrid", "PUnstructuredGrid")));
        return grid;
    }
}
