package org.perdure.loads.history;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.LoadSources;
import org.perdure.loads.mission.LoadInputs;

/** Gathers the unit loads and the written instants of one history. The full load is read when it is first needed. */
final class Instants {
    static final String REST = "at rest";

    private static final LinearSum ONE = LinearSum.of(1);

    private final Inputs inputs;
    private final Supplier<LinearSum> ownStress;
    private final List<UnitLoad> loads = new ArrayList<>();
    private final List<Instant> instants = new ArrayList<>();
    private final Map<UnitLoad.Kind, Integer> ofFullLoad = new EnumMap<>(UnitLoad.Kind.class);
    private int unitStress = -1;

    /** A mechanism's own stress at full load is null, or stands for the location's membrane and bending stress. */
    Instants(Inputs inputs, Supplier<LinearSum> ownStress) {
        this.inputs = inputs;
        this.ownStress = ownStress;
    }

    List<UnitLoad> loads() {
        return loads;
    }

    List<Instant> all() {
        return instants;
    }

    int add(UnitLoad load) {
        loads.add(load);
        return loads.size() - 1;
    }

    int add(String name, List<Instant.Term> terms, Inputs scope) {
        instants.add(new Instant(name, terms, scope, Optional.empty()));
        return instants.size() - 1;
    }

    int rest() {
        return add(REST, List.of(), null);
    }

    /** A factor on the full load, or a stress. */
    int multiple(String name, LinearSum level, boolean isFactor, Inputs scope) {
        if (!isFactor) {
            unitStress();
        }
        List<Instant.Term> terms = level.isFixed() && level.nominal() == 0
                ? List.of()
                : isFactor ? fullLoad(level) : List.of(new Instant.Term(unitStress(), level));
        instants.add(new Instant(name, terms, scope, Optional.of(new Instant.Multiple(level, isFactor))));
        return instants.size() - 1;
    }

    int unitStress() {
        unitStress = unitStress < 0 ? add(UnitLoad.of(UnitLoad.Kind.PRIMARY, List.of(ONE))) : unitStress;
        return unitStress;
    }

    List<Instant.Term> fullLoad(LinearSum factor) {
        return Stream.of(UnitLoad.Kind.PRIMARY, UnitLoad.Kind.BENDING, UnitLoad.Kind.THERMAL)
                .map(kind -> new Instant.Term(part(kind), factor))
                .toList();
    }

    boolean hasPrimary() {
        return ownStress != null
                || LoadInputs.hasPrimary(inputs)
                || LoadInputs.hasTensor(inputs)
                || inputs.loadSources().tensor(CommonInputs.STRESS).isPresent();
    }

    boolean hasFullLoad() {
        return hasPrimary() || inputs.has(LoadInputs.THERMAL_STRESS);
    }

    boolean readsStresses() {
        return unitStress >= 0;
    }

    boolean readsFullLoad() {
        return ofFullLoad.containsKey(UnitLoad.Kind.PRIMARY);
    }

    /** The place of one of the location's own stresses. */
    int part(UnitLoad.Kind kind) {
        if (!ofFullLoad.containsKey(kind)) {
            ofFullLoad.put(
                    kind,
                    add(
                            switch (kind) {
                                case PRIMARY -> primary();
                                case BENDING ->
                                    UnitLoad.of(
                                            kind,
                                            List.of(
                                                    ownStress == null
                                                            ? LinearSum.of(inputs, LoadInputs.BENDING_STRESS, 0)
                                                            : LinearSum.of(0)));
                                case THERMAL -> secondary(kind, LoadInputs.THERMAL_STRESS);
                                case RESIDUAL -> secondary(kind, LoadInputs.RESIDUAL_STRESS);
                            }));
        }
        return ofFullLoad.get(kind);
    }

    private UnitLoad primary() {
        UnitLoad.Kind kind = UnitLoad.Kind.PRIMARY;
        if (ownStress != null) {
            return UnitLoad.of(kind, List.of(ownStress.get()));
        }
        return inputs.loadSources()
                .tensor(CommonInputs.STRESS)
                .map(tensor -> UnitLoad.of(kind, tensor))
                .orElseGet(() -> UnitLoad.of(
                        kind,
                        LoadInputs.hasTensor(inputs) && !LoadInputs.hasPrimary(inputs)
                                ? LoadInputs.tensor(inputs)
                                : List.of(LoadInputs.membrane(inputs))));
    }

    private UnitLoad secondary(UnitLoad.Kind kind, Input key) {
        Optional<LoadSources.Stress> tensor = inputs.loadSources().tensor(key);
        return tensor.isPresent()
                ? UnitLoad.of(kind, tensor.get())
                : UnitLoad.of(kind, List.of(LinearSum.of(inputs, key, 0)));
    }

    /** The nominal stress of an instant, of which a tensor counts as 1. */
    double nominal(int instant, Predicate<UnitLoad> counts) {
        return instants.get(instant).terms().stream()
                .filter(term -> counts.test(loads.get(term.load())))
                .mapToDouble(term -> term.factor().nominal()
                        * (loads.get(term.load()).isTensor()
                                ? 1
                                : loads.get(term.load()).components().get(0).nominal()))
                .sum();
    }
}
