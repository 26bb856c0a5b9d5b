package org.perdure.study.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perdure.api.Source;
import org.perdure.fe.geometry.Stencil;
import org.perdure.fe.results.Tensor;
import org.perdure.model.Group;
import org.perdure.model.ModelFactory;
import org.perdure.model.Property;
import org.perdure.model.Sequence;
import org.perdure.model.Value;
import org.perdure.model.notation.Scalars;
import org.perdure.numerics.units.Measure;

/**
 * What a body's results give to a mechanism. It is written as a study would write a location, a mission and a defect, so
 * that a mechanism reads a node as it reads a location. Each nodal value stands for a sum of slots, each with its scatter.
 */
public final class Supply {
    public static final String DISTANCE = "distance";
    public static final String TEMPERATURE = "temperature";
    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;
    private static final int MECHANICAL = 0;
    private static final int THERMAL = 1;
    private static final int RESIDUAL = 2;

    private final Sites sites;
    private final Loads loads;
    private final BiPredicate<Source, String> declares;
    private final Map<Source, Group> parts = new EnumMap<>(Source.class);
    private final Map<Value, List<Term>> sums = new IdentityHashMap<>();
    private final boolean withProfiles;
    private final boolean withTemperatures;

    /** A slot, and the place of its scatter among {@link BodyReader#SCATTERS} or −1. */
    public record Term(String slot, int scatter) {}

    /** A mechanism is offered only keys that it declares. */
    public Supply(Sites sites, BiPredicate<Source, String> declares, boolean withGeometry, boolean withTemperatures) {
        this.sites = sites;
        this.declares = declares;
        this.withTemperatures = withTemperatures;
        loads = sites.body().loads();
        withProfiles = withGeometry && (!loads.hasThermal() || declares.test(Source.LOCATION, "thermal_stress"));
        Arrays.stream(Source.values()).forEach(source -> parts.put(source, FACTORY.createGroup()));
        Group location = parts.get(Source.LOCATION);
        stresses(location);
        if (withTemperatures) {
            boolean hottest =
                    sites.course() == Course.BLOCKS || loads.full() == null && sites.course() != Course.EACH_ALONE;
            put(
                    location,
                    TEMPERATURE,
                    plain(TEMPERATURE, hottest ? Spot::overallTemperature : spot -> spot.temperature(spot.full())));
        }
        if (withGeometry) {
            put(location, "thickness", plain("thickness", spot -> spot.place().thickness()));
            put(
                    location,
                    "profile_depth",
                    plain("profile_depth", spot -> spot.place().fittedDepth()));
            put(
                    parts.get(Source.DEFECT),
                    DISTANCE,
                    plain(DISTANCE, spot -> spot.place().path().depth()));
        }
        if (sites.course() == Course.BLOCKS) {
            blocks();
        } else if (sites.course() == Course.STARTUP || sites.course() == Course.COUNTED_STARTUP) {
            startup();
        }
    }

    public static Measure measureOf(String slot) {
        if (slot.endsWith(TEMPERATURE)) {
            return Measure.TEMPERATURE;
        }
        if (slot.matches(".*biaxiality|.*_profile.*|.*cycles")) {
            return Measure.NUMBER;
        }
        return slot.contains("stress") ? Measure.STRESS : "area".equals(slot) ? Measure.AREA : Measure.LENGTH;
    }

    static boolean isGeometric(String key) {
        return key.matches("thickness|distance|profile_depth|.*_profile.*");
    }

    private void stresses(Group location) {
        boolean apart = declares.test(Source.LOCATION, "thermal_stress");
        Term mechanical =
                term("stress", MECHANICAL, spot -> spot.opening(spot.full().mechanical()));
        Term thermal =
                term("thermal_stress", THERMAL, spot -> spot.opening(spot.full().thermal()));
        put(location, "stress", loads.hasThermal() && !apart ? sum(mechanical, thermal) : sum(mechanical));
        put(location, "biaxiality", plain("biaxiality", spot -> spot.biaxiality(spot.full(), sites.usesProfiles())));
        profile(location, "", "stress", spot -> spot.full().mechanical());
        if (loads.hasThermal() && apart) {
            put(location, "thermal_stress", sum(thermal));
            profile(location, "", "thermal_stress", spot -> spot.full().thermal());
        }
        if (loads.residual().isGiven()) {
            put(
                    location,
                    "residual_stress",
                    sum(term("residual_stress", RESIDUAL, spot -> spot.opening(loads.residual()))));
            profile(location, "", "residual_stress", spot -> loads.residual());
        }
        if (declares.test(Source.LOCATION, "stress_tensor.xx")) {
            Group tensor = FACTORY.createGroup();
            for (String name : Tensor.COMPONENTS) {
                int index = Tensor.COMPONENTS.indexOf(name);
                put(tensor, name, total("stress_tensor." + name, (spot, stress) -> stress.component(index)));
            }
            put(location, "stress_tensor", tensor);
        } else {
            put(
                    location,
                    "principal_stresses",
                    list(
                            3,
                            k -> total("principal_stresses[" + k + "]", (spot, stress) -> {
                                Stencil stencil = spot.place().stencil();
                                return stress.normal(spot.full()
                                        .at(stencil)
                                        .plus(1, loads.residual().at(stencil))
                                        .directions()
                                        .get(k));
                            })));
        }
    }

    /** Of a linear measure, over all three stresses. */
    private Value total(String slot, ToDoubleBiFunction<Spot, Tensor> measure) {
        List<Function<Spot, Loads.Part>> all =
                List.of(spot -> spot.full().mechanical(), spot -> spot.full().thermal(), spot -> loads.residual());
        return sum(IntStream.range(0, all.size())
                .filter(k -> k == MECHANICAL
                        || (k == THERMAL ? loads.hasThermal() : loads.residual().isGiven()))
                .mapToObj(k -> term(
                        slot + "/" + k,
                        k,
                        spot -> measure.applyAsDouble(
                                spot, all.get(k).apply(spot).at(spot.place().stencil()))))
                .toArray(Term[]::new));
    }

    private void profile(Group holder, String prefix, String stress, Function<Spot, Loads.Part> part) {
        if (withProfiles) {
            put(
                    holder,
                    stress + "_profile",
                    list(
                            4,
                            k -> plain(
                                    prefix + stress + "_profile[" + k + "]",
                                    spot -> spot.coefficient(part.apply(spot), k))));
        }
    }

    private void startup() {
        boolean counted = sites.course() == Course.COUNTED_STARTUP;
        List<Loads.State> steps = counted ? loads.all() : loads.steps();
        put(parts.get(Source.MISSION), "startup", list(steps.size(), k -> step(steps.get(k), "startup[" + k + "].")));
        if (counted) {
            put(parts.get(Source.MISSION), "count_startup", Scalars.of("true"));
        }
    }

    private Group step(Loads.State state, String prefix) {
        Group item = FACTORY.createGroup();
        Loads.State full = loads.full();
        put(item, "name", Scalars.of(state.name()));
        put(item, "stress", sum(term(prefix + "stress", MECHANICAL, spot -> spot.opening(state.mechanical()))));
        if (full == null
                || full.mechanical().field() != state.mechanical().field()
                || full.mechanical().factor() * state.mechanical().factor() <= 0) {
            profile(item, prefix, "stress", spot -> state.mechanical());
            if (declares.test(Source.MISSION, "startup.biaxiality")) {
                put(
                        item,
                        "biaxiality",
                        plain(prefix + "biaxiality", spot -> spot.biaxiality(state, sites.usesProfiles())));
            }
        }
        if (loads.hasThermal()) {
            put(
                    item,
                    "thermal_stress",
                    sum(term(prefix + "thermal_stress", THERMAL, spot -> spot.opening(state.thermal()))));
            if (!state.thermal().equals(full.thermal())) {
                profile(item, prefix, "thermal_stress", spot -> state.thermal());
            }
        }
        if (withTemperatures) {
            put(item, TEMPERATURE, plain(prefix + TEMPERATURE, spot -> spot.temperature(state)));
        }
        return item;
    }

    /** As many as the steps can make; a node that has fewer has blocks of no cycles. */
    private void blocks() {
        put(parts.get(Source.MISSION), "blocks", list((sites.states().size() + 1) / 2, k -> {
            Group item = FACTORY.createGroup();
            String prefix = "blocks[" + k + "].";
            put(
                    item,
                    "cycles",
                    plain(prefix + "cycles", spot -> k < spot.cycles().size() ? 1 : 0));
            put(item, "min_stress", end(prefix + "min_stress", k, Spot.Cycle::low));
            put(item, "max_stress", end(prefix + "max_stress", k, Spot.Cycle::high));
            return item;
        }));
    }

    private Value end(String slot, int cycle, Function<Spot.Cycle, Loads.State> end) {
        return sum(IntStream.rangeClosed(MECHANICAL, loads.hasThermal() ? THERMAL : MECHANICAL)
                .mapToObj(k -> term(slot + "/" + k, k, spot -> {
                    Loads.State state = cycle < spot.cycles().size()
                            ? end.apply(spot.cycles().get(cycle))
                            : null;
                    return state == null ? 0 : spot.across(k == THERMAL ? state.thermal() : state.mechanical());
                }))
                .toArray(Term[]::new));
    }

    /** The size of an anomaly, which each draw sets. */
    public void offerSize(String key, double example) {
        put(parts.get(Source.DEFECT), key, plain(key, spot -> example));
    }

    private Term term(String slot, int scatter, ToDoubleFunction<Spot> value) {
        sites.offer(slot, value);
        return new Term(slot, scatter);
    }

    private Value plain(String slot, ToDoubleFunction<Spot> value) {
        return sum(term(slot, -1, value));
    }

    private Value sum(Term... terms) {
        Value value = Scalars.of("from the results");
        sums.put(value, List.of(terms));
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

    public Sites sites() {
        return sites;
    }

    public Group part(Source source) {
        return parts.get(source);
    }

    /** Empty unless the value is a nodal one. */
    public List<Term> terms(Value value) {
        return sums.getOrDefault(value, List.of());
    }

    /** Takes back, wherever it stands, each geometric key that passes a test, and tells whether there was any. */
    public boolean withdraw(Predicate<Property> test) {
        List<Property> gone = new ArrayList<>();
        for (Group part : parts.values()) {
            part.eAllContents().forEachRemaining(each -> {
                if (each instanceof Property property && isGeometric(property.getKey()) && test.test(property)) {
                    gone.add(property);
                }
            });
        }
        gone.forEach(EcoreUtil::remove);
        return !gone.isEmpty();
    }

    /** Before the mechanism is prepared again. */
    public void forgetUses() {
        sites.forgetUses();
    }
}
