package org.perdure.fracture.internal.keys;

import static org.perdure.api.Source.DEFECT;
import static org.perdure.api.Source.LOCATION;
import static org.perdure.api.Source.MATERIAL;

import java.util.Optional;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.Range;
import org.perdure.api.Source;
import org.perdure.numerics.units.Measure;

/** The keys that several shapes, laws or mechanisms share. */
public final class CrackKeys {
    public static final Input COEFFICIENT = Input.number(
                    MATERIAL, "crack_growth.coefficient", Measure.NUMBER, "C in da/dN = C*dK^m")
            .logarithmic()
            .example("1e-11");
    public static final Input EXPONENT = Input.number(
                    MATERIAL, "crack_growth.exponent", Measure.NUMBER, "m in da/dN = C*dK^m")
            .positive()
            .example("3");
    public static final Input RATE_UNIT = Input.unit(
                    MATERIAL, "crack_growth.rate_unit", Measure.LENGTH, "unit of the growth in one cycle")
            .example("m");
    public static final Input INTRINSIC_SIZE = length(
                    MATERIAL,
                    "crack_growth.intrinsic_size",
                    "a0, below which the threshold falls; in nasgro 0.0381 mm by default",
                    "0.1 mm")
            .within(Range.NOT_NEGATIVE)
            .advanced();
    public static final Input K_UNIT = Input.unit(
                    MATERIAL, "crack_growth.k_unit", Measure.STRESS_INTENSITY, "unit of dK in the law")
            .example("MPa*m^0.5");
    public static final Input GEOMETRY_FACTOR = Input.number(
                    DEFECT, "geometry_factor", Measure.NUMBER, "factor: Y in K = Y*stress*sqrt(pi*a)")
            .positive()
            .example("1.12");
    public static final Input DEPTH = Input.number(DEFECT, "depth", Measure.LENGTH, "initial crack size a")
            .positive()
            .example("1 mm");
    public static final Input HALF_LENGTH = length(DEFECT, "half_length", "initial half length c", "2.5 mm");
    public static final Input ASPECT_RATIO = Input.number(
                    DEFECT, "aspect_ratio", Measure.NUMBER, "initial a/c, in place of half_length")
            .positive()
            .advanced()
            .example("0.4");
    public static final Input AREA = Input.number(
                    DEFECT, "area", Measure.AREA, "initial area, in place of a; needs the aspect_ratio")
            .positive()
            .advanced()
            .example("4 mm^2");
    public static final Input REFLECTOR_SIZE = length(
            DEFECT,
            "reflector_size",
            "diameter of a circle of the crack's area, in place of a; needs the aspect_ratio",
            "2 mm");
    public static final Input THICKNESS = length(LOCATION, "thickness", "thickness of the section", "40 mm");
    public static final Input WIDTH = length(LOCATION, "width", "full width of the section", "400 mm");
    public static final Input OUTER_DIAMETER = length(LOCATION, "outer_diameter", "shaft: outer diameter", "750 mm");
    public static final Input INNER_DIAMETER = length(
                    LOCATION, "inner_diameter", "shaft, bore: diameter of the bore", "300 mm")
            .within(Range.NOT_NEGATIVE)
            .byDefault("0 mm");

    public static final Input HOLE_DIAMETER = length(LOCATION, "hole_diameter", "hole: its diameter", "10 mm");
    public static final Input REVOLUTIONS = Input.number(
                    Source.MISSION,
                    "revolutions",
                    Measure.NUMBER,
                    "shaft-surface: how often the shaft turns at the greatest load in one mission")
            .positive()
            .advanced()
            .load()
            .example("1e6");
    public static final Input FRONT_LENGTH = length(
            LOCATION,
            "front_length",
            "the length for which a toughness from a correlation is scaled; by default that of the crack's front",
            "25 mm");

    public static final Input FORCE = Input.number(
                    LOCATION, "axial_force", Measure.FORCE, "shaft: tension at full load")
            .advanced()
            .example("3000 kN");
    public static final Measure MOMENT = Measure.of("torque", "kN*m", "kip*ft");
    public static final Input TORQUE = Input.number(LOCATION, "torque", MOMENT, "shaft: torque at full load")
            .advanced()
            .example("2000 kN*m");
    public static final Input GEOMETRY_FACTORS = Input.table(DEFECT, "geometry_factors", "table: Y against the depth")
            .advanced();

    private CrackKeys() {}

    /** The section's thickness, or else a shaft's wall. */
    public static Optional<LinearSum> wall(Inputs inputs) {
        if (inputs.has(THICKNESS)) {
            return Optional.of(LinearSum.of(inputs.column(THICKNESS)));
        }
        return Optional.of(OUTER_DIAMETER)
                .filter(inputs::has)
                .map(outer ->
                        LinearSum.of(0).plus(0.5, inputs.column(outer)).plus(-0.5, inputs.column(INNER_DIAMETER)));
    }

    /** The key of the length across which an edge crack runs. */
    public static Input spanOfEdgeCrack(Inputs inputs) {
        return inputs.has(THICKNESS) && !inputs.has(WIDTH) ? THICKNESS : WIDTH;
    }

    public static Input length(Source source, String key, String help, String example) {
        return Input.number(source, key, Measure.LENGTH, help)
                .positive()
                .advanced()
                .example(example);
    }
}
