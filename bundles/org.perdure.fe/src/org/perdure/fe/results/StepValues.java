package org.perdure.fe.results;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perdure.api.Diagnostic;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;

/** The results of one step, by point, in the global axes. Single precision holds all the digits that solvers write. */
public final class StepValues {
    private static final double ROUNDING = 1e-7;

    private final Field stresses = new Field(6);
    private final Field strains = new Field(6);
    private final Field temperatures = new Field(1);
    private final Field displacements = new Field(3);
    /** By the places that {@link Elements#placeOf} gives. */
    private final Field nodalForces = new Field(6);

    private final BitSet yielded = new BitSet();
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

    private boolean showsYielding;

    private static final class Field {
        private final int width;
        private float[] values = new float[0];

        Field(int width) {
            this.width = width;
        }

        boolean has(int point) {
            return width * (point + 1) <= values.length && !Float.isNaN(values[width * point]);
        }

        double get(int point, int index) {
            return has(point) ? values[width * point + index] : Double.NaN;
        }

        Tensor tensor(int point) {
            int k = width * point;
            return new Tensor(values[k], values[k + 1], values[k + 2], values[k + 3], values[k + 4], values[k + 5]);
        }

        /** It first takes the room for as many points as there are. */
        void put(int point, int points, IntToDoubleFunction parts) {
            int had = values.length;
            if (width * (point + 1) > had) {
                values = Arrays.copyOf(values, width * (had == 0 ? points : point + point / 2 + 1));
                Arrays.fill(values, had, values.length, Float.NaN);
            }
            for (int k = 0; k < width; k++) {
                values[width * point + k] = (float) parts.applyAsDouble(k);
            }
        }
    }

    StepValues() {}

    /** A tensor has no number at all, or is finite throughout; any other is refused. */
    static boolean isGiven(Tensor tensor, Supplier<RuntimeException> refusal) {
        int missing = 0;
        int finite = 0;
        for (int k = 0; k < Tensor.COMPONENTS.size(); k++) {
            missing += Double.isNaN(tensor.component(k)) ? 1 : 0;
            finite += Float.isFinite((float) tensor.component(k)) ? 1 : 0;
        }
        if (missing < Tensor.COMPONENTS.size() && finite < Tensor.COMPONENTS.size()) {
            throw refusal.get();
        }
        return missing == 0;
    }

    /** Tells whether it agrees with any stress that the point had. Of two, the one with the greater von Mises stress stays. */
    boolean putStress(int point, int points, Tensor stress) {
        if (!hasStress(point)) {
            stresses.put(point, points, stress::component);
            return true;
        }
        Tensor had = stress(point);
        if (stress.vonMises() > had.vonMises()) {
            stresses.put(point, points, stress::component);
        }
        return IntStream.range(0, 6)
                .allMatch(k -> Float.compare((float) had.component(k), (float) stress.component(k)) == 0);
    }

    void putStrain(int point, int points, Tensor strain) {
        strains.put(point, points, strain::component);
    }

    /** Of several, the highest counts. */
    void putTemperature(int point, int points, double value) {
        if (!(temperature(point) > value)) {
            temperatures.put(point, points, any -> value);
        }
    }

    void putDisplacement(int point, int points, Vector way) {
        displacements.put(point, points, way::get);
    }

    void putNodalForce(int place, int places, NodalForce force) {
        nodalForces.put(place, places, force::component);
    }

    boolean hasNodalForces() {
        return nodalForces.values.length > 0;
    }

    /** That of a node on one of its elements; NaN if it is not known. */
    public NodalForce nodalForce(Elements elements, int element, int node) {
        int place = elements.placeOf(element, node);
        IntFunction<Vector> part = k ->
                new Vector(nodalForces.get(place, k), nodalForces.get(place, k + 1), nodalForces.get(place, k + 2));
        return new NodalForce(part.apply(0), part.apply(3));
    }

    void putInelastic(int point, double strain) {
        showsYielding = true;
        if (Math.abs(strain) > ROUNDING) {
            yielded.set(point);
        }
    }

    /** Whether the file has the plastic or creep strain. */
    public boolean showsYielding() {
        return showsYielding;
    }

    void warn(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    /** The same stresses, with each one of a solid or plane element replaced by the mean of those of its material at its node. */
    public StepValues averaged(Points points, Elements elements) {
        StepValues means = new StepValues();
        means.stresses.values = stresses.values.clone();
        for (int owner = 0; owner < points.count(); owner++) {
            if (points.owner(owner) == owner) {
                points.atNode(owner)
                        .filter(point -> hasStress(point)
                                && points.element(point) != Points.NONE
                                && elements.layers(points.element(point)) == 1)
                        .boxed()
                        .collect(Collectors.groupingBy(point -> elements.material(points.element(point))))
                        .values()
                        .forEach(alike -> {
                            Tensor mean = alike.stream()
                                    .map(this::stress)
                                    .reduce(Tensor.ZERO, (sum, more) -> sum.plus(1, more))
                                    .times(1.0 / alike.size());
                            alike.forEach(point -> means.stresses.put(point, points.count(), mean::component));
                        });
            }
        }
        return means;
    }

    /** A mode's strains in the place of the stresses, so that they can be made into a field. */
    public StepValues strainsAsStresses() {
        StepValues other = new StepValues();
        other.stresses.values = strains.values;
        return other;
    }

    public boolean hasStress(int point) {
        return stresses.has(point);
    }

    boolean hasStresses() {
        return stresses.values.length > 0;
    }

    boolean hasTemperatures() {
        return temperatures.values.length > 0;
    }

    /** Of a point that has one. */
    public Tensor stress(int point) {
        return stresses.tensor(point);
    }

    /** Only a mode has strains. Their shears are those of the tensor: half of the engineer's. */
    public Optional<Tensor> strain(int point) {
        return strains.has(point) ? Optional.of(strains.tensor(point)) : Optional.empty();
    }

    /** At a node's own point. Only a mode has displacements. */
    public Optional<Vector> displacement(int point) {
        return displacements.has(point)
                ? Optional.of(new Vector(
                        displacements.get(point, 0), displacements.get(point, 1), displacements.get(point, 2)))
                : Optional.empty();
    }

    /** At a node's own point; NaN if it has none. */
    public double temperature(int point) {
        return temperatures.get(point, 0);
    }

    /** The own points of the nodes that have yielded or crept. */
    public IntStream yielded() {
        return yielded.stream();
    }

    /** What was met when this step was read. */
    public List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }
}
