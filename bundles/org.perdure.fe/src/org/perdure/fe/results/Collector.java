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
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.perdure.api.Diagnostic;
import org.perdure.fe.ElementType;
import org.perdure.fe.ResultReader;
import org.perdure.fe.ResultSink;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;
import org.perdure.io.FileStamp;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Dimension;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Unit;

/** Gathers what the readers find, and checks that it fits together. It stays with the results, to read their steps later. */
public final class Collector implements ResultSink {
    private static final int MOST_STEPS = 10_000;

    private final Map<String, String> options;
    private final boolean severalFiles;
    private final Set<String> formats = new LinkedHashSet<>();
    private final MeshCollector mesh = new MeshCollector(this, () -> this.line);
    private final Points points = mesh.points();
    private final List<LoadStep> steps = new ArrayList<>();
    private final List<Mode> modes = new ArrayList<>();
    private final List<LoadStep> stored = new ArrayList<>();
    private final Map<String, LoadStep> stepsOfFile = new HashMap<>();
    private final Map<Dimension, Unit> units = new LinkedHashMap<>();
    private final Set<Unit> labelledUnits = new LinkedHashSet<>();
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    private final Map<Class<?>, Object> shared = new HashMap<>();
    private final Map<Path, String> stamps = new LinkedHashMap<>();
    private Path file;
    private Path deck;
    private volatile int line;
    private volatile boolean mayYield;
    private LoadStep step;
    private StepValues values;
    /** From then on no point is added. */
    private volatile boolean isFinished;

    /** Several files of results have their names in those of their steps. */
    Collector(Map<String, String> options, boolean severalFiles) {
        this.options = options;
        this.severalFiles = severalFiles;
    }

    void read(Path next, ResultReader reader) {
        step = null;
        values = null;
        stepsOfFile.clear();
        mesh.beginFile();
        formats.add(reader.format());
        deck = reader instanceof SolverReader own && own.readsDecks() ? next : deck;
        file = next;
        within(next, () -> reader.read(next, this));
        mesh.endFile();
        at(0);
    }

    /** Reads a file, or one that it names. Refusals name that one meanwhile. */
    public void within(Path other, StoredStep.Content reading) {
        Path outer = file;
        int outerLine = line;
        file = other;
        line = 0;
        try {
            require(
                    stamps.computeIfAbsent(other, FileStamp::of).equals(FileStamp.of(other)),
                    "has changed since it was opened; run the study again");
            reading.read();
        } catch (EOFException cut) {
            throw refusal("the file ends too early; it may be cut off");
        } catch (IOException fault) {
            throw FileAccess.unreadable(other, fault);
        } catch (OutOfMemoryError full) {
            values = null;
            step = null;
            stepsOfFile.clear();
            steps.clear();
            throw refusal("the results do not fit in memory; " + BadInputException.MORE_MEMORY);
        }
        file = outer;
        line = outerLine;
    }

    FeResults finish() {
        if (!mesh.hasElements()) {
            stored.forEach(LoadStep::hold);
        }
        require(points.count() > 0, "holds no nodes and no nodal results");
        mesh.makeExpectedPoints();
        int[] outside = IntStream.range(0, points.count())
                .filter(point -> points.owner(point) == point && !points.isInModel(point))
                .toArray();
        if (outside.length > 0) {
            IntStream.of(outside).forEach(point -> checkAgainstDeck(points.number(point)));
            note("Results for " + Figures.count(outside.length) + " nodes that have no coordinates are left out.");
        }
        if (IntStream.range(0, points.count())
                .anyMatch(point -> points.owner(point) != point && points.isInModel(point))) {
            note("Some nodes have several stresses, from their elements or faces; each of them counts.");
        }
        isFinished = true;
        return new FeResults(
                List.copyOf(formats),
                points,
                mesh.elements(),
                List.copyOf(steps),
                List.copyOf(modes),
                mesh.finishSets(),
                mesh.restraints(),
                mesh.sectors(),
                mayYield,
                List.copyOf(units.values()),
                List.copyOf(labelledUnits),
                List.copyOf(diagnostics),
                Map.copyOf(stamps));
    }

    private void checkAgainstDeck(long strayNode) {
        if (deck != null && !mesh.isPassedOver(strayNode)) {
            throw refusal("has results at node " + strayNode + ", which is not in " + deck.getFileName()
                    + "; give the deck that these results come from");
        }
    }

    private void require(boolean valid, String cause) {
        if (!valid) {
            throw refusal(cause);
        }
    }

    public MeshCollector mesh() {
        return mesh;
    }

    /** What the reader of a deck leaves for the readers of its results. */
    public <T> Optional<T> shared(Class<T> type) {
        return Optional.ofNullable(type.cast(shared.get(type)));
    }

    public void share(Object knowledge) {
        shared.put(knowledge.getClass(), knowledge);
    }

    @Override
    public void at(int present) {
        line = present;
    }

    @Override
    public void node(long number, double[] coordinates) {
        mesh.node(number, new Vector(coordinates[0], coordinates[1], coordinates[2]));
    }

    @Override
    public void element(ElementType type, long[] nodes) {
        mesh.element(Element.of(mesh.elements().count() + 1L, type, nodes));
    }

    @Override
    public void nodeSet(String name, long[] nodes) {
        mesh.addToSet(name, false, LongStream.of(nodes));
    }

    private String named(String name) {
        return severalFiles ? file.getFileName() + ": " + name : name;
    }

    @Override
    public void step(String name) {
        begin(name, this::addLoad);
    }

    /** Makes a step the present one. If it is new, the taker adds it as a load or in a mode. */
    public void begin(String name, Consumer<LoadStep> taker) {
        step = stepsOfFile.get(name);
        if (step == null) {
            step = new LoadStep(named(name), new StepValues());
            stepsOfFile.put(name, step);
            taker.accept(step);
        }
        values = step.values();
    }

    /** Gives a step that is read when it is needed. It is yet to be added, as a load or in a mode. */
    public LoadStep later(StoredStep index) {
        Path source = file;
        stored.add(new LoadStep(named(index.name()), index, own -> readStored(source, own)));
        return stored.get(stored.size() - 1);
    }

    private synchronized StepValues readStored(Path source, StoredStep index) {
        StepValues read = new StepValues();
        values = read;
        within(source, index.content());
        values = null;
        return read;
    }

    public void addLoad(LoadStep load) {
        require(steps.size() < MOST_STEPS, "results may have at most 10,000 steps");
        steps.add(load);
    }

    public void addMode(Mode mode) {
        require(modes.size() < MOST_STEPS, "results may have at most 10,000 modes");
        modes.add(mode);
    }

    @Override
    public void time(double time) {
        present();
        step.setTime(time);
    }

    private StepValues present() {
        if (values == null) {
            step("step 1");
        }
        return values;
    }

    /** A node's own point; none for one that a finished mesh lacks. */
    private int owner(long node) {
        int owner = isFinished ? points.find(node) : mesh.point(node);
        if (owner == Points.NONE) {
            checkAgainstDeck(node);
            note("Results for nodes that have no coordinates are left out.");
        }
        return owner;
    }

    private boolean isGiven(long node, Tensor tensor) {
        return StepValues.isGiven(
                tensor, () -> refusal("a stress or strain of node " + node + " is not a finite number"));
    }

    @Override
    public void stress(long node, String side, double[] tensor) {
        stress(node, side, Tensor.of(k -> tensor[k]));
    }

    public void stress(long node, String side, Tensor stress) {
        int owner = isGiven(node, stress) ? owner(node) : Points.NONE;
        if (owner != Points.NONE
                && !present()
                        .putStress(
                                side.isEmpty() ? owner : mesh.point(owner, points.side(side), 0),
                                points.count(),
                                stress)) {
            throw refusal(
                    "node " + node
                            + " already has another stress in this step; in a table, a column such as step or element must tell the two apart");
        }
    }

    /** The stress that one element has at a node. The layer counts from the bottom, or is {@link Element#THROUGHOUT}. */
    public void elementStress(long element, int layer, long node, Tensor stress) {
        if (isGiven(node, stress)) {
            eachPoint(element, layer, node, point -> present().putStress(point, points.count(), stress));
        }
    }

    /** The same for the strain of a mode, as a tensor. */
    public void elementStrain(long element, int layer, long node, Tensor strain) {
        if (isGiven(node, strain)) {
            eachPoint(element, layer, node, point -> present().putStrain(point, points.count(), strain));
        }
    }

    private void eachPoint(long number, int layer, long node, IntConsumer taker) {
        if (!mesh.hasElements()) {
            taker.accept(mesh.point(mesh.point(node), points.side("element " + number), Math.max(layer, 0)));
            return;
        }
        Elements elements = mesh.elements();
        int element = elements.indexOf(number);
        int owner = points.find(node);
        if (element < 0 || !elements.has(element, owner)) {
            throw refusal("has a result of element " + number + " at node " + node
                    + ", but the mesh has no such element there; give files of one and the same mesh");
        }
        for (int each = Math.max(layer, 0);
                each < (layer == Element.THROUGHOUT ? elements.layers(element) : layer + 1);
                each++) {
            int point = isFinished ? points.find(owner, element, each) : mesh.point(owner, element, each);
            if (point == Points.NONE) {
                throw refusal(
                        "element " + number + " has more stresses in this step than in another; write all steps alike");
            }
            taker.accept(point);
        }
    }

    public void strain(long node, Tensor strain) {
        if (isGiven(node, strain) && mesh.hasNode(node)) {
            present().putStrain(points.find(node), points.count(), strain);
        }
    }

    public void displacement(long node, Vector way) {
        require(Float.isFinite((float) way.length()), "a displacement is not a finite number");
        if (points.find(node) != Points.NONE) {
            present().putDisplacement(points.find(node), points.count(), way);
        }
    }

    /** Takes those of the present step. */
    public ElementForces nodalForces() {
        return new ElementForces(present(), mesh);
    }

    /** A node's plastic or creep strain in the present step, by any measure. */
    public void inelasticStrain(long node, double strain) {
        if (points.find(node) != Points.NONE) {
            present().putInelastic(points.find(node), strain);
        }
    }

    /** Says that a material of the model can yield or creep. */
    public void mayYield() {
        mayYield = true;
    }

    @Override
    public void temperature(long node, double value) {
        if (Float.isInfinite((float) value)) {
            throw refusal("the temperature of node " + node + " is not a finite number");
        }
        int owner = Double.isNaN(value) ? Points.NONE : owner(node);
        if (owner != Points.NONE) {
            // The elements about a node may each extrapolate a slightly different one.
            if (!mesh.hasElements() && Math.abs(present().temperature(owner) - value) > 5 + 0.02 * Math.abs(value)) {
                throw refusal("node " + node
                        + " already has another temperature; where parts share node numbers, report one at a time");
            }
            present().putTemperature(owner, points.count(), value);
        }
    }

    @Override
    public void unit(Unit unit) {
        Unit known = units.computeIfAbsent(unit.dimension(), key -> unit);
        require(
                Math.abs(known.toSi(1) / unit.toSi(1) - 1) < 1e-9,
                "some values are in " + known.symbol() + " and others in " + unit.symbol() + "; use one of them");
    }

    /** A unit that the analyst named to the solver, which did not use it. A study may overrule it. */
    public void labelledUnit(Unit unit) {
        labelledUnits.add(unit);
    }

    @Override
    public void note(String sentence) {
        warn(Diagnostic.note("results-file", sentence));
    }

    @Override
    public void warn(Diagnostic diagnostic) {
        if (isFinished) {
            values.warn(diagnostic);
        } else {
            diagnostics.add(diagnostic);
        }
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
