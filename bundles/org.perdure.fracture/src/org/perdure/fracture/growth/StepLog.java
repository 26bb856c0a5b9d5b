package org.perdure.fracture.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The steps that the cracks of a batch have taken, to find their sizes at lives that are known only afterwards. */
final class StepLog {
    private final List<Steps> steps = new ArrayList<>();
    private final List<LastStep> lastSteps = new ArrayList<>();

    /** One step of each lane, with the values of a {@link PathSegment} by lane. A step of no length was not taken. */
    private record Steps(int stage, int[] samples, double[][] values) {
        PathSegment segment(int lane) {
            double slope = (values[3][lane] - values[1][lane]) / values[0][lane];
            return new PathSegment(
                    values[0][lane],
                    values[1][lane],
                    values[2][lane],
                    values[3][lane],
                    slope,
                    slope,
                    values[4][lane],
                    values[5][lane],
                    values[6][lane],
                    values[7][lane],
                    0);
        }

        boolean passes(int lane, double life) {
            return values[0][lane] > 0 && values[4][lane] < life && life <= values[5][lane];
        }
    }

    private record LastStep(int stage, int sample, PathSegment segment, double end) {}

    /** The values are the step, ln a and ln c, the next ln a, and the life and the pace at both ends. */
    void addSteps(int stage, int[] samples, double[]... values) {
        double[][] copies = new double[values.length][];
        Arrays.setAll(copies, k -> Arrays.copyOf(values[k], samples.length));
        steps.add(new Steps(stage, samples, copies));
    }

    /** The step in which a stage ends, up to that end. */
    void addLast(int stage, int sample, PathSegment segment, double end) {
        lastSteps.add(new LastStep(stage, sample, segment, end));
    }

    /** Sets each sample's sizes to those at its life. One that never has that life keeps them. */
    void moveTo(double[] lives, CrackSizes sizes) {
        for (Steps each : steps) {
            for (int lane = 0; lane < each.samples().length; lane++) {
                int sample = each.samples()[lane];
                if (each.passes(lane, lives[sample])) {
                    place(each.stage(), sample, each.segment(lane), lives[sample], sizes);
                }
            }
        }
        for (LastStep last : lastSteps) {
            double life = lives[last.sample()];
            if (last.segment().life0() < life && life <= last.segment().life(last.end())) {
                place(last.stage(), last.sample(), last.segment(), life, sizes);
            }
        }
    }

    private static void place(int stage, int sample, PathSegment segment, double life, CrackSizes sizes) {
        double s = segment.atLife(life);
        sizes.set(sample, stage, Math.exp(segment.logDepth(s)), Math.exp(segment.logLength(s)));
    }
}
