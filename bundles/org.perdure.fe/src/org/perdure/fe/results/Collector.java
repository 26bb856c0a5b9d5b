package org.perdure.fe.results;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.perdure.api.Diagnostic;
import org.perdure.fe.ElementType;
import org.perdure.fe.ResultReader;
import org.perdure.fe.ResultSink;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;
import org.perdure.numerics.units.Dimension;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Unit;

/** Gathers what the readers find, and checks that it fits together. */
final class Collector implements ResultSink {
    private static final int MOST_POINTS = 50_000_000;

    private static final int MOST_STEPS = 10_000;

    private final Map<String, String> options;
    private final boolean severalFiles;
    private final Set<String> formats = new LinkedHashSet<>();
    private final Points points = new Points();
    private final Elements elements = new Elements();
    private final List<LoadStep> steps = new ArrayList<>();
    private final Map<String, LoadStep> stepsOfFile = new HashMap<>();
    private final Map<Dimension, Unit> units = new LinkedHashMap<>();
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    /** For each node that an element names before it is placed, the line of that element. */
    private final Map<Integer, Integer> awaited = new LinkedHashMap<>();

    private Path file;
    private int line;
    private boolean meshKnown;
    private LoadStep step;

    Collector(Map<String, String> options, boolean severalFiles) {
        this.options = options;
        this.severalFiles = severalFiles;
    }

    void read(Path next, ResultReader reader) {
        file = next;
        line = 0;
        step = null;
        stepsOfFile.clear();
        meshKnown = elements.count() > 0;
        try {
            formats.add(reader.format());
            reader.read(file, this);
        } catch (EOFException cut) {
            throw refusal("the file ends too early; it may be cut off");
        } catch (IOException fault) {
            throw FileAccess.unreadable(file, fault);
        } catch (OutOfMemoryError full) {
            steps.clear();
            stepsOfFile.clear();
            throw refusal("the results do not fit in memory; " + BadInputException.MORE_MEMORY);
        }
        if (!awaited.isEmpty()) {
            Map.Entry<Integer, Integer> missing = awaited.entrySet().iterator().next();
            at(missing.getValue());
            throw refusal("an element has node " + points.number(missing.getKey()) + ", which the file does not place");
        }
        at(0);
    }

    FeResults finish() {
        require(points.count() > 0, "holds no nodes and no nodal results");
        long outside = IntStream.range(0, points.count())
                .filter(point -> points.owner(point) == point && !points.isInModel(point))
                .count();
        if (outside > 0) {
            note("Results for " + Figures.count(outside) + " nodes that have no coordinates are left out.");
        }
        if (points.count() > points.nodes() + outside) {
            note("Some nodes have several stresses, from their elements or faces; each of them counts.");
        }
        return new FeResults(
                List.copyOf(formats), points, elements, steps, List.copyOf(units.values()), List.copyOf(diagnostics));
    }

    private void require(boolean valid, String cause) {
        if (!valid) {
            throw refusal(cause);
        }
    }

    private int point(long node, String side) {
        if (points.count() >= MOST_POINTS) {
            throw refusal("a model may have at most " + Figures.count(MOST_POINTS) + " nodes");
        }
        return points.of(node, side);
    }

    @Override
    public void at(int present) {
        line = present;
    }

    @Override
    public void node(long number, double[] coordinates) {
        if (!Double.isFinite(coordinates[0] + coordinates[1] + coordinates[2])) {
            throw refusal("a coordinate of node " + number + " is not a number");
        }
        int point = point(number, "");
        if (!points.place(point, coordinates)) {
            throw refusal("node " + number + " already lies elsewhere; all nodes need numbers of their own");
        }
        awaited.remove(point);
    }

    /** Later files of a series repeat the mesh. */
    @Override
    public void element(ElementType type, long[] nodes) {
        if (meshKnown) {
            return;
        }
        int[] own = new int[type.nodes()];
        for (int k = 0; k < own.length; k++) {
            own[k] = point(nodes[k], "");
            if (!points.hasCoordinates() || !points.isInModel(own[k])) {
                awaited.putIfAbsent(own[k], line);
            }
        }
        elements.add(type, own);
    }

    @Override
    public void step(String name) {
        step = stepsOfFile.computeIfAbsent(name, key -> {
            require(steps.size() < MOST_STEPS, "results may have at most 10,000 steps");
            steps.add(new LoadStep(severalFiles ? file.getFileName() + ": " + name : name));
            return steps.get(steps.size() - 1);
        });
    }

    @Override
    public void time(double time) {
        present().setTime(time);
    }

    private LoadStep present() {
        if (step == null) {
            step("step 1");
        }
        return step;
    }

    @Override
    public void stress(long node, String side, double[] tensor) {
        int missing = 0;
        int finite = 0;
        for (double component : tensor) {
            missing += Double.isNaN(component) ? 1 : 0;
            finite += Float.isFinite((float) component) ? 1 : 0;
        }
        if (missing == tensor.length) {
            return;
        }
        if (finite < tensor.length) {
            throw refusal("a stress of node " + node + " is not a finite number");
        }
        if (!present().putStress(point(node, side), points.count(), tensor)) {
            throw refusal("node " + node + " already has another stress in " + step.name()
                    + "; in a table, a column such as step or element must tell the two apart");
        }
    }

    @Override
    public void temperature(long node, double value) {
        if (Float.isInfinite((float) value)) {
            throw refusal("the temperature of node " + node + " is not a finite number");
        }
        if (!Double.isNaN(value)) {
            // The elements about a node may each extrapolate a slightly different one.
            require(
                    !(Math.abs(present().temperature(point(node, "")) - value) > 5 + 0.02 * Math.abs(value)),
                    "node " + node
                            + " already has another temperature; where parts share node numbers, report one at a time");
            present().putTemperature(point(node, ""), points.count(), value);
        }
    }

    @Override
    public void unit(Unit unit) {
        Unit known = units.computeIfAbsent(unit.dimension(), key -> unit);
        require(
                Math.abs(known.toSi(1) / unit.toSi(1) - 1) < 1e-9,
                "some values are in " + known.symbol() + " and others in " + unit.symbol() + "; use one of them");
    }

    @Override
    public void note(String sentence) {
        warn(Diagnostic.note("results-file", sentence));
    }

    @Override
    public void warn(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    @Override
    public Optional<String> option(String key) {
        return Optional.ofNullable(options.get(key));
    }

    @Override
    public RuntimeException refusal(String cause) {
        return new BadInputException(file.toString(), line, cause);
    }
}
