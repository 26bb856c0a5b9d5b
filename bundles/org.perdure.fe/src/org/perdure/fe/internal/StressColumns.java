package org.perdure.fe.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.perdure.api.Diagnostic;
import org.perdure.fe.ResultSink;
import org.perdure.numerics.tensor.Tensor;

/** Where each component of a stress stands among some named columns. Programs differ in the order of the shears. */
public final class StressColumns {
    private static final Pattern NAME = Pattern.compile(
            "(?:solid\\d*)?(?:(?:stress|sigma|sig|si|tau|s){1,2}|sgp|t(?=..))([xyz]{1,2}|[0-3]{2})(?:component)?");
    private static final int XY = 3;
    private static final int YZ = 4;
    private static final int XZ = 5;

    /** The share of the greatest stress by which two shears may differ through rounding. */
    private static final double ROUNDING = 0.01;

    private final int[] columns = new int[Tensor.COMPONENTS.size()];
    /** Where a shear stands a second time, as yx does; else −1. */
    private final int[] twins = new int[columns.length];

    private final double[] tensor = new double[columns.length];
    private double greatest;

    /** A column that holds no stress has any other name. */
    public StressColumns(List<String> names, ResultSink sink) {
        Arrays.fill(columns, -1);
        Arrays.fill(twins, -1);
        boolean fromZero = names.stream().anyMatch(name -> "00".equals(axes(name)));
        for (int k = names.size() - 1; k >= 0; k--) {
            int component = component(axes(names.get(k)), fromZero ? "012" : "123");
            if (component >= 0 && component < XY && columns[component] >= 0) {
                throw sink.refusal(names.get(k) + " and " + names.get(columns[component])
                        + " are the same component; give each step rows or a file of its own");
            }
            if (fromZero && axes(names.get(k)).contains("3")) {
                throw sink.refusal("the stress's axes are counted from both 0 and 1; name them x, y and z");
            }
            if (component >= 0) {
                twins[component] = columns[component];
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

    /** Whether it is a name such as SXY, S.S13, sigma_zx, stress_00, FreeCAD's "Stress xx component" or COMSOL's solid.sx. */
    static boolean isComponent(String name) {
        return !axes(name).isEmpty();
    }

    /** Two letters or digits; empty for another name. */
    private static String axes(String name) {
        Matcher parts =
                NAME.matcher(name.toLowerCase(Locale.ROOT).replace("σ", "s").replaceAll("[\\s_.:-]", ""));
        return parts.matches() ? parts.group(1).repeat(2).substring(0, 2) : "";
    }

    /** A place in {@link Tensor#COMPONENTS}, or −1. The digits stand for x, y and z. */
    private static int component(String axes, String digits) {
        char[] letters = axes.replace(digits.charAt(0), 'x')
                .replace(digits.charAt(1), 'y')
                .replace(digits.charAt(2), 'z')
                .toCharArray();
        Arrays.sort(letters);
        return Tensor.COMPONENTS.indexOf(new String(letters));
    }

    public boolean isGiven() {
        return Arrays.stream(columns).anyMatch(column -> column >= 0);
    }

    void write(long node, String side, IntToDoubleFunction row, ResultSink sink) {
        if (take(row, sink)) {
            sink.stress(node, side, tensor);
        }
    }

    /** Empty if the row has none. */
    public Optional<Tensor> read(IntToDoubleFunction row, ResultSink sink) {
        return take(row, sink) ? Optional.of(Tensor.of(k -> tensor[k])) : Optional.empty();
    }

    private boolean take(IntToDoubleFunction row, ResultSink sink) {
        boolean any = false;
        for (int k = 0; k < columns.length; k++) {
            tensor[k] = columns[k] < 0 ? 0 : row.applyAsDouble(columns[k]);
            any |= columns[k] >= 0 && !Double.isNaN(tensor[k]);
            greatest = Math.abs(tensor[k]) > greatest ? Math.abs(tensor[k]) : greatest;
        }
        for (int k = XY; k < columns.length; k++) {
            double twin = twins[k] < 0 ? tensor[k] : row.applyAsDouble(twins[k]);
            if (Math.abs(twin - tensor[k]) > ROUNDING * greatest) {
                sink.warn(Diagnostic.caution(
                        "stress-not-symmetric",
                        "The stress is not symmetric, so it may not be Cauchy's; of two shears the greater is taken."));
            }
            tensor[k] = Math.abs(twin) > Math.abs(tensor[k]) ? twin : tensor[k];
        }
        return any;
    }
}
