package org.perdure.fit.growth;

import org.perdure.io.BadInputException;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitSystem;

/**
 * The geometry and the load of crack growth tests, in SI units; NaN for what is not given.
 *
 * @param width the full width, or for a compact specimen that from the load line
 */
public record Specimen(
        Geometry geometry, double width, double thickness, double factor, double stressRange, double loadRange) {
    /** The crack length is a half length in a centre-cracked plate. */
    public enum Geometry {
        CENTRE,
        EDGE,
        COMPACT,
        FACTOR
    }

    /** Raises a BadInputException that names a missing or a needless option. */
    void check() {
        boolean byLoad = !Double.isNaN(loadRange);
        require(
                geometry == Geometry.FACTOR == Double.isNaN(width),
                "--width",
                geometry == Geometry.FACTOR ? "a constant factor needs none" : "this geometry needs it");
        require(
                geometry != Geometry.FACTOR == Double.isNaN(factor),
                "--geometry-factor",
                "it goes with --geometry factor, and only with that");
        require(geometry != Geometry.COMPACT || byLoad, "--load-range", "a compact specimen needs it");
        require(
                geometry != Geometry.FACTOR || !byLoad,
                "--load-range",
                "a constant factor needs --stress-range instead");
        require(byLoad == Double.isNaN(stressRange), "--stress-range", "give it or --load-range, and not both");
        require(!byLoad || !Double.isNaN(thickness), "--thickness", "a load needs it");
    }

    private static void require(boolean holds, String option, String message) {
        if (!holds) {
            throw new BadInputException(option, 0, message);
        }
    }

    /** Whether the solution holds for a crack. */
    boolean holds(double length) {
        return switch (geometry) {
            case CENTRE -> 2 * length < 0.95 * width;
            case EDGE -> length < 0.95 * width;
            case COMPACT -> length >= 0.199 * width && length < 0.975 * width;
            case FACTOR -> true;
        };
    }

    /** Feddersen's secant, Tada's edge crack and Srawley's compact specimen. */
    double intensityRange(double length) {
        double stress = Double.isNaN(loadRange) ? stressRange : loadRange / (width * thickness);
        double share = length / width;
        double angle = Math.PI * share / 2;
        return stress
                * switch (geometry) {
                    case CENTRE -> Math.sqrt(Math.PI * length / Math.cos(Math.PI * share));
                    case EDGE ->
                        Math.sqrt(2 * width * Math.tan(angle))
                                * (0.752 + 2.02 * share + 0.37 * Math.pow(1 - Math.sin(angle), 3))
                                / Math.cos(angle);
                    case COMPACT ->
                        Math.sqrt(width)
                                * (2 + share)
                                / Math.pow(1 - share, 1.5)
                                * (0.886 + share * (4.64 + share * (-13.32 + share * (14.72 - 5.6 * share))));
                    case FACTOR -> factor * Math.sqrt(Math.PI * length);
                };
    }

    String account(UnitSystem units) {
        Unit length = Measure.LENGTH.unit(units);
        return "K is that of "
                + switch (geometry) {
                    case CENTRE -> "a centre crack, whose length is a half length,";
                    case EDGE -> "an edge crack";
                    case COMPACT -> "a compact specimen";
                    case FACTOR -> "a constant factor of " + Figures.of(factor);
                }
                + (Double.isNaN(width) ? "" : " in a width of " + Figures.of(width, length)) + ", under a range of "
                + (Double.isNaN(loadRange)
                        ? Figures.of(stressRange, Measure.STRESS.unit(units))
                        : Figures.of(loadRange, Measure.FORCE.unit(units)) + " on a thickness of "
                                + Figures.of(thickness, length))
                + ".";
    }
}
