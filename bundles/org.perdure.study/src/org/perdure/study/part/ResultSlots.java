package org.perdure.study.part;

import java.util.List;
import java.util.function.Function;
import org.perdure.api.CrackPlane;
import org.perdure.fe.geometry.StressGauge;
import org.perdure.fe.welds.Toe;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.units.Measure;

/** The slots of the results' tensors and temperatures, for a load history. */
public final class ResultSlots {
    /** What the names of a step's slots start with. */
    static final String STEP = "steps[";

    /** Likewise for a vibration, before its place among the assessment's. */
    static final String VIBRATION = "vibration[";

    private final String prefix;

    /** Null for whichever state is the full load. */
    private final Loads.State state;

    private ResultSlots(String prefix, Loads.State state) {
        this.prefix = prefix;
        this.state = state;
    }

    public static ResultSlots ofFullLoad() {
        return new ResultSlots("", null);
    }

    public static ResultSlots ofStep(Loads loads, int step) {
        return new ResultSlots(STEP + step + "].", loads.steps().get(step));
    }

    /** The name must tell the stress from any other of its body. */
    public static ResultSlots ofVibration(int place, String name, Loads.Part stress) {
        return new ResultSlots(
                VIBRATION + place + "]." + name + ".",
                new Loads.State(name, stress, Loads.Part.NONE, null, Double.NaN));
    }

    public static ResultSlots ofUnitLoad(Loads.State unit) {
        return new ResultSlots("unit_loads." + unit.name() + ".", unit);
    }

    /** The three kinds of stress, in the order of {@link BodyReader#SCATTERS}. */
    public enum Kind {
        MECHANICAL("stress"),
        THERMAL("thermal_stress"),
        RESIDUAL("residual_stress");

        private final String key;

        Kind(String key) {
            this.key = key;
        }

        /** That of a location. */
        public String key() {
            return key;
        }

        Loads.Part in(Loads.State own, Loads loads) {
            return this == RESIDUAL ? loads.residual() : this == THERMAL ? own.thermal() : own.mechanical();
        }
    }

    private Loads.State stateIn(Section section) {
        return state == null ? section.full() : state;
    }

    /** Whether the results have such a stress here. */
    public boolean has(Kind kind, Loads loads) {
        List<Loads.State> states = state == null ? loads.states() : List.of(state);
        return kind == Kind.RESIDUAL
                ? loads.residual().isGiven()
                : states.stream().anyMatch(own -> kind.in(own, loads).isGiven());
    }

    public Slot component(Kind kind, int index) {
        return new Slot(
                prefix + kind.key + "." + Tensor.COMPONENTS.get(index),
                Measure.STRESS,
                state == null && kind != Kind.RESIDUAL ? Slot.Need.FULL_LOAD : Slot.Need.NOTHING,
                section -> kind.in(stateIn(section), section.loads())
                        .component(section.place().gauge(), index));
    }

    /** Across a weld, of another of a toe's stresses than the structural one. */
    public Slot atToe(Kind kind, String name, Function<Toe, StressGauge> gauge) {
        return new Slot(
                prefix + kind.key + "." + name,
                Measure.STRESS,
                state == null && kind != Kind.RESIDUAL ? Slot.Need.FULL_LOAD : Slot.Need.NOTHING,
                section -> kind.in(stateIn(section), section.loads())
                        .component(gauge.apply(section.place().toe()), 0));
    }

    public Slot coefficient(Kind kind, int power, boolean reverses) {
        return new Slot(
                prefix + kind.key + (reverses ? ".reversed_c" : ".c") + power,
                Measure.STRESS,
                state == null && kind != Kind.RESIDUAL ? Slot.Need.PROFILE_OF_FULL_LOAD : Slot.Need.PROFILE,
                section -> section.coefficient(kind.in(stateIn(section), section.loads()), power, reverses));
    }

    public CrackPlane.Field field(Kind kind) {
        return new ResultField(prefix + kind.key, kind, state);
    }

    public Slot temperature() {
        return new Slot(
                prefix + NodeInputs.TEMPERATURE,
                Measure.TEMPERATURE,
                state == null ? Slot.Need.FULL_LOAD : Slot.Need.NOTHING,
                section -> section.place().temperature(stateIn(section)));
    }
}
