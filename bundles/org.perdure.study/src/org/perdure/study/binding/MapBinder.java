package org.perdure.study.binding;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.perdure.api.Input;
import org.perdure.api.Source;
import org.perdure.io.KeyPath;
import org.perdure.model.Assessment;
import org.perdure.model.EveryNode;
import org.perdure.model.Property;
import org.perdure.model.PropertyHolder;
import org.perdure.model.Results;
import org.perdure.model.Value;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Properties;
import org.perdure.numerics.text.Spelling;
import org.perdure.numerics.units.Measure;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.study.evaluation.Preparation;
import org.perdure.study.part.Body;
import org.perdure.study.part.BodyReader;
import org.perdure.study.part.Loads;
import org.perdure.study.part.NodeInputs;
import org.perdure.study.part.NodeStressReader;
import org.perdure.study.part.ResultSlots;
import org.perdure.study.part.Sites;
import org.perdure.study.reading.Problems;
import org.perdure.study.reading.Reading;

/** Binds an assessment to a component's results, at every node or at a point: chooses what the results supply, and checks what the mechanism took. */
final class MapBinder {

    private static final List<String> OWN_KEYS =
            List.of("stress", "principal_stresses", "stress_tensor", "profile_depth");

    private final Assessment assessment;
    private final Catalogue.Entry entry;
    private final Body body;
    private final Reading reading;
    private final Problems problems;
    private final Results results;
    private final AnomalyBinder anomalies;
    private final Sites sites;
    private final NodeInputs nodeInputs;
    /** Null if the assessment names no nodes. */
    private final List<Integer> chosen;

    /** The supplied values that the mechanism has read, and those that it has refused. */
    private final Set<Value> taken = new HashSet<>();

    private final Set<Value> refused = new HashSet<>();
    private List<Double> extremeTemperatures;
    private Boolean soundTemperatures;

    MapBinder(Assessment assessment, Catalogue.Entry entry, Body body, Reading reading) {
        this.assessment = assessment;
        this.entry = entry;
        this.body = body;
        this.reading = reading;
        problems = reading.problems();
        results = AssessedParts.componentOf(assessment).getResults();
        anomalies = new AnomalyBinder(assessment, reading);
        chosen = points();
        sites = new Sites(
                body, NodeStressReader.read(assessment, body, chosen, reading), assessment.getDefect() != null);
        nodeInputs = new NodeInputs(
                sites,
                key -> entry.declaration().inputs().stream()
                        .anyMatch(input ->
                                input.source() == Source.LOCATION && input.key().equals(key)),
                hasGeometry(),
                written(NodeInputs.TEMPERATURE).isEmpty() && body.loads().hasTemperatures());
        anomalies.offerSize(nodeInputs);
        // A profile belongs to the stress that it was fitted to.
        nodeInputs.withdraw(
                property -> written(property.getKey().replace("_profile", "")).isPresent()
                        && property.getKey().endsWith("_profile"));
    }

    /** Null if the component has no keys for every node. */
    EveryNode everyNode() {
        return AssessedParts.componentOf(assessment).getEveryNode();
    }

    /** At a point, the location's own keys come before those for every node. */
    private Optional<Value> written(String key) {
        return Stream.<PropertyHolder>of(assessment.getLocation(), everyNode())
                .filter(Objects::nonNull)
                .flatMap(holder -> Properties.find(holder, key).stream())
                .findFirst();
    }

    Optional<Value> inEveryNode(Input input) {
        return Optional.ofNullable(everyNode())
                .filter(any -> input.source() == Source.LOCATION)
                .flatMap(holder -> Properties.find(holder, input.key()));
    }

    /** What is written for every node, or else what the results supply. */
    Optional<Value> find(Input input) {
        return inEveryNode(input).or(() -> nodeInputs.find(input));
    }

    Sites sites() {
        return sites;
    }

    NodeInputs nodeInputs() {
        return nodeInputs;
    }

    /** Whether a defect gets the depths, sections and profiles of a mesh. */
    boolean hasGeometry() {
        return assessment.getDefect() != null && body.lackOfGeometry().isEmpty();
    }

    Optional<Value> scatter(ResultSlots.Kind kind) {
        return Optional.ofNullable(
                (Value) results.eGet(BodyReader.SCATTERS.get(kind.ordinal()).feature()));
    }

    KeyPath place() {
        return Keys.pathOf(results);
    }

    /** Notes that the mechanism reads a value. */
    void take(Value value) {
        taken.add(value);
    }

    /** Whether a nodal value is what the input takes it for. If not, that is reported. */
    boolean suits(Value value, Input input) {
        Measure given = nodeInputs.terms(value).get(0).slot().measure();
        if (!given.dimension().equals(input.measure().dimension())) {
            problems.add(
                    results,
                    "the results give " + input.key() + " as " + Spelling.withArticle(given.name()) + ", but "
                            + entry.id() + " needs "
                            + Spelling.withArticle(input.measure().name()));
            return false;
        }
        return given != Measure.TEMPERATURE || !extremeTemperatures().isEmpty();
    }

    /** Tells whether this is a value that the mechanism can do without, and so no fault of the study. */
    boolean refuse(Value value) {
        boolean isProfile = value.eResource() == null
                && value.eContainer() instanceof Property property
                && property.getKey().endsWith("_profile");
        if (isProfile) {
            refused.add(value);
        }
        return isProfile;
    }

    /** Takes back the geometry that the mechanism has refused or passed over, and tells whether it must be prepared again. */
    boolean withdrawUnused() {
        boolean any = nodeInputs.withdraw(
                property -> refused.contains(property.getValue()) || !taken.contains(property.getValue()));
        if (any) {
            taken.clear();
            sites.forgetUses();
        }
        return any;
    }

    /** What to add to the message on a missing input. */
    String advice(Input input) {
        if (List.of("thickness", NodeInputs.DISTANCE).contains(input.key())
                && body.lackOfGeometry().isPresent()) {
            return "; it cannot be measured, as " + body.lackOfGeometry().get();
        }
        return NodeInputs.TEMPERATURE.equals(input.key()) ? "; the results have no temperatures" : "";
    }

    /** The least and the greatest temperature in the steps that count; none if any is missing, which is reported. */
    List<Double> extremeTemperatures() {
        if (extremeTemperatures == null) {
            DoubleSummaryStatistics all = temperatures();
            extremeTemperatures = all.getCount() == 0 ? List.of() : List.of(all.getMin(), all.getMax());
        }
        return extremeTemperatures;
    }

    /** Whether they could be read with no problem. */
    boolean hasSoundTemperatures() {
        if (soundTemperatures == null) {
            soundTemperatures = body.options().temperatureUnit().isPresent()
                    && body.loads().heated().stream()
                            .map(Loads.State::temperatures)
                            .allMatch(values -> values != null && body.points().allMatch(point -> values[point] > 0));
        }
        return soundTemperatures;
    }

    private DoubleSummaryStatistics temperatures() {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        if (body.options().temperatureUnit().isEmpty()) {
            problems.addMissing(
                    results,
                    "temperature_unit",
                    ", and the file states none",
                    "; write it as in 'temperature_unit: degC'");
            return all;
        }
        for (Loads.State state : body.loads().heated()) {
            float[] values = state.temperatures();
            OptionalInt lacking = body.points()
                    .filter(point -> values == null || !(values[point] > 0))
                    .findFirst();
            if (lacking.isPresent()) {
                problems.add(
                        results,
                        "node " + body.results().points().number(lacking.getAsInt()) + " has a stress in '"
                                + state.name()
                                + "' but no temperature above absolute zero; name a step with 'temperature', or write one under every_node");
                return new DoubleSummaryStatistics();
            }
            body.points().forEach(point -> all.accept(values[point]));
        }
        return all;
    }

    /** Once the mechanism is prepared. */
    NodeMap finish(ColumnBinder columns) {
        Preparation preparation = columns.preparation();

        boolean followsHeatAlone = sites.usesTemperature()
                && entry.declaration().inputs().stream()
                        .noneMatch(input -> input.source() != Source.MATERIAL && input.measure() == Measure.STRESS);
        if (!followsHeatAlone && !sites.usesStress() && problems.count() == 0) {
            problems.add(
                    Keys.pathOf(assessment).then(Keys.AT),
                    entry.id() + " reads no stress from the results here"
                            + (assessment.getMission() == null
                                    ? assessment.getLocation() == null
                                            ? "; name a location"
                                            : "; remove the location's point"
                                    : "; write the mission as factors on the full load"));
        }
        for (String key : OWN_KEYS) {
            written(key)
                    .ifPresent(value -> problems.add(
                            value,
                            "profile_depth".equals(key)
                                    ? "write it under results"
                                    : "the results give the stress; remove it"));
        }
        if (sites.usesGeometry()
                || anomalies.areGiven() && body.lackOfGeometry().isEmpty()) {
            body.options().cuts().forEach((cut, place) -> {
                if (!body.boundary().touches(cut)) {
                    problems.add(
                            place,
                            "no face of the mesh lies on this plane",
                            "; 'perdure inspect' shows the mesh's extent");
                }
            });
        }
        new MapNotes(sites, preparation, assessment.getDefect() != null).write(results);
        preparation.diagnostics().addAll(ReplacedFields.diagnostics(assessment, body, preparation.asked()));
        return new NodeMap(sites, chosen, anomalies.finish(sites, columns));
    }

    /** Those of the nodes that the assessment names, or else all that have a stress. */
    private List<Integer> points() {
        if (!assessment.isSetNodes()) {
            return null;
        }
        Map<Long, Value> numbers = new LinkedHashMap<>();
        assessment
                .getNodes()
                .forEach(value ->
                        reading.literals().number(value).ifPresent(number -> numbers.put(number.longValue(), value)));
        List<Integer> points = body.points()
                .filter(point -> numbers.containsKey(body.results().points().number(point)))
                .boxed()
                .toList();
        points.forEach(point -> numbers.remove(body.results().points().number(point)));
        numbers.forEach((number, value) -> problems.add(value, "the results have no stress at node " + number));

        return points;
    }
}
