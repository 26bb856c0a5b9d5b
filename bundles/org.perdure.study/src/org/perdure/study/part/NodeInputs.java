package org.perdure.study.part;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perdure.api.Input;
import org.perdure.api.Source;
import org.perdure.fe.geometry.StressGauge;
import org.perdure.model.Group;
import org.perdure.model.ModelFactory;
import org.perdure.model.Property;
import org.perdure.model.Sequence;
import org.perdure.model.Value;
import org.perdure.model.notation.Properties;
import org.perdure.model.notation.Scalars;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.units.Measure;

/**
 * A node as a study would write a location and a defect, for the keys that a mechanism reads as single numbers. Each
 * value stands for a sum of slots, each with its scatter.
 */
public final class NodeInputs {
    public static final String DISTANCE = "distance";
    public static final String TEMPERATURE = "temperature";
    public static final String THICKNESS = "thickness";

    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;
    private static final int POWERS = 4;

    private final Loads loads;
    private final boolean countsShear;
    private final Group location = FACTORY.createGroup();
    private final Group defect = FACTORY.createGroup();
    private final Map<Value, List<Term>> sums = new IdentityHashMap<>();

    /** A slot, and the kind of stress whose scatter multiplies it, or null. */
    public record Term(Slot slot, ResultSlots.Kind scatter) {}

    /** The test tells which keys of a location the mechanism declares. */
    public NodeInputs(Sites sites, Predicate<String> declares, boolean withGeometry, boolean withTemperatures) {
        loads = sites.body().loads();
        countsShear = sites.nodeStress().countsShear();
        if (!loads.states().isEmpty()) {
            boolean apart = declares.test(ResultSlots.Kind.THERMAL.key());
            normalStresses(apart, withGeometry && (apart || !loads.hasThermal()));
            wholeStress(declares.test("stress_tensor.xx"));
        }
        if (withTemperatures) {
            put(location, TEMPERATURE, plain(ResultSlots.ofFullLoad().temperature()));
        }
        if (sites.toes().findAny().isPresent() && sites.toes().allMatch(toe -> toe.thickness() > 0)) {
            put(
                    location,
                    THICKNESS,
                    plain(new Slot(
                            THICKNESS,
                            Measure.LENGTH,
                            Slot.Need.NOTHING,
                            section -> section.place().toe().thickness())));
        }
        if (withGeometry) {
            putLength(location, THICKNESS, Section::thickness);
            putLength(location, "profile_depth", Section::fittedDepth);
            putLength(defect, DISTANCE, Section::depth);
        }
    }

    private List<ResultSlots.Kind> kinds() {
        return Stream.of(ResultSlots.Kind.values())
                .filter(kind -> ResultSlots.ofFullLoad().has(kind, loads))
                .toList();
    }

    /** A mechanism that does not declare the thermal stress gets it within the stress. */
    private void normalStresses(boolean thermalApart, boolean withProfiles) {
        for (ResultSlots.Kind kind : kinds()) {
            if (kind != ResultSlots.Kind.THERMAL || thermalApart) {
                put(
                        location,
                        kind.key(),
                        sum(
                                kind == ResultSlots.Kind.MECHANICAL && !thermalApart && loads.hasThermal()
                                        ? List.of(across(kind), across(ResultSlots.Kind.THERMAL))
                                        : List.of(across(kind))));
            }
            if (withProfiles) {
                put(
                        location,
                        kind.key() + "_profile",
                        list(
                                POWERS,
                                power -> plain(new Slot(
                                        kind.key() + "_profile[" + power + "]",
                                        Measure.NUMBER,
                                        Slot.Need.PROFILE_OF_FULL_LOAD,
                                        section -> section.coefficient(
                                                        kind.in(section.full(), section.loads()), power, false)
                                                / section.opening(kind.in(section.full(), section.loads()))))));
            }
        }
        put(
                location,
                "biaxiality",
                plain(new Slot(
                        "biaxiality",
                        Measure.NUMBER,
                        Slot.Need.PLANE,
                        section -> section.full()
                                        .mechanical()
                                        .at(section.place().gauge())
                                        .parallel(section.normal())
                                / section.opening(section.full().mechanical()))));
    }

    private Term across(ResultSlots.Kind kind) {
        return new Term(
                new Slot(kind.key(), Measure.STRESS, Slot.Need.PLANE, section -> {
                    Tensor whole = section.full().at(section.place().gauge());
                    boolean raised = countsShear && kind != ResultSlots.Kind.RESIDUAL;
                    return section.opening(kind.in(section.full(), section.loads()))
                            * (raised
                                    ? Math.max(
                                            whole.vonMises()
                                                    / Math.max(whole.principal().magnitude(), 1),
                                            1)
                                    : 1);
                }),
                kind);
    }

    private void wholeStress(boolean asTensor) {
        if (asTensor) {
            Group tensor = FACTORY.createGroup();
            IntStream.range(0, Tensor.COMPONENTS.size())
                    .forEach(k -> put(
                            tensor,
                            Tensor.COMPONENTS.get(k),
                            total(
                                    "stress_tensor." + Tensor.COMPONENTS.get(k),
                                    (section, stress) -> stress.component(k))));
            put(location, "stress_tensor", tensor);
        } else {
            put(
                    location,
                    "principal_stresses",
                    list(
                            3,
                            k -> total("principal_stresses[" + k + "]", (section, stress) -> {
                                StressGauge gauge = section.place().gauge();
                                return stress.normal(section.full()
                                        .at(gauge)
                                        .plus(1, loads.residual().at(gauge))
                                        .directions()
                                        .get(k));
                            })));
        }
    }

    /** Of a linear measure, over all three stresses. */
    private Value total(String name, ToDoubleBiFunction<Section, Tensor> measure) {
        return sum(kinds().stream()
                .map(kind -> new Term(
                        new Slot(
                                name + "/" + kind.key(),
                                Measure.STRESS,
                                Slot.Need.FULL_LOAD,
                                section -> measure.applyAsDouble(
                                        section,
                                        kind.in(section.full(), section.loads())
                                                .at(section.place().gauge()))),
                        kind))
                .toList());
    }

    /** The size of an anomaly, which each draw sets. */
    public void offerSize(String key, Measure measure, double example) {
        put(defect, key, plain(new Slot(key, measure, Slot.Need.NOTHING, any -> example)));
    }

    private void putLength(Group holder, String key, ToDoubleFunction<Section> value) {
        put(holder, key, plain(new Slot(key, Measure.LENGTH, Slot.Need.GEOMETRY, value)));
    }

    private Value plain(Slot slot) {
        return sum(List.of(new Term(slot, null)));
    }

    private Value sum(List<Term> terms) {
        Value value = Scalars.of("from the results");
        sums.put(value, terms);
        return value;
    }

    private static Value list(int size, IntFunction<Value> element) {
        Sequence list = FACTORY.createSequence();
        IntStream.range(0, size).forEach(k -> list.getValues().add(element.apply(k)));
        return list;
    }

    private static void put(Group holder, String key, Value value) {
        Property property = FACTORY.createProperty();
        property.setKey(key);
        property.setValue(value);
        holder.getProperties().add(property);
    }

    public Optional<Value> find(Input input) {
        return Optional.ofNullable(
                        input.source() == Source.LOCATION ? location : input.source() == Source.DEFECT ? defect : null)
                .flatMap(part -> Properties.find(part, input.key()));
    }

    /** Empty unless the value is a nodal one. */
    public List<Term> terms(Value value) {
        return sums.getOrDefault(value, List.of());
    }

    /** Takes back each key of the geometry that passes a test, and tells whether there was any. */
    public boolean withdraw(Predicate<Property> test) {
        List<Property> gone = Stream.of(location, defect)
                .flatMap(part -> part.getProperties().stream())
                .filter(property ->
                        property.getKey().matches("thickness|distance|profile_depth|.*_profile") && test.test(property))
                .toList();
        gone.forEach(EcoreUtil::remove);
        return !gone.isEmpty();
    }
}
