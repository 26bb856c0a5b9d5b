package org.perdure.fracture.internal.keys;

import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.numerics.units.Figures;

/** Millimetres named for a coefficient in metres make a life a thousand times too long, and no check of dimensions sees it. */
public final class LawUnits {
    /** In Pa√m. */
    private static final double USUAL_RANGE = 20e6;
    /** In metres. Steel grows about a hundred times as fast at that range, and lighter metals faster still. */
    private static final double SLOWEST = 1e-9;

    private LawUnits() {}

    public static void check(Inputs inputs) {
        double rate = rate(inputs, USUAL_RANGE);
        if (rate < SLOWEST) {
            inputs.warn(Diagnostic.invalid(
                    "growth-law-units",
                    "At a range of 20 MPa*m^0.5 the law gives " + Figures.of(rate, 2)
                            + " m in a cycle, where steel has about 1e-7; check its rate_unit and k_unit."));
        }
    }

    /** The nominal C·ΔK^m in metres, at a range in Pa√m. */
    public static double rate(Inputs inputs, double range) {
        return inputs.column(CrackKeys.COEFFICIENT).nominal()
                * inputs.unit(CrackKeys.RATE_UNIT).factor()
                * Math.pow(
                        range / inputs.unit(CrackKeys.K_UNIT).factor(),
                        inputs.column(CrackKeys.EXPONENT).nominal());
    }
}
