package org.perdure.study.part;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.fe.geometry.BodyPoints;
import org.perdure.fe.geometry.Stencil;
import org.perdure.fe.geometry.StressField;
import org.perdure.fe.results.LoadStep;
import org.perdure.fe.results.Mode;
import org.perdure.fe.results.Points;
import org.perdure.fe.results.StepValues;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;

/** One mode of a body's results at the file's own scale, in SI units. Each list has its part in phase and, if it travels, the one a quarter of a cycle later. */
public final class ModeShape {
    /** Over half a period, which finds a travelling mode's peak within 0.1 %. */
    private static final int PHASES = 36;

    private final Body body;
    private final BodyPoints bodyPoints;
    private final Mode mode;
    private final List<LoadStep> parts;
    private final List<StressField> stresses;
    private final Map<Object, Object> kept = new HashMap<>();

    /** A material's constants, for a file that has no strains. */
    public record Elasticity(double modulus, double poissonRatio) {
        Tensor strain(Tensor stress) {
            return stress.times((1 + poissonRatio) / modulus)
                    .plus(-poissonRatio * stress.trace() / modulus, new Tensor(1, 1, 1, 0, 0, 0));
        }
    }

    ModeShape(Body body, BodyPoints bodyPoints, Mode mode) {
        this.body = body;
        this.bodyPoints = bodyPoints;
        this.mode = mode;
        parts = Stream.concat(Stream.of(mode.inPhase()), mode.quadrature().stream())
                .toList();
        stresses = fields(
                body.options().stressUnit().factor(), body.options().isAveraged() ? this::averaged : values -> values);
    }

    private StepValues averaged(StepValues values) {
        return values.averaged(body.results().points(), body.results().elements());
    }

    private List<StressField> fields(double factor, UnaryOperator<StepValues> reading) {
        List<StressField> fields = parts.stream()
                .map(part -> new StressField(body.frame(), Map.of(part, factor), step -> reading.apply(step.values())))
                .toList();
        fields.forEach(field -> field.fillMidSides(bodyPoints));
        return fields;
    }

    /** A solve binds its study many times. */
    @SuppressWarnings("unchecked")
    private synchronized <T> T remember(Object key, Supplier<T> maker) {
        if (!kept.containsKey(key)) {
            kept.put(key, maker.get());
        }
        return (T) kept.get(key);
    }

    public Mode mode() {
        return mode;
    }

    public List<StressField> stresses() {
        return stresses;
    }

    public List<Diagnostic> diagnostics() {
        return remember(
                "diagnostics",
                () -> parts.stream()
                        .flatMap(part -> part.values().diagnostics().stream())
                        .toList());
    }

    public boolean hasStress(int point) {
        return stresses.stream().allMatch(field -> field.has(point));
    }

    /** The greatest amplitude of von Mises's stress outside some regions. */
    public double peakStress(List<Region> leftOut) {
        return peak("stress", stresses, Tensor::vonMises, leftOut);
    }

    private double peak(Object key, List<StressField> fields, ToDoubleFunction<Tensor> size, List<Region> leftOut) {
        return remember(
                List.of(key, leftOut.stream().map(Region::name).toList()),
                () -> new Zone(List.of(), leftOut, List.of(), -1)
                        .points(body)
                        .filter(point -> fields.stream().allMatch(field -> field.has(point)))
                        .mapToDouble(point -> inAnyPhase(fields, Stencil.at(point), size))
                        .max()
                        .orElse(0));
    }

    private static double inAnyPhase(List<StressField> fields, Stencil place, ToDoubleFunction<Tensor> size) {
        Tensor first = fields.get(0).at(place);
        if (fields.size() == 1) {
            return size.applyAsDouble(first);
        }
        Tensor second = fields.get(1).at(place);
        return IntStream.range(0, PHASES)
                .mapToDouble(k -> Math.PI * k / PHASES)
                .map(angle -> size.applyAsDouble(first.times(Math.cos(angle)).plus(Math.sin(angle), second)))
                .max()
                .orElseThrow();
    }

    /** The elements about a node are averaged, since the greatest of their strains would scale the mode too low. */
    private List<StressField> strains() {
        return remember("strains", () -> fields(1, values -> averaged(values.strainsAsStresses())));
    }

    public boolean hasStrainsAt(Stencil place) {
        return strains().stream()
                .allMatch(field -> Double.isFinite(field.at(place).trace()));
    }

    private List<StressField> sourceOfStrain(Optional<Elasticity> material) {
        return material.isEmpty()
                ? strains()
                : remember("means", () -> fields(body.options().stressUnit().factor(), this::averaged));
    }

    /** The amplitude along a direction: from the stress with a material's constants, and else the file's own. */
    public double strain(Stencil place, Vector direction, Optional<Elasticity> material) {
        return amplitude(sourceOfStrain(material).stream()
                .map(field -> field.at(place))
                .mapToDouble(tensor ->
                        material.map(own -> own.strain(tensor)).orElse(tensor).normal(direction)));
    }

    /** The greatest principal strain outside some regions, likewise. */
    public double peakStrain(Optional<Elasticity> material, List<Region> leftOut) {
        return peak(
                material,
                sourceOfStrain(material),
                tensor -> material.map(own -> own.strain(tensor))
                        .orElse(tensor)
                        .principal()
                        .magnitude(),
                leftOut);
    }

    private static double amplitude(DoubleStream parts) {
        return parts.reduce(0, Math::hypot);
    }

    /** Three values for each point; NaN where the file has none. */
    private List<float[]> displacements() {
        return remember(
                "displacements",
                () -> parts.stream()
                        .map(LoadStep::values)
                        .map(values -> {
                            Points points = body.results().points();
                            float[] all = new float[3 * points.count()];
                            Arrays.fill(all, Float.NaN);
                            IntStream.range(0, points.count())
                                    .forEach(point -> values.displacement(points.owner(point))
                                            .map(way -> body.frame()
                                                    .directionAt(body.frame().inFile(point), way)
                                                    .times(body.options().metres()))
                                            .ifPresent(way -> IntStream.range(0, 3)
                                                    .forEach(axis -> all[3 * point + axis] = (float) way.get(axis))));
                            return all;
                        })
                        .toList());
    }

    /** The amplitude along a direction; NaN if the file has no displacements there. */
    public double displacement(Stencil place, Vector direction) {
        return amplitude(displacements().stream()
                .mapToDouble(values -> IntStream.range(0, 3)
                        .mapToDouble(axis -> direction.get(axis) * place.value(values, 3, axis))
                        .sum()));
    }

    /** The greatest of any point, in any direction and phase. */
    public double peakDisplacement() {
        return remember(
                "displacement",
                () -> body.points()
                        .mapToDouble(point -> {
                            List<Vector> ways = displacements().stream()
                                    .map(values ->
                                            new Vector(values[3 * point], values[3 * point + 1], values[3 * point + 2]))
                                    .toList();
                            Vector first = ways.get(0);
                            Vector second = ways.size() > 1 ? ways.get(1) : Vector.ZERO;
                            double mean = (first.dot(first) + second.dot(second)) / 2;
                            return Math.sqrt(mean + Math.hypot(first.dot(first) - mean, first.dot(second)));
                        })
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0));
    }
}
