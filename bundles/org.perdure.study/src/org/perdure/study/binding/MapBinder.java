package org.perdure.study.binding;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Source;
import org.perdure.io.KeyPath;
import org.perdure.model.Assessment;
import org.perdure.model.EveryNode;
import org.perdure.model.Material;
import org.perdure.model.Property;
import org.perdure.model.PropertyHolder;
import org.perdure.model.Results;
import org.perdure.model.ResultsRegion;
import org.perdure.model.Value;
import org.perdure.model.Weld;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Names;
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

    private final Problems problems;
    private final Results results;
    private final AnomalyBinder anomalies;
    private final Sites sites;
    private final NodeInputs nodeInputs;
    private final AssessedParts subject;
    private final Optional<Weld> weld;
    /** That of the zone's own region, and then that of the component. */
    private final List<EveryNode> everyNode;

    /** The supplied values that the mechanism has read, and those that it has refused. */
    private final Set<Value> taken = new HashSet<>();

    private final Set<Value> refused = new HashSet<>();
    private List<Double> extremeTemperatures;
    private Boolean soundTemperatures;

    MapBinder(Assessment assessment, Catalogue.Entry entry, MapZone zone, Reading reading) {
        this.assessment = assessment;
        this.entry = entry;
        body = zone.body();
        subject = AssessedParts.of(assessment, zone.zone().region(), zone.weld().map(Weld::getName));
        weld = zone.weld();
        everyNode = Stream.concat(
                        subject.regionIn(assessment).map(ResultsRegion::getEveryNode).stream(),
                        Stream.ofNullable(Names.componentOf(assessment).getEveryNode()))
                .toList();

        problems = reading.problems();
        results = Names.componentOf(assessment).getResults();
        anomalies = new AnomalyBinder(assessment, reading);

        sites = new Sites(
                body,
                zone.zone(),
                zone.points(),
                zone.ofWelds()
                        .orElseGet(() -> NodeStressReader.read(
                                assessment,
                                body,
                                assessment.isSetNodes()
                                        ? IntStream.of(zone.points()).boxed().toList()
                                        : null,
                                reading)),
                assessment.getDefect() != null);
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

    /** The one whose keys come first; null if there is none. */
    EveryNode everyNode() {
        return everyNode.stream().findFirst().orElse(null);
    }

    AssessedParts subject() {
        return subject;
    }

    /** Null if neither its region nor the component has one. */
    Material material() {
        return subject.regionIn(assessment)
                .map(ResultsRegion::getMaterial)
                .orElse(Names.componentOf(assessment).getMaterial());
    }

    /** At a point, the location's own keys come before those for every node. */
    private Optional<Value> written(String key) {
        return Stream.concat(
                        Stream.<PropertyHolder>concat(Stream.ofNullable(assessment.getLocation()), weld.stream()),
                        everyNode.stream())
                .flatMap(holder -> Properties.find(holder, key).stream())
                .findFirst();
    }

    /** A weld's own keys come before those of the assessment, and those for every node. */
    Optional<Value> inWeld(Input input) {
        return weld.filter(any -> input.source() == Source.LOCATION || input.source() == Source.ASSESSMENT)
                .flatMap(own -> Properties.find(own, input.key()));
    }

    Optional<Value> inEveryNode(Input input) {
        return everyNode.stream()
                .filter(any -> input.source() == Source.LOCATION)
                .flatMap(holder -> Properties.find(holder, input.key()).stream())
                .findFirst();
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
                            .allMatch(values -> values != null && sites.points().allMatch(point -> values[point] > 0));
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
            OptionalInt lacking = sites.points()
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
            sites.points().forEach(point -> all.accept(values[point]));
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
        if (body.hasOnlyModes() && assessment.getVibrations().isEmpty()) {
            problems.add(
                    results,
                    "there is no step with a stress, and a mode is no load; add the results of a static step, or give the assessment a 'vibration'");
        } else if (body.hasOnlyModes()) {
            preparation
                    .diagnostics()
                    .add(
                            Diagnostic.caution(
                                    "no-steady-stress",
                                    "The results hold only modes, so the vibration has no steady stress beneath it; for a part that turns, add the file of its static analysis."));
        }
        for (String key : OWN_KEYS) {
            written(key)
                    .ifPresent(value -> problems.add(
                            value,
                            "profile_depth".equals(key)
                                    ? "write it under results"
                                    : "the results give the stress; remove it"));
        }
        new MapNotes(sites, preparation, assessment.getDefect() != null).write(results);
        preparation.diagnostics().addAll(ReplacedFields.diagnostics(assessment, body, preparation.asked()));
        return new NodeMap(
                sites,
                assessment.isSetNodes() || Names.isOfWelds(assessment),
                anomalies.finish(sites, columns),
                List.of());
    }
}
