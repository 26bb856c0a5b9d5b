package org.perdure.mechanism.creepfatigue.internal;

/** Two lines in the plane of cycle and time fraction, from (0, 1) through a corner to (1, 0). A part holds inside them. */
record DamageEnvelope(double cornerCycles, double cornerTime) {
    /** How far a point lies on its ray from the origin to the envelope. */
    double share(double cycles, double time) {
        return cycles * cornerTime <= time * cornerCycles ? upper(cycles, time) : lower(cycles, time);
    }

    /** From a point, at some fractions in each mission. */
    double missionsLeft(double usedCycles, double usedTime, double cycles, double time) {
        double toUpper = missionsTo(upper(usedCycles, usedTime), upper(cycles, time));
        double toLower = missionsTo(lower(usedCycles, usedTime), lower(cycles, time));
        // Below a corner that points inwards, being under either line is enough.
        return cornerCycles + cornerTime < 1 ? Math.max(toUpper, toLower) : Math.min(toUpper, toLower);
    }

    private static double missionsTo(double used, double inMission) {
        return used >= 1 ? 0 : (1 - used) / inMission;
    }

    /** 1 on the line through (0, 1). */
    private double upper(double cycles, double time) {
        return time + cycles * (1 - cornerTime) / cornerCycles;
    }

    /** 1 on the line through (1, 0). */
    private double lower(double cycles, double time) {
        return cycles + time * (1 - cornerCycles) / cornerTime;
    }
}
