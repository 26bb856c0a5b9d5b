package org.perdure.mechanism.weldsn.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The curves of the standards, by name. The constants come second-hand, from public programs and from Orr 2008. */
final class StandardCurves {
    /** Stands in where a standard's own scatter is not known. */
    static final double USUAL_SD = 0.2;

    private static final double MPA = 1e6;
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final double CATEGORY_CYCLES = 2e6;
    private static final WeldCurve.Thickness BRITISH = new WeldCurve.Thickness(0.016, 0.25);
    private static final String MASTER = "ASME-master/";
    private static final Map<String, WeldCurve> CURVES = new LinkedHashMap<>();
    private static final Map<String, WeldCurve> SHEAR = new LinkedHashMap<>();

    static {
        british("B", 15.3697, 4, 0.1821);
        british("C", 14.0342, 3.5, 0.2041);
        british("D", 12.6007, 3, 0.2095);
        british("E", 12.5169, 3, 0.2509);
        british("F", 12.2370, 3, 0.2183);
        british("F2", 12.0900, 3, 0.2279);
        british("G", 11.7525, 3, 0.1793);
        british("W", 11.5662, 3, 0.1846);
        british("T", 12.6606, 3, 0.2484);
        int[] categories = {160, 140, 125, 112, 100, 90, 80, 71, 63, 56, 50, 45, 40, 36};
        for (int category : categories) {
            CURVES.put(
                    "EC3-2005/" + category,
                    new WeldCurve(
                            fromCategory(category, 5e6),
                            5e6,
                            3,
                            5,
                            1e8,
                            true,
                            USUAL_SD,
                            new WeldCurve.Thickness(0.025, 0.2)));
        }
        // The classes above FAT125 are for parent metal, and have another slope.
        IntStream.of(categories)
                .filter(category -> category <= 125)
                .forEach(category -> CURVES.put(
                        "IIW-2016/FAT" + category,
                        new WeldCurve(
                                fromCategory(category, 1e7),
                                1e7,
                                3,
                                5,
                                NONE,
                                true,
                                USUAL_SD,
                                new WeldCurve.Thickness(0.025, 0.3))));
        norwegian("B1", 15.117, 4, 0);
        norwegian("B2", 14.885, 4, 0);
        norwegian("C", 12.592, 3, 0.05);
        norwegian("C1", 12.449, 3, 0.1);
        norwegian("C2", 12.301, 3, 0.15);
        norwegian("D", 12.164, 3, 0.2);
        norwegian("E", 12.010, 3, 0.2);
        norwegian("F", 11.855, 3, 0.25);
        norwegian("F1", 11.699, 3, 0.25);
        norwegian("F3", 11.546, 3, 0.25);
        norwegian("G", 11.398, 3, 0.25);
        norwegian("W1", 11.261, 3, 0.25);
        norwegian("W2", 11.107, 3, 0.25);
        norwegian("W3", 10.970, 3, 0.25);
        fillet("eurocode-3", 11.701);
        fillet("iiw", 11.699);
        fillet("norsok", 11.699);
        fillet("hse", 11.633);
        fillet("bs7608", 11.634);
        fillet("iso", 11.630);
        master("steel", 19_930.2, 11_577.9, 0.3195);
        master("aluminium", 3495.13, 1885.87, 0.27712);
        for (int category : new int[] {80, 100}) {
            // At 1e8 cycles, where the IIW has its knee and Eurocode 3 its cut-off.
            double least = MPA * category * Math.pow(CATEGORY_CYCLES / 1e8, 0.2);
            WeldCurve.Thickness none = new WeldCurve.Thickness(0.025, 0);
            SHEAR.put("IIW-2016/FAT" + category, new WeldCurve(least, 1e8, 5, 9, NONE, true, USUAL_SD, none));
            SHEAR.put("EC3-2005/" + category, new WeldCurve(least, 1e8, 5, 5, 1e8, false, USUAL_SD, none));
        }
    }

    private StandardCurves() {}

    static List<String> names() {
        return List.copyOf(CURVES.keySet());
    }

    static WeldCurve named(String name) {
        return CURVES.get(name);
    }

    /** Those of the plain stress range, without the master curves. */
    static String[] classes() {
        return names().stream().filter(name -> !isMaster(name)).toArray(String[]::new);
    }

    static boolean isMaster(String name) {
        return name.startsWith(MASTER);
    }

    static String[] shearNames() {
        return SHEAR.keySet().toArray(String[]::new);
    }

    static WeldCurve ofShear(String name) {
        return SHEAR.get(name);
    }

    /** The equivalent range C·N^−h, for the mean and three deviations below it. It is turned into a stress in a plate of 16 mm. */
    private static void master(String material, double mean, double design, double h) {
        WeldCurve.Thickness thickness = new WeldCurve.Thickness(0.016, 1.6 / 7.2, 0.150);
        double knee = MPA * design * Math.pow(1e7, -h) * Math.pow(16, -thickness.exponent());
        CURVES.put(
                MASTER + material,
                new WeldCurve(
                        knee, 1e7, 1 / h, 1 / h, NONE, false, Math.log10(mean / design) / (3 * h), thickness, -3));
    }

    /** On the line log N = log C − m·log S, with S in MPa. */
    private static double rangeAt(double cycles, double logConstant, double slope) {
        return MPA * Math.pow(10, (logConstant - Math.log10(cycles)) / slope);
    }

    private static double fromCategory(int category, double cycles) {
        return MPA * category * Math.cbrt(CATEGORY_CYCLES / cycles);
    }

    private static void british(String name, double logMean, double slope, double sd) {
        CURVES.put(
                "BS7608-1993/" + name,
                new WeldCurve(rangeAt(1e7, logMean - 2 * sd, slope), 1e7, slope, slope + 2, NONE, true, sd, BRITISH));
    }

    private static void norwegian(String name, double logDesign, double slope, double thicknessExponent) {
        CURVES.put(
                "DNV-2016/" + name,
                new WeldCurve(
                        rangeAt(1e7, logDesign, slope),
                        1e7,
                        slope,
                        5,
                        NONE,
                        false,
                        USUAL_SD,
                        new WeldCurve.Thickness(0.025, thicknessExponent)));
    }

    private static void fillet(String name, double logDesign) {
        CURVES.put(
                "Orr-2008/" + name,
                new WeldCurve(rangeAt(1e7, logDesign, 3), 1e7, 3, 3, NONE, false, USUAL_SD, BRITISH));
    }
}
