package org.perdure.fracture.growth;

import org.perdure.api.Output;
import org.perdure.api.Table;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.numerics.units.Measure;

/** The results that the crack integrator writes. A mechanism declares those that it has written. */
public final class CrackOutputs {
    /** The life of a crack that is there from the start. */
    public static final Output LIFE = Output.life(Measure.MISSIONS, "missions to the critical or the final size");

    /** The size a, as a column of a table. */
    public static final Output DEPTH = Output.of("depth", Measure.LENGTH, "crack size a");

    /** The half length c, as a column of a table. */
    public static final Output HALF_LENGTH = Output.of("half_length", Measure.LENGTH, "half length c");

    /** The greatest K of the initial crack. */
    public static final Output STRESS_INTENSITY = Output.of(
            "stress_intensity",
            Measure.STRESS_INTENSITY,
            "greatest K of the initial crack, along its front and over all loads");

    /** The size after the missions that the study names. */
    public static final Output GROWN_SIZE = Output.of(
            "grown_size", Measure.LENGTH, "size a after the missions in size_after; endless if the life is shorter");

    /** The size at which the assessment's vibration begins to grow the crack. */
    public static final Output ONSET_SIZE = Output.of(
            "vibration_onset_size",
            Measure.LENGTH,
            "size a at which the vibration passes the growth_threshold; endless if the life ends first");

    /** The life up to that size. */
    public static final Output ONSET_LIFE = Output.of("vibration_onset_life", Measure.MISSIONS, "missions until then");

    /** The nominal crack's size against its life. */
    public static final Table HISTORY =
            Table.of("crack_history", "the crack's growth", LIFE, DEPTH, HALF_LENGTH, STRESS_INTENSITY);

    /** What the mesh gave as the nominal crack's section. */
    public static final Table SECTION = Table.of(
            "crack_section",
            "the section in the crack's plane",
            Output.of("thickness", Measure.LENGTH, "from the nearest face to the opposite one"),
            Output.of("distance", Measure.LENGTH, "from that face to the crack's centre"),
            Output.of("width", Measure.LENGTH, "between the two sides"),
            Output.of("side_distance", Measure.LENGTH, "from the nearer side to the crack's centre"),
            Output.of("hole_radius", Measure.LENGTH, "of a hole or bore at the nearest face or side"));

    /** The measure of a shaft's torque. */
    public static final Measure TORQUE = CrackKeys.MOMENT;

    private CrackOutputs() {}
}
