package org.perdure.io.signal;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** From the numbers that a TDMS file stores to those in the channel's unit. Each scale takes the raw numbers, or those of an earlier scale. */
record TdmsScale(Map<String, Object> properties) {
    private static final Pattern TYPE = Pattern.compile("NI_Scale\\[(\\d{1,2})]_Scale_Type");
    private static final int MOST_COEFFICIENTS = 32;
    // DAQmx's numbers for the bridges.
    private static final int FULL_1 = 10_183;
    private static final int FULL_2 = 10_184;
    private static final int FULL_3 = 10_185;
    private static final int HALF_1 = 10_188;
    private static final int HALF_2 = 10_189;
    private static final int QUARTER_1 = 10_271;
    private static final int QUARTER_2 = 10_272;

    /** The first that has scales counts, of the channel's properties, its group's and the file's. */
    static DoubleUnaryOperator of(List<Map<String, Object>> inherited) {
        for (Map<String, Object> properties : inherited) {
            OptionalInt last = properties.keySet().stream()
                    .map(TYPE::matcher)
                    .filter(Matcher::matches)
                    .mapToInt(key -> Integer.parseInt(key.group(1)))
                    .max();
            if ("scaled".equals(properties.get("NI_Scaling_Status"))) {
                break;
            } else if (last.isPresent()) {
                return new TdmsScale(properties).upTo(last.getAsInt());
            }
        }
        return DoubleUnaryOperator.identity();
    }

    private DoubleUnaryOperator upTo(int scale) {
        Object type = properties.get("NI_Scale[" + scale + "]_Scale_Type");
        if (type == null) {
            return DoubleUnaryOperator.identity();
        }
        String prefix = "NI_Scale[" + scale + "]_" + type + "_";
        DoubleUnaryOperator own = switch (type.toString()) {
            case "AdvancedAPI" -> DoubleUnaryOperator.identity();
            case "Linear" -> polynomial(number(prefix + "Y_Intercept"), number(prefix + "Slope"));
            case "Polynomial" ->
                polynomial(IntStream.range(0, (int) Math.min(number(prefix + "Coefficients_Size"), MOST_COEFFICIENTS))
                        .mapToDouble(power -> number(prefix + "Coefficients[" + power + "]"))
                        .toArray());
            case "Strain" -> bridge(prefix);
            default ->
                throw new IllegalArgumentException(
                        "its scale of the type '" + type + "' cannot be applied; export the channel scaled");
        };
        return properties.get(prefix + "Input_Source") instanceof Double source && source >= 0 && source < scale
                ? upTo(source.intValue()).andThen(own)
                : own;
    }

    private double number(String key) {
        if (properties.get(key) instanceof Double number) {
            return number;
        }
        throw new IllegalArgumentException("its scale lacks the property " + key);
    }

    private static DoubleUnaryOperator polynomial(double... coefficients) {
        return raw -> {
            double sum = 0;
            for (int power = coefficients.length - 1; power >= 0; power--) {
                sum = sum * raw + coefficients[power];
            }
            return sum;
        };
    }

    /** Wheatstone's bridges all have ε = −r/(k·(a + b·r)), with the gauge factor k and the output r over the excitation. */
    private DoubleUnaryOperator bridge(String prefix) {
        int kind = (int) number(prefix + "Configuration");
        double poisson = number(prefix + "Poisson_Ratio");
        double[] terms = switch (kind) {
            case FULL_1 -> new double[] {1, 0};
            case FULL_2 -> new double[] {(1 + poisson) / 2, 0};
            case FULL_3 -> new double[] {(1 + poisson) / 2, (1 - poisson) / 2};
            case HALF_1 -> new double[] {(1 + poisson) / 4, (1 - poisson) / 2};
            case HALF_2 -> new double[] {0.5, 0};
            case QUARTER_1, QUARTER_2 -> new double[] {0.25, 0.5};
            default ->
                throw new IllegalArgumentException(
                        "its bridge of the kind " + kind + " is not known; export the channel scaled");
        };
        double leads =
                kind <= FULL_3 ? 1 : 1 + number(prefix + "Lead_Wire_Resistance") / number(prefix + "Gage_Resistance");
        double gain =
                leads * number(prefix + "Bridge_Shunt_Calibration_Gain_Adjustment") / number(prefix + "Gage_Factor");
        double unloaded = number(prefix + "Initial_Bridge_Voltage");
        double excitation = number(prefix + "Voltage_Excitation");
        return volts -> {
            double ratio = (volts - unloaded) / excitation;
            return -gain * ratio / (terms[0] + terms[1] * ratio);
        };
    }
}
