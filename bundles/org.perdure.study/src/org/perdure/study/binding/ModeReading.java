package org.perdure.study.binding;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.fe.geometry.Boundary;
import org.perdure.fe.geometry.Stencil;
import org.perdure.model.Component;
import org.perdure.model.Constant;
import org.perdure.model.ModelPackage;
import org.perdure.model.Probe;
import org.perdure.model.PropertyHolder;
import org.perdure.model.ResultsRegion;
import org.perdure.model.StrainGauge;
import org.perdure.model.Value;
import org.perdure.model.notation.Names;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.study.part.Body;
import org.perdure.study.part.ModeShape;
import org.perdure.study.part.Region;
import org.perdure.study.reading.Operand;
import org.perdure.study.reading.Problems;

/** Finds what a gauge or a probe reads of a mode, at the file's own scale. */
record ModeReading(Body body, ModeShape shape, List<Region> leftOut, ColumnBinder binder) {
    /** Over the model's extent: how far a typed point may lie from its place. */
    private static final double NEAR = 0.005;

    /** The sine of the angle by which a gauge's direction may leave the surface. */
    private static final double TILT = 0.5;

    /** Below these shares of the mode's greatest value, a reading is sensitive to its place, and useless. */
    private static final double POOR = 0.2;

    private static final double BLIND = 1e-3;

    /** The visibility is the value over the greatest on the model. */
    record Seen(double value, double visibility) {}

    private Problems problems() {
        return binder.reading().problems();
    }

    private Vector vector(List<Constant> written) {
        List<Double> parts = binder.reading().literals().numbers(written);
        return new Vector(parts.get(0), parts.get(1), parts.get(2));
    }

    private Optional<Vector> direction(List<Constant> written, Vector point) {
        Vector own = body.frame().directionAt(point, vector(written));
        if (!(own.length() > 0)) {
            problems().add(written.get(0), "a direction cannot be all zeros");
            return Optional.empty();
        }
        return Optional.of(own.unit());
    }

    private String words(Vector place) {
        Unit unit = Measure.LENGTH.unit(binder.reading().units());
        Vector inFile = body.frame().toFile(place);
        return IntStream.range(0, 3)
                .mapToObj(axis -> Figures.of(
                                Math.abs(inFile.get(axis)) < body.frame().tolerance()
                                        ? 0
                                        : unit.fromSi(inFile.get(axis)),
                                5)
                        + " " + unit)
                .collect(Collectors.joining(", ", "[", "]"));
    }

    /** Reports what is wrong, and then gives nothing. */
    Optional<Seen> of(StrainGauge gauge, String name) {
        if (body.lackOfGeometry().isPresent()) {
            problems()
                    .add(
                            gauge,
                            "a gauge needs the model's surface, but "
                                    + body.lackOfGeometry().orElseThrow() + "; give a probe or the peak_stress");
            return Optional.empty();
        }
        Vector typed = body.frame().placeOf(vector(gauge.getPoint()));
        Boundary.Foot foot = body.boundary().footOf(typed);
        Optional<Stencil> place = body.mesh()
                .stencilAt(foot.point())
                .filter(any ->
                        foot.point().minus(typed).length() <= NEAR * body.mesh().extent());
        if (place.isEmpty()) {
            problems()
                    .add(
                            gauge,
                            ModelPackage.Literals.STRAIN_GAUGE__POINT,
                            "must lie on the model's own surface, whose nearest point is " + words(foot.point()));
            return Optional.empty();
        }
        Optional<Vector> direction = direction(gauge.getDirection(), vector(gauge.getPoint()));
        if (direction.filter(own -> Math.abs(own.dot(foot.inward())) > TILT).isPresent()) {
            problems()
                    .add(
                            gauge,
                            ModelPackage.Literals.STRAIN_GAUGE__DIRECTION,
                            "must run along the surface, but leaves it at "
                                    + Math.round(Math.toDegrees(Math.asin(
                                            Math.min(Math.abs(direction.get().dot(foot.inward())), 1))))
                                    + " degrees");
            return Optional.empty();
        }
        boolean hasStrains = shape.hasStrainsAt(place.get());
        Optional<ModeShape.Elasticity> material = hasStrains ? Optional.empty() : elasticity(gauge);
        binder.preparation()
                .rules()
                .add("the gauge of " + name + " lies at " + words(foot.point()) + ", and reads "
                        + (hasStrains ? "the results' strain" : "the strain of the results' stress"));
        return direction
                .filter(any -> hasStrains || material.isPresent())
                .map(own -> own.plus(-own.dot(foot.inward()), foot.inward()).unit())
                .flatMap(along -> seen(
                        gauge, name, shape.strain(place.get(), along, material), shape.peakStrain(material, leftOut)));
    }

    /** Of several moduli the greatest counts, since it gives the most stress for a strain. */
    private Optional<ModeShape.Elasticity> elasticity(StrainGauge gauge) {
        Component component = Names.componentOf(binder.scope().assessment());
        Optional<ModeShape.Elasticity> found = Stream.concat(
                        Stream.of(component.getMaterial()),
                        component.getResults().getRegions().stream().map(ResultsRegion::getMaterial))
                .filter(own -> own != null && own.getElasticModulus() != null && own.getPoissonRatio() != null)
                .map(own -> new ModeShape.Elasticity(
                        greatest(own.getElasticModulus(), CommonInputs.ELASTIC_MODULUS),
                        greatest(own.getPoissonRatio(), CommonInputs.POISSON_RATIO)))
                .max(Comparator.comparingDouble(ModeShape.Elasticity::modulus));
        if (found.isEmpty()) {
            problems()
                    .add(
                            gauge,
                            "the results have no strains of this mode, so the material needs the elastic_modulus and the poisson_ratio of the model");
        }
        return found;
    }

    private double greatest(Value value, Input input) {
        return binder.operands()
                .read(value, input.measure(), input.range())
                .map(operand -> operand instanceof Operand.Table table
                        ? DoubleStream.of(table.temperatures())
                                .map(kelvin -> table.at(kelvin, false))
                                .max()
                                .orElseThrow()
                        : Operand.nominal(operand))
                .orElse(1.0);
    }

    /** Likewise. With no mesh it is at the nearest node. */
    Optional<Seen> of(Probe probe, String name) {
        Vector typed = body.frame().placeOf(vector(probe.getPoint()));
        boolean hasMesh = body.lackOfGeometry().isEmpty();
        Vector nearest = !hasMesh
                ? body.frame().place(body.nearestPoint(typed))
                : body.mesh().holds(typed)
                        ? typed
                        : body.boundary().footOf(typed).point();
        Optional<Stencil> place = (hasMesh
                        ? body.mesh().stencilAt(nearest)
                        : Optional.of(Stencil.at(body.nearestPoint(typed))))
                .filter(any -> nearest.minus(typed).length()
                        <= NEAR * (hasMesh ? body.mesh().extent() : typed.length()));
        if (place.isEmpty()) {
            problems()
                    .add(
                            probe,
                            ModelPackage.Literals.PROBE__POINT,
                            "must lie on the model itself, whose nearest point is " + words(nearest));
            return Optional.empty();
        }
        return direction(probe.getDirection(), vector(probe.getPoint()))
                .flatMap(along -> seen(probe, name, shape.displacement(place.get(), along), shape.peakDisplacement()));
    }

    private Optional<Seen> seen(PropertyHolder sensor, String name, double value, double greatest) {
        String what = sensor instanceof Probe ? "displacement" : "strain";
        if (!(value > BLIND * greatest)) {
            problems()
                    .add(
                            sensor,
                            Double.isNaN(value)
                                    ? "the results have no " + what + " of this mode there"
                                    : "reads next to nothing of this mode, and so cannot give its level; choose another place or direction");
            return Optional.empty();
        } else if (value < POOR * greatest) {
            binder.preparation()
                    .diagnostics()
                    .add(
                            Diagnostic.caution(
                                    "mode-poorly-seen",
                                    "The " + (sensor instanceof Probe ? "probe" : "gauge") + " of " + name + " reads "
                                            + Figures.of(100 * value / greatest, 2) + " % of the mode's greatest "
                                            + what
                                            + ", so a small error in its place or in the mode's shape changes the stress a good deal."));
        }
        return Optional.of(new Seen(value, value / greatest));
    }
}
