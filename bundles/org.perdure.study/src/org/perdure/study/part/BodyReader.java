package org.perdure.study.part;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.perdure.fe.geometry.Frame;
import org.perdure.fe.geometry.Stencil;
import org.perdure.fe.results.FeResults;
import org.perdure.io.BadInputException;
import org.perdure.model.Constant;
import org.perdure.model.EveryNode;
import org.perdure.model.Literal;
import org.perdure.model.ModelPackage;
import org.perdure.model.Results;
import org.perdure.model.Value;
import org.perdure.model.notation.Key;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Scalars;
import org.perdure.model.validation.Literals;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.study.reading.FileOptions;
import org.perdure.study.reading.Reading;

/** Reads a component's {@code results}. */
public final class BodyReader {

    /** The factors on the mechanical, the thermal and the residual stress. */
    public static final List<Key> SCATTERS = Stream.of(
                    ModelPackage.Literals.RESULTS__SCATTER,
                    ModelPackage.Literals.RESULTS__THERMAL_SCATTER,
                    ModelPackage.Literals.RESULTS__RESIDUAL_SCATTER)
            .map(Key::of)
            .toList();

    private final Results written;
    private final Reading reading;
    private final Literals literals;
    private final List<String> rules = new ArrayList<>();

    private BodyReader(Results written, Reading reading) {
        this.written = written;
        this.reading = reading;
        literals = reading.literals();
    }

    /** Reports what is wrong, and then gives nothing. */
    public static Optional<Body> read(Results results, Reading reading) {
        int before = reading.problems().count();
        if (!reading.isSound(results)) {
            return Optional.empty();
        }
        BodyReader reader = new BodyReader(results, reading);
        try {
            return files(results, reading)
                    .flatMap(reader::body)
                    .filter(body -> reading.problems().count() == before);
        } catch (BadInputException fault) {
            // A step is read only now.
            reading.problems().add(results, ModelPackage.Literals.RESULTS__FILES, fault.getMessage());
            return Optional.empty();
        }
    }

    /** All that a body depends on, with the variables resolved. */
    public static List<String> settings(Results results) {
        return Keys.of(results.eClass()).all().stream()
                .filter(key -> !SCATTERS.contains(key))
                .flatMap(key -> key.type() == null
                        ? Stream.of(String.valueOf(results.eGet(key.feature())))
                        : key.valuesIn(results).stream().flatMap(BodyReader::words))
                .toList();
    }

    private static Stream<String> words(EObject written) {
        EObject own = written instanceof Value value ? Literals.resolved(value) : written;
        return own instanceof Literal literal
                ? Stream.of(Scalars.text(literal))
                : own.eContents().stream()
                        .filter(inner -> !(inner instanceof EveryNode))
                        .flatMap(BodyReader::words);
    }

    /** What the files hold, with no reading of its loads. Reports what is wrong, and then gives nothing. */
    public static Optional<FeResults> files(Results written, Reading reading) {
        Map<String, String> options = FileOptions.stated(written);
        options.put("stress", written.getStressField());
        options.put("temperature", written.getTemperatureField());
        options.put("part", written.getPart());
        options.values().removeIf(Objects::isNull);
        return reading.files().results(written, options);
    }

    private Optional<Body> body(FeResults results) {
        int before = reading.problems().count();
        Optional<Unit> length = unit(
                ModelPackage.Literals.RESULTS__LENGTH_UNIT,
                results,
                results.points().hasCoordinates());
        Optional<Unit> stress = unit(ModelPackage.Literals.RESULTS__STRESS_UNIT, results, true);
        Optional<Unit> temperature = unit(ModelPackage.Literals.RESULTS__TEMPERATURE_UNIT, results, false);
        double metres = length.map(Unit::factor).orElse(1.0);
        int axis = written.isSetAxisymmetricAbout()
                ? written.getAxisymmetricAbout().getValue()
                : results.axis();
        Frame frame = new Frame(results.points(), metres, axis);
        if (axis >= 0 && !frame.isSection()) {
            reading.problems()
                    .add(
                            written,
                            ModelPackage.Literals.RESULTS__AXISYMMETRIC_ABOUT,
                            "the nodes do not lie in a half plane or a thin wedge about this axis; name the right one, or remove the key for a solid model");
        }
        Symmetry symmetry = Symmetry.read(written, results, metres, reading);
        rules.addAll(symmetry.rules());
        RegionReader regions = new RegionReader(results, frame, reading);
        Body.Options options = new Body.Options(
                metres,
                stress.orElse(Unit.ONE),
                temperature,
                symmetry.cuts(),
                symmetry.sectors(),
                symmetry.copies(),
                literals.number(written.getProfileDepth()).orElse(Double.POSITIVE_INFINITY),
                written.isAveraged(),
                written.getRegions().stream().map(regions::read).toList(),
                List.copyOf(rules));
        Loads loads = new LoadsReader(
                        written,
                        results,
                        new StepFields(
                                results,
                                frame,
                                stress.orElse(Unit.ONE),
                                temperature.orElse(Unit.ONE),
                                written.isAveraged()),
                        unit(ModelPackage.Literals.RESULTS__TIME_UNIT, results, false),
                        reading)
                .read();
        if (reading.problems().count() > before) {
            return Optional.empty();
        }
        Body body = new Body(results, frame, loads, options);
        if (body.points().findAny().isEmpty()) {
            reading.problems()
                    .add(written, "no node has a stress in all of the steps; choose some", ", as in 'steps: [1, 2]'");
        }
        checkAxis(body);
        symmetry.check(written, body, reading);
        return Optional.of(body);
    }

    /** On a true axis the radial and the hoop stress are equal. */
    private void checkAxis(Body body) {
        Frame frame = body.frame();
        for (int axis = 0;
                !frame.isAxisymmetric()
                        && body.options().sectors().isEmpty()
                        && body.results().elements().count() > 0
                        && axis < 3;
                axis++) {
            Vector along = Vector.along(axis);
            boolean sidesAreFree = body.options().cuts().keySet().stream()
                    .allMatch(cut -> Math.abs(cut.normal().dot(along)) > 0.9);
            if (sidesAreFree
                    && new Frame(body.results().points(), body.options().metres(), axis).isThinWedge()) {
                reading.problems()
                        .add(
                                written,
                                "the mesh is a wedge of 2 degrees; set axisymmetric_about to " + Region.AXES.get(axis)
                                        + ", or name its sides as symmetry_planes");
            }
        }
        Loads.State load = body.loads().all().get(body.loads().all().size() - 1);
        List<Tensor> onAxis = body.points()
                .filter(frame::isOnAxis)
                .mapToObj(point -> load.at(Stencil.at(point)))
                .toList();
        double greatest = onAxis.isEmpty()
                ? 0
                : body.points()
                        .mapToDouble(point -> load.at(Stencil.at(point)).vonMises())
                        .max()
                        .orElse(0);
        if (onAxis.size() > 2
                && 2
                                * onAxis.stream()
                                        .filter(stress -> Math.abs(stress.xx() - stress.zz()) > 0.2 * greatest)
                                        .count()
                        > onAxis.size()) {
            reading.problems()
                    .add(
                            written,
                            ModelPackage.Literals.RESULTS__AXISYMMETRIC_ABOUT,
                            "on this axis the radial and the hoop stress differ, so it is not the model's; name the right one");
        }
    }

    /** As the study or the file states it. */
    private Optional<Unit> unit(EAttribute feature, FeResults results, boolean needed) {
        String key = Key.of(feature).name();
        Measure measure = Key.of(feature).measure().orElseThrow();
        Optional<Unit> stated = results.units().stream()
                .filter(unit -> unit.dimension().equals(measure.dimension()))
                .findFirst();
        Optional<Unit> own = Optional.ofNullable((Unit) written.eGet(feature));
        Optional<Unit> labelled = results.labelledUnits().stream()
                .filter(unit -> unit.dimension().equals(measure.dimension()) && stated.isEmpty())
                .findFirst();
        labelled.filter(unit -> own.isEmpty() ? needed : Math.abs(own.get().toSi(1) / unit.toSi(1) - 1) > 1e-9)
                .ifPresent(unit -> rules.add(
                        own.isEmpty()
                                ? "the results' " + key + " is " + unit.symbol() + ", as the file is labelled"
                                : "the results' " + key + " is the study's, though the file is labelled "
                                        + unit.symbol()));
        if (own.isPresent()
                && stated.isPresent()
                && Math.abs(own.get().toSi(1) / stated.get().toSi(1) - 1) > 1e-9) {
            reading.problems()
                    .add(
                            written,
                            feature,
                            "the file states " + stated.get().symbol() + "; remove it, or mend the file");
        } else if (needed && stated.isEmpty() && own.isEmpty() && labelled.isEmpty()) {
            reading.problems()
                    .addMissing(
                            written,
                            key,
                            ", and the file states none",
                            "; write it as in '" + key + ": " + measure.unit(reading.units()) + "'");
        }
        return own.or(() -> stated).or(() -> labelled);
    }

    /** Of three sound values. */
    static Vector vector(List<Constant> written, Literals literals) {
        List<Double> parts = literals.numbers(written);
        return new Vector(parts.get(0), parts.get(1), parts.get(2));
    }
}
