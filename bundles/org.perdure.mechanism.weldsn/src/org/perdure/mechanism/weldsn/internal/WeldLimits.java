package org.perdure.mechanism.weldsn.internal;

import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Inputs;
import org.perdure.loads.damage.Ending;
import org.perdure.loads.mission.Levels;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.loads.mission.Loops;
import org.perdure.numerics.units.Quantity;

/** The limits of validity that Orr lists, at one temperature. A column that the study does not give is null. */
record WeldLimits(Column yieldStrength, Column tensileStrength, Column temperature) {
    private static final double STRONGEST = Quantity.of("102 ksi").si();
    private static final double HOTTEST = Quantity.of("375 degC").si();

    static WeldLimits read(Inputs scope) {
        return new WeldLimits(
                scope.has(CommonInputs.YIELD_STRENGTH) ? scope.column(CommonInputs.YIELD_STRENGTH) : null,
                scope.has(CommonInputs.TENSILE_STRENGTH) ? scope.column(CommonInputs.TENSILE_STRENGTH) : null,
                scope.has(CommonInputs.TEMPERATURE) || scope.has(LoadInputs.TEMPERATURE)
                        ? scope.column(CommonInputs.TEMPERATURE)
                        : null);
    }

    void check(Batch batch, Levels levels, Ending ending, double[] room) {
        if (yieldStrength != null) {
            double[] strength = batch.values(yieldStrength);
            Loops.warnOutside(
                    batch,
                    strength,
                    0,
                    STRONGEST,
                    "The yield strength is above 102 ksi (703 MPa), beyond the steels that the weld curves cover.");
            Loops.distance(levels.start(), levels.end(), room, batch.size());
            Loops.divide(room, strength, batch.size());
            Loops.warnOutside(
                    batch,
                    room,
                    0,
                    2,
                    "The stress range, bending included, is above twice the yield strength, where the weld curves do not hold.");
        }
        if (tensileStrength != null) {
            ending.limitMean(levels, batch.values(tensileStrength), room);
        }
        if (temperature != null) {
            Loops.warnOutside(
                    batch,
                    batch.values(temperature),
                    0,
                    HOTTEST,
                    "The temperature is above 375 degC, where steel may creep and the weld curves do not hold.");
        }
    }
}
