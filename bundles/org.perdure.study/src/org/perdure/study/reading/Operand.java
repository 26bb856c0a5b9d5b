package org.perdure.study.reading;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.perdure.model.Value;
import org.perdure.numerics.probability.Distribution;

/** A quantity of a study, read and converted to SI units. */
public sealed interface Operand {
    /** The same in every sample. */
    record Constant(double value) implements Operand {}

    /** A random value. Those with one origin share one draw. */
    record Draw(Distribution distribution, double nominal, Value origin) implements Operand {}

    /**
     * A value from finite-element results: the sum of some slots of a site's row, each times its scatter.
     *
     * @param example its nominal value at one node, for a mechanism's checks
     */
    record Nodal(String name, List<Term> terms, DoubleSupplier example) implements Operand {
        /** The factor is the index of a column, or −1 for none. */
        public record Term(int slot, int factor) {}
    }

    /** Linear between its rows, and level beyond them; then multiplied by the scatter. */
    final class Table implements Operand {
        /** In kelvin. A temperature may pass a table's end by this, as a solver's results overshoot. */
        public static final double OVERSHOOT = 1;

        private final double[] temperatures;
        private final double[] values;
        private final Operand scatter;

        Table(double[] temperatures, double[] values, Operand scatter) {
            this.temperatures = temperatures;
            this.values = values;
            this.scatter = scatter;
        }

        public Operand scatter() {
            return scatter;
        }

        public double coldest() {
            return temperatures[0];
        }

        public double hottest() {
            return temperatures[temperatures.length - 1];
        }

        /** To a thousandth of a kelvin, which allows for a conversion's rounding and a model's single precision. */
        public boolean covers(double temperature) {
            return temperature >= coldest() - 1e-3 && temperature <= hottest() + 1e-3;
        }

        public double[] temperatures() {
            return temperatures.clone();
        }

        double[] values() {
            return values.clone();
        }

        public double at(double temperature, boolean logarithmic) {
            int upper = 1;
            while (upper < temperatures.length - 1 && temperature > temperatures[upper]) {
                upper++;
            }
            double along = (temperature - temperatures[upper - 1]) / (temperatures[upper] - temperatures[upper - 1]);
            double fraction = Math.min(Math.max(along, 0), 1);
            double from = values[upper - 1];
            return logarithmic
                    ? from * Math.pow(values[upper] / from, fraction)
                    : from * (1 - fraction) + values[upper] * fraction;
        }
    }

    /** The nominal value of anything but a table. */
    static double nominal(Operand operand) {
        if (operand instanceof Nodal nodal) {
            return nodal.example().getAsDouble();
        }
        return operand instanceof Draw draw ? draw.nominal() : ((Constant) operand).value();
    }

    /** The part that may be random: a table's scatter, or else the operand itself. */
    default Operand source() {
        return this instanceof Table table ? table.scatter() : this;
    }
}
