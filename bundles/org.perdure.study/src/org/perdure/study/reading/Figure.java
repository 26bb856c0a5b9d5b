package org.perdure.study.reading;

import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.UnitSystem;

/** A value in SI units, with what it measures. */
public record Figure(double si, Measure measure) {
    public String text(UnitSystem units) {
        return Figures.of(si, measure.unit(units));
    }

    public double number(UnitSystem units) {
        return measure.unit(units).fromSi(si);
    }
}
