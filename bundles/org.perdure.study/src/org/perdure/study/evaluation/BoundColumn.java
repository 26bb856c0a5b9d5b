package org.perdure.study.evaluation;

import java.util.function.Supplier;
import org.perdure.api.Column;
import org.perdure.api.Range;
import org.perdure.api.Source;
import org.perdure.io.KeyPath;
import org.perdure.model.ModelPackage;
import org.perdure.numerics.units.Measure;
import org.perdure.study.reading.Operand;

/**
 * One quantity that a kernel reads.
 *
 * @param index its place among the assessment's columns
 * @param label its name in warnings
 * @param place where it is written, or would be
 * @param temperature for a table, the column that it is read at, which comes earlier; otherwise null
 * @param ownNominal replaces a draw in the nominal run, unless it is NaN
 */
public record BoundColumn(
        int index,
        Source source,
        String label,
        Supplier<KeyPath> place,
        Measure measure,
        Operand operand,
        Range range,
        boolean logarithmic,
        BoundColumn temperature,
        double ownNominal)
        implements Column {
    @Override
    public double nominal() {
        return operand instanceof Operand.Table table
                ? table.at(temperature.nominal(), logarithmic) * Operand.nominal(table.scatter())
                : Double.isNaN(ownNominal) ? Operand.nominal(operand) : ownNominal;
    }

    @Override
    public boolean isFixed() {
        return !isOverspeed()
                && operand.source() instanceof Operand.Constant
                && (temperature == null || temperature.isFixed());
    }

    /** The one load that service does not prove, and so is set apart when the past is followed. */
    public boolean isOverspeed() {
        return source == Source.MISSION && label.equals(ModelPackage.Literals.MISSION__OVERSPEED.getName());
    }

    @Override
    public boolean isRandom() {
        return operand.source() instanceof Operand.Draw
                || temperature != null && temperature.isRandom()
                || operand instanceof Operand.Nodal nodal
                        && nodal.terms().stream().anyMatch(term -> term.factor() >= 0);
    }

    /** The factor on a table, as a column of its own. */
    public record ScatterOf(BoundColumn table) implements Column {
        @Override
        public double nominal() {
            return Operand.nominal(table.operand().source());
        }

        @Override
        public Measure measure() {
            return Measure.NUMBER;
        }

        @Override
        public boolean isFixed() {
            return table.operand().source() instanceof Operand.Constant;
        }
    }
}
