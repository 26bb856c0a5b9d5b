package org.perdure.mechanism.weldsn.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.damage.LifeEnding;
import org.perdure.loads.history.Levels;
import org.perdure.loads.history.LoadGroup;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.units.Quantity;

/** The limits of validity that Orr lists, or a standard's own tighter ones. A column that the study does not give is null. */
record WeldLimits(Column yieldStrength, Column tensileStrength, List<Column> temperatures, Bounds own) {
    private static final double STRONGEST = Quantity.of("102 ksi").si();
    private static final Diagnostic STRONG = Diagnostic.caution(
            "weld-steel",
            "The yield strength is above 102 ksi (703 MPa), beyond the steels that the weld curves cover.");
    private static final Bounds ORR = new Bounds(375, 2);
    /** By the start of a curve's name. Above 100 °C the IIW lowers its curves, which is not done here. */
    private static final Map<String, Bounds> STANDARDS = Map.of(
            "EC3",
            new Bounds(150, 1.5),
            "DNV",
            new Bounds(100, 2),
            "IIW",
            new Bounds(100, 2),
            "ASME",
            new Bounds(100, 2));

    /** The greatest temperature, and the greatest range over the yield strength, each with its diagnostic. */
    record Bounds(double hottest, double widest, Diagnostic tooHot, Diagnostic tooWide) {
        Bounds(int celsius, double widest) {
            this(
                    Quantity.of(celsius + " degC").si(),
                    widest,
                    Diagnostic.invalid(
                            "weld-temperature",
                            "The temperature is above " + celsius + " degC, where this weld curve does not hold."),
                    Diagnostic.invalid(
                            "weld-range",
                            "The stress range, bending included, is above " + (widest < 2 ? widest + " times" : "twice")
                                    + " the yield strength, where this weld curve does not hold."));
        }
    }

    static WeldLimits read(LoadHistory history, String curve) {
        Inputs scope = history.material();
        return new WeldLimits(
                scope.has(CommonInputs.YIELD_STRENGTH) ? scope.column(CommonInputs.YIELD_STRENGTH) : null,
                scope.has(CommonInputs.TENSILE_STRENGTH) ? scope.column(CommonInputs.TENSILE_STRENGTH) : null,
                history.groups().stream()
                        .map(LoadGroup::scope)
                        .filter(own -> Stream.of(
                                        CommonInputs.TEMPERATURE, LoadInputs.TEMPERATURE, LoadInputs.STEP_TEMPERATURE)
                                .anyMatch(own::has))
                        .map(own -> own.column(CommonInputs.TEMPERATURE))
                        .distinct()
                        .toList(),
                STANDARDS.getOrDefault(curve.split("-", 2)[0], ORR));
    }

    void checkTemperatures(Batch batch) {
        temperatures.forEach(
                temperature -> batch.warnOutside(batch.values(temperature), 0, own.hottest(), own.tooHot()));
    }

    void check(Batch batch, Levels levels, LifeEnding ending, double[] room) {
        do {
            if (yieldStrength != null) {
                double[] strength = levels.material().values(yieldStrength);
                batch.warnOutside(strength, 0, STRONGEST, STRONG);
                BatchMath.distance(levels.start(), levels.end(), room, batch.size());
                BatchMath.divide(room, strength, batch.size());
                batch.warnOutside(room, 0, own.widest(), own.tooWide());
            }
            if (tensileStrength != null) {
                ending.limitMean(levels, levels.material().values(tensileStrength));
            }
        } while (levels.nextTemperature());
    }
}
