package org.perdure.fracture.growth;

import java.util.Arrays;
import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.lanes.Rough;

/**
 * Steps many cracks at once to their failure, each with a step length of its own. The parameter is s = ln √(ac), on
 * which the rate hardly depends on the shape, and which rises even where one point of the front stands still.
 */
final class RungeKuttaStepper {
    private static final int LAST = KuttaRule.LAST;

    private final StageTracker tracker;
    private final GrowthPaths paths;
    private final SampleSelection view;
    private final int stage;
    private final StepControl control;
    private final double horizon;

    // By lane: ln a, ln c, the life and span so far, the next step, and the excess at its start.
    private final double[] u;
    private final double[] v;
    private final double[] life;
    private final double[] span;
    private final double[] step;
    private final double[] excess;
    private final int[] samples;
    /** At each point of a step, du/ds and dN/ds. */
    private final double[][] w = new double[LAST + 1][];

    private final double[][] pace = new double[LAST + 1][];
    private final boolean[] stalled;
    private final boolean[] finished;
    private final double[] nextU;
    private final double[] nextExcess;
    private final double[] nextStep;
    private final double[] nextLife;
    private final double[] gain;
    private final double[] lifeError;
    private final double[] shapeError;
    private final double[] depth;
    private final double[] length;

    private int size;
    private int active;
    private boolean anyClosed;
    private StressIntensities gauge;
    private MissionGrowth rates;
    private FailureExcess meter;

    RungeKuttaStepper(StageTracker tracker, Batch batch, int stage) {
        this.tracker = tracker;
        this.stage = stage;
        paths = tracker.paths();
        view = tracker.view();
        control = new StepControl(batch, tracker.growth(), tracker.crack(), stage);
        horizon = batch.horizon();
        u = batch.scratch();
        v = batch.scratch();
        life = batch.scratch();
        span = batch.scratch();
        step = batch.scratch();
        excess = batch.scratch();
        samples = new int[batch.size()];
        for (int k = 0; k <= LAST; k++) {
            w[k] = batch.scratch();
            pace[k] = batch.scratch();
        }
        stalled = new boolean[batch.size()];
        finished = new boolean[batch.size()];
        nextU = batch.scratch();
        nextExcess = batch.scratch();
        nextStep = batch.scratch();
        nextLife = batch.scratch();
        gain = batch.scratch();
        lifeError = batch.scratch();
        shapeError = batch.scratch();
        depth = batch.scratch();
        length = tracker.crack().stages().get(stage).hasLength() ? batch.scratch() : depth;
    }

    /** Starts from the paths' last sizes, and hands each crack's last step to the tracker. */
    void run(int[] chosen, int count) {
        System.arraycopy(chosen, 0, samples, 0, count);
        size = count;
        active = count;
        bind();
        begin();
        while (active > 0) {
            if (4 * active <= 3 * size) {
                compact();
                bind();
            }
            attempt();
            judgeAll();
            if (paths.trail != null) {
                paths.trail.addSteps(
                        stage, Arrays.copyOf(samples, size), step, u, v, nextU, life, nextLife, pace[0], pace[LAST]);
            }
            advance();
        }
    }

    private void bind() {
        view.choose(samples, size);
        gauge = new StressIntensities(tracker.crack(), stage, view);
        meter = tracker.excess(gauge);
        rates = tracker.growth().grows() ? new MissionGrowth(gauge, tracker.growth(), false) : null;
        for (int lane = 0; lane < size; lane++) {
            if (paths.state[samples[lane]] != GrowthPaths.State.GROWING) {
                goPastThreshold(lane);
            }
        }
    }

    private void compact() {
        double[][] kept = {u, v, life, span, step, excess, w[0], pace[0]};
        int[] lanes = new int[active];
        int count = 0;
        for (int lane = 0; lane < size; lane++) {
            if (!finished[lane]) {
                lanes[count] = lane;
                samples[count++] = samples[lane];
            }
        }
        for (double[] values : kept) {
            for (int lane = 0; lane < count; lane++) {
                values[lane] = values[lanes[lane]];
            }
        }
        size = count;
        Arrays.fill(finished, false);
    }

    private void begin() {
        for (int lane = 0; lane < size; lane++) {
            length[lane] = paths.last.length()[samples[lane]];
            depth[lane] = paths.last.depth()[samples[lane]];
            life[lane] = tracker.lifeSoFar(samples[lane]);
            span[lane] = tracker.spanSoFar(samples[lane]);
        }
        BatchMath.log(depth, u, size);
        BatchMath.log(length, v, size);
        gauge.moveTo(depth, length);
        meter.measure(excess);
        while (slopes(0)) {
            for (int lane = 0; lane < size; lane++) {
                if (stalled[lane]) {
                    stall(lane);
                }
            }
        }
        control.first(u, excess, step, size);
        for (int lane = 0; lane < size; lane++) {
            tracker.begin(gauge, lane, excess[lane], meter.extent(lane), pace[0][lane]);
            if (!(excess[lane] < 0)) {
                tracker.failsAtStart(samples[lane], u[lane], v[lane], excess[lane]);
                finish(lane);
            }
        }
    }

    /** Fills one point's slopes at the gauge's size. Tells whether a crack that was growing has come to a stop. */
    private boolean slopes(int point) {
        double[] share = w[point];
        double[] time = pace[point];
        if (rates == null) {
            Arrays.fill(share, 0, size, 1);
            Arrays.fill(time, 0, size, 0);
            return false;
        }
        rates.rates(share, time);
        normalise(depth, length, share, time, size);
        boolean any = false;
        for (int lane = BatchMath.firstOutside(time, 0, StageTracker.LONGEST_PACE, 0, size); lane < size; lane++) {
            if (time[lane] > StageTracker.LONGEST_PACE) {
                share[lane] = 1;
                time[lane] = 0;
                stalled[lane] = paths.state[samples[lane]] != GrowthPaths.State.CLOSED;
                any |= stalled[lane];
            } else if (time[lane] < 0) {
                time[lane] = Double.NaN;
            }
        }
        return any;
    }

    /** Turns da/dN and dc/dN into du/ds and dN/ds. */
    private static void normalise(double[] a, double[] c, double[] ofDepth, double[] ofLength, int size) {
        for (int i = 0; i < size; i++) {
            double perDepth = 2 * c[i] / (ofDepth[i] * c[i] + ofLength[i] * a[i]);
            ofDepth[i] *= perDepth;
            ofLength[i] = perDepth * a[i];
        }
    }

    private void stall(int lane) {
        stalled[lane] = false;
        tracker.stall(samples[lane], life[lane], span[lane] > 0, rates.nearness(lane));
        goPastThreshold(lane);
    }

    private void goPastThreshold(int lane) {
        anyClosed |= paths.state[samples[lane]] == GrowthPaths.State.CLOSED;
        if (rates != null) {
            rates.ignoreThreshold(lane);
        }
    }

    private void attempt() {
        for (int point = rates == null ? LAST : 1; point <= LAST; point++) {
            if (rates == null) {
                System.arraycopy(step, 0, gain, 0, size);
            } else {
                KuttaRule.gain(point, w, step, gain, size);
            }
            place(point);
            slopes(point);
        }
        meter.measure(nextExcess);
        if (rates == null) {
            for (double[] zero : List.of(gain, lifeError, shapeError)) {
                Arrays.fill(zero, 0, size, 0);
            }
        } else {
            KuttaRule.gain(LAST, pace, step, gain, size);
            KuttaRule.error(pace, step, lifeError, size);
            KuttaRule.error(w, step, shapeError, size);
        }
        Loops.sum(life, gain, nextLife, size);
        BatchMath.divide(lifeError, nextLife, size);
        for (int lane = 0; anyClosed && lane < size; lane++) {
            if (paths.state[samples[lane]] == GrowthPaths.State.CLOSED) {
                lifeError[lane] = 0;
            }
        }
        control.rate(lifeError, shapeError, size);
        control.next(step, nextU, excess, nextExcess, nextStep, size);
    }

    /** Moves the gauge to a point of the step, with the gain in ln a. */
    private void place(int point) {
        Loops.sum(u, gain, nextU, size);
        Rough.exp(nextU, 1, depth, size);
        if (length != depth) {
            logLength(v, 2 * KuttaRule.node(point), step, gain, length, size);
            Rough.exp(length, 1, length, size);
        }
        if (point == LAST) {
            gauge.moveTo(depth, length);
        } else {
            gauge.moveDriversTo(depth, length);
        }
    }

    private static void logLength(
            double[] v, double twiceShare, double[] step, double[] gain, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = v[i] + twiceShare * step[i] - gain[i];
        }
    }

    /** Most steps are simply taken, and only the others need a closer look. */
    private void judgeAll() {
        boolean plain = !tracker.milestones().areWanted();
        for (int lane = 0; lane < size; lane++) {
            if (finished[lane]) {
                nextStep[lane] = 0;
            } else if (!(plain
                    && !stalled[lane]
                    && control.error(lane) <= 1
                    && goesOn(lane)
                    && nextLife[lane] <= horizon)) {
                judge(lane);
            }
        }
    }

    private boolean goesOn(int lane) {
        return nextExcess[lane] < 0 && nextU[lane] <= StageTracker.LOG_LARGEST;
    }

    private void judge(int lane) {
        double h = step[lane];
        if (stalled[lane]) {
            stalled[lane] = false;
            hold(lane, control.beforeStall(h));
            if (nextStep[lane] >= h) {
                stall(lane);
            }
        } else if (Double.isNaN(control.error(lane) + nextExcess[lane])) {
            tracker.hasNoNumber(samples[lane]);
            finish(lane);
        } else if (control.error(lane) > 1 && h > control.shortest()) {
            hold(lane, control.retry(lane, h));
        } else if (!goesOn(lane)) {
            tracker.failsWithin(samples[lane], segment(lane), span[lane], excess[lane], nextExcess[lane]);
            finish(lane);
        } else {
            if (tracker.milestones().areWanted()) {
                tracker.milestones().pass(view, gauge.front(), lane, stage, segment(lane), h, span[lane]);
            }
            if (nextLife[lane] > horizon) {
                tracker.outlasts(samples[lane], nextLife[lane]);
                finish(lane);
            }
        }
    }

    /** Makes the attempt end where it began. */
    private void hold(int lane, double retry) {
        step[lane] = 0;
        nextStep[lane] = retry;
        nextU[lane] = u[lane];
        nextLife[lane] = life[lane];
        nextExcess[lane] = excess[lane];
        w[LAST][lane] = w[0][lane];
        pace[LAST][lane] = pace[0][lane];
    }

    private void advance() {
        Loops.difference(nextU, u, gain, size);
        logLength(v, 2, step, gain, v, size);
        Loops.add(step, span, size);
        System.arraycopy(nextU, 0, u, 0, size);
        System.arraycopy(nextLife, 0, life, 0, size);
        System.arraycopy(nextExcess, 0, excess, 0, size);
        System.arraycopy(nextStep, 0, step, 0, size);
        System.arraycopy(w[LAST], 0, w[0], 0, size);
        System.arraycopy(pace[LAST], 0, pace[0], 0, size);
    }

    private PathSegment segment(int lane) {
        return new PathSegment(
                step[lane],
                u[lane],
                v[lane],
                nextU[lane],
                w[0][lane],
                w[LAST][lane],
                life[lane],
                nextLife[lane],
                pace[0][lane],
                pace[LAST][lane],
                PathSegment.bulge(step[lane], pace[0][lane], pace[1][lane], pace[2][lane], pace[LAST][lane]));
    }

    private void finish(int lane) {
        finished[lane] = true;
        hold(lane, 0);
        active--;
    }
}
