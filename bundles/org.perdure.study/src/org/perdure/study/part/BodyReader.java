package org.perdure.study.part;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.perdure.api.Range;
import org.perdure.fe.geometry.Cut;
import org.perdure.fe.geometry.Frame;
import org.perdure.fe.geometry.Stencil;
import org.perdure.fe.results.FeResults;
import org.perdure.fe.results.Tensor;
import org.perdure.fe.results.Vector;
import org.perdure.io.KeyPath;
import org.perdure.model.Group;
import org.perdure.model.Literal;
import org.perdure.model.Property;
import org.perdure.model.Value;
import org.perdure.model.file.Keys;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.study.reading.Literals;
import org.perdure.study.reading.Operands;
import org.perdure.study.reading.Properties;
import org.perdure.study.reading.Reading;

/** Reads a component's {@code results}. */
public final class BodyReader {
    public static final String RESULTS = "results";
    public static final String EVERY_NODE = "every_node";
    public static final List<String> SCATTERS = List.of("scatter", "thermal_scatter", "residual_scatter");
    private static final List<String> KEYS = Stream.of(
                    List.of("file", "length_unit", "stress_unit", "temperature_unit", "axisymmetric_about"),
                    SCATTERS,
                    LoadsReader.KEYS,
                    List.of(
                            "symmetry_planes",
                            "cut_planes",
                            "copies",
                            "profile_depth",
                            "regions",
                            "stress_field",
                            "temperature_field",
                            "sheet",
                            "decimal"))
            .flatMap(List::stream)
            .toList();
    private static final String PLANE_FORMS =
            "write a plane as {y: 0 mm}, or as {normal: [0, 1, 1], through: [0 mm, 0 mm, 0 mm]}";

    private final Group written;
    private final Reading reading;
    private final Literals literals;

    private BodyReader(Group written, Reading reading) {
        this.written = written;
        this.reading = reading;
        literals = reading.literals();
    }

    /** Checks what needs no file. */
    public static void check(Value results, Reading reading, Operands operands) {
        if (!(results instanceof Group group)) {
            reading.problems()
                    .add(results, "must be a group, as in {file: disc.frd, length_unit: mm, stress_unit: MPa}");
            return;
        }
        Properties.known(group, KEYS, reading.problems());
        if (Properties.find(group, "file").isEmpty() && !Properties.isMisspelt(group, "file", KEYS)) {
            reading.problems().addMissing(group, "file", "'file' is missing");
        }
        SCATTERS.forEach(
                key -> Properties.find(group, key).ifPresent(value -> operands.read(value, Measure.NUMBER, Range.ANY)));
    }

    /** Reports what is wrong, and then gives nothing. */
    public static Optional<Body> read(Group results, Reading reading) {
        int before = reading.problems().count();
        BodyReader reader = new BodyReader(results, reading);
        return reader.files()
                .flatMap(reader::body)
                .filter(body -> reading.problems().count() == before);
    }

    /** All that a body depends on, with the variables resolved. */
    public static List<String> settings(Group results) {
        return results.getProperties().stream()
                .filter(property -> !SCATTERS.contains(property.getKey().toLowerCase(Locale.ROOT)))
                .flatMap(BodyReader::words)
                .toList();
    }

    private static Stream<String> words(EObject written) {
        EObject own = written instanceof Value value ? Literals.resolved(value) : written;
        return own instanceof Literal literal
                ? Stream.of(literal.getText())
                : own.eContents().stream().flatMap(BodyReader::words);
    }

    private Optional<Value> find(String key) {
        return Properties.find(written, key);
    }

    private Optional<FeResults> files() {
        Map<String, String> options = new HashMap<>();
        for (String key : List.of("stress_field", "temperature_field", "sheet", "decimal")) {
            find(key).flatMap(literals::text).ifPresent(text -> options.put(key.replace("_field", ""), text));
        }
        return find("file").flatMap(names -> reading.files().results(names, options));
    }

    private Optional<Body> body(FeResults results) {
        int before = reading.problems().count();
        Optional<Unit> length =
                unit("length_unit", Measure.LENGTH, results, results.points().hasCoordinates());
        Optional<Unit> stress = unit("stress_unit", Measure.STRESS, results, true);
        Optional<Unit> temperature = unit("temperature_unit", Measure.TEMPERATURE, results, false);
        double metres = length.map(Unit::factor).orElse(1.0);
        int axis = find("axisymmetric_about")
                .flatMap(value -> literals.choice(value, Region.AXES))
                .map(Region.AXES::indexOf)
                .orElse(-1);
        Frame frame = new Frame(results.points(), metres, axis);
        if (axis >= 0 && !frame.isSection()) {
            reading.problems()
                    .add(
                            find("axisymmetric_about").orElseThrow(),
                            "the nodes do not lie in a half plane or a thin wedge about this axis; name the right one, or remove the key for a solid model");
        }
        Map<Cut, KeyPath> cuts = new LinkedHashMap<>();
        for (String key : List.of("symmetry_planes", "cut_planes")) {
            find(key)
                    .map(Literals::elements)
                    .orElse(List.of())
                    .forEach(plane ->
                            cut(plane, key.startsWith("symmetry")).ifPresent(cut -> cuts.put(cut, Keys.pathOf(plane))));
        }
        Body.Options options = new Body.Options(
                metres,
                stress.orElse(Unit.ONE),
                temperature,
                cuts,
                find("copies")
                        .flatMap(value -> literals.number(value, Measure.NUMBER, Range.POSITIVE))
                        .orElse(Double.NaN),
                find("profile_depth")
                        .flatMap(value -> literals.number(value, Measure.LENGTH, Range.POSITIVE))
                        .orElse(Double.POSITIVE_INFINITY),
                find("regions").map(value -> Region.read(value, reading)).orElse(List.of()));
        Loads loads = new LoadsReader(
                        written, results, frame, stress.orElse(Unit.ONE), temperature.orElse(Unit.ONE), reading)
                .read();
        if (reading.problems().count() > before) {
            return Optional.empty();
        }
        Body body = new Body(results, frame, loads, options);
        if (body.points().findAny().isEmpty()) {
            reading.problems()
                    .add(written, "no node has a stress in all of the steps; choose some, as in 'steps: [1, 2]'");
        }
        checkAxis(body);
        return Optional.of(body);
    }

    /** On a true axis the radial and the hoop stress are equal. */
    private void checkAxis(Body body) {
        Frame frame = body.frame();
        for (int axis = 0; !frame.isAxisymmetric() && body.results().elements().count() > 0 && axis < 3; axis++) {
            Vector along = Vector.along(axis);
            boolean sidesAreFree = body.options().cuts().keySet().stream()
                    .allMatch(cut -> Math.abs(cut.normal().dot(along)) > 0.9);
            if (sidesAreFree
                    && new Frame(body.results().points(), body.options().metres(), axis).isThinWedge()) {
                reading.problems()
                        .add(
                                written,
                                "the mesh is a wedge of 2 degrees; write 'axisymmetric_about: " + Region.AXES.get(axis)
                                        + "', or name its sides as symmetry_planes");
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
                            find("axisymmetric_about").orElseThrow(),
                            "on this axis the radial and the hoop stress differ, so it is not the model's; name the right one");
        }
    }

    /** As the study or the file states it. */
    private Optional<Unit> unit(String key, Measure measure, FeResults results, boolean needed) {
        Optional<Unit> stated = results.units().stream()
                .filter(unit -> unit.dimension().equals(measure.dimension()))
                .findFirst();
        Optional<Unit> own = find(key).flatMap(value -> literals.unit(value, measure));
        if (own.isPresent()
                && stated.isPresent()
                && Math.abs(own.get().toSi(1) / stated.get().toSi(1) - 1) > 1e-9) {
            reading.problems()
                    .add(
                            find(key).orElseThrow(),
                            "the file states " + stated.get().symbol() + "; remove it, or mend the file");
        } else if (needed && stated.isEmpty() && find(key).isEmpty() && !Properties.isMisspelt(written, key, KEYS)) {
            reading.problems()
                    .addMissing(
                            written,
                            key,
                            "'" + key + "' is missing, and the file states none; write it as in '" + key + ": "
                                    + measure.unit(reading.units()) + "'");
        }
        return own.or(() -> stated);
    }

    private Optional<Cut> cut(Value plane, boolean mirrors) {
        int before = reading.problems().count();
        Optional<Cut> cut = Optional.empty();
        if (plane instanceof Group group && group.getProperties().size() == 1) {
            for (Property side : Properties.known(group, Region.AXES, reading.problems())) {
                cut = literals.number(side.getValue(), Measure.LENGTH, Range.ANY)
                        .map(offset -> new Cut(
                                Vector.along(Region.AXES.indexOf(side.getKey().toLowerCase(Locale.ROOT))),
                                offset,
                                mirrors));
            }
        } else if (plane instanceof Group group) {
            Properties.known(group, List.of("normal", "through"), reading.problems());
            cut = vector(group, "normal", Measure.NUMBER)
                    .filter(normal -> normal.length() > 0)
                    .map(Vector::unit)
                    .flatMap(normal -> vector(group, "through", Measure.LENGTH)
                            .map(point -> new Cut(normal, normal.dot(point), mirrors)));
        }
        if (cut.isEmpty() && reading.problems().count() == before) {
            reading.problems().add(plane, PLANE_FORMS);
        }
        return cut;
    }

    private Optional<Vector> vector(Group group, String key, Measure measure) {
        return Properties.find(group, key)
                .map(value -> literals.numbers(value, measure, Range.ANY))
                .filter(parts -> parts.size() == 3)
                .map(parts -> new Vector(parts.get(0), parts.get(1), parts.get(2)));
    }
}
