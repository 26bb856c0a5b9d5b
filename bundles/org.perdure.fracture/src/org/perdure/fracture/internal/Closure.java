package org.perdure.fracture.internal;

/** Newman's (1984) crack opening function f = Kop/Kmax. */
public record Closure(double a0, double a1) {
    /** From the constraint factor α, and the peak stress over the flow stress. */
    public static Closure of(double constraint, double stressRatio) {
        return new Closure(
                (0.825 - 0.34 * constraint + 0.05 * constraint * constraint)
                        * Math.pow(Math.cos(Math.PI / 2 * stressRatio), 1 / constraint),
                (0.415 - 0.071 * constraint) * stressRatio);
    }

    /** 1 − f at a ratio R: the share of Kmax over which the crack is open. */
    public double open(double r) {
        double a3 = 2 * a0 + a1 - 1;
        double a2 = 1 - a0 - a1 - a3;
        double f = r < 0 ? a0 + a1 * Math.max(r, -2) : Math.max(r, a0 + r * (a1 + r * (a2 + r * a3)));
        return Math.max(1 - f, Double.MIN_NORMAL);
    }

    /** The same for many ratios, in loops that the compiler can vectorise. */
    public void open(double[] ratios, double[] result, int size) {
        double a3 = 2 * a0 + a1 - 1;
        double a2 = 1 - a0 - a1 - a3;
        for (int i = 0; i < size; i++) {
            double r = Math.max(ratios[i], 0);
            result[i] = a0 + r * r * (a2 + r * a3);
        }
        for (int i = 0; i < size; i++) {
            result[i] = 1 - Math.max(ratios[i], result[i] + a1 * Math.max(ratios[i], -2));
        }
    }
}
