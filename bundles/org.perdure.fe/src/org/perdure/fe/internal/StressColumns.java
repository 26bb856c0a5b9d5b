package org.perdure.fe.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.perdure.fe.ResultSink;
import org.perdure.fe.results.Tensor;

/** Where each component of a stress stands among some named columns. Programs differ in the order of the shears. */
final class StressColumns {
    private static final Pattern NAME =
            Pattern.compile("(?:(?:stress|sigma|sig|si|tau|s){1,2}|t(?=..))([xyz]{1,2}|[123]{2})");
    private static final int XY = 3;
    private static final int YZ = 4;
    private static final int XZ = 5;

    private final int[] columns = new int[Tensor.COMPONENTS.size()];
    private final double[] tensor = new double[columns.length];

    /** A column that holds no stress has any other name. */
    StressColumns(List<String> names, ResultSink sink) {
        Arrays.fill(columns, -1);
        for (int k = names.size() - 1; k >= 0; k--) {
            int component = component(names.get(k));
            if (component >= 0 && component < XY && columns[component] >= 0) {
                throw sink.refusal(names.get(k) + " and " + names.get(columns[component]) + " are the same component");
            }
            if (component >= 0) {
                columns[component] = k;
            }
        }
        if (isGiven() && (columns[0] < 0 || columns[1] < 0 || columns[XY] < 0 || columns[YZ] < 0 != columns[XZ] < 0)) {
            throw sink.refusal("the stress lacks some components; write all six, or xx, yy, xy and any zz");
        }
        if (isGiven() && (columns[2] < 0 || columns[YZ] < 0)) {
            sink.note("The components of stress that the file leaves out are taken as zero.");
        }
    }

    /** A place in {@link Tensor#COMPONENTS} for a name such as SXY, SX, S.S13 or sigma_zx; or −1. */
    static int component(String name) {
        Matcher parts =
                NAME.matcher(name.toLowerCase(Locale.ROOT).replace("σ", "s").replaceAll("[\\s_.:-]", ""));
        if (!parts.matches()) {
            return -1;
        }
        char[] axes = parts.group(1)
                .repeat(2)
                .substring(0, 2)
                .replace('1', 'x')
                .replace('2', 'y')
                .replace('3', 'z')
                .toCharArray();
        Arrays.sort(axes);
        return Tensor.COMPONENTS.indexOf(new String(axes));
    }

    boolean isGiven() {
        return Arrays.stream(columns).anyMatch(column -> column >= 0);
    }

    void write(long node, String side, IntToDoubleFunction row, ResultSink sink) {
        boolean any = false;
        for (int k = 0; k < columns.length; k++) {
            tensor[k] = columns[k] < 0 ? 0 : row.applyAsDouble(columns[k]);
            any |= columns[k] >= 0 && !Double.isNaN(tensor[k]);
        }
        if (any) {
            sink.stress(node, side, tensor);
        }
    }
}
