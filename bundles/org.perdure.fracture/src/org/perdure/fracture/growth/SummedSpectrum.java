package org.perdure.fracture.growth;

import java.util.Optional;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Cycles;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.fracture.internal.laws.PowerOfRange;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.lanes.Rough;

/** The growth under a history by a power law: that of its widest cycle, times a sum that is looked up by the threshold. */
final class SummedSpectrum {
    private final SampleSelection view;
    private final int size;
    private final CycleRates rates;
    private final CycleGrowth law;
    private final GrowthTests tests;
    private final DrivingRanges cycles;
    private final double[] exponents;
    private final boolean hasThreshold;

    /** Whether the law does not know of high stress ratios, and a cycle with one is to be told of. */
    private final boolean isBlind;

    /** Null for an exponent that differs between samples. */
    private final DrivingRanges.Sums ofExponent;

    private SummedSpectrum(
            SampleSelection view, Batch hot, CycleRates rates, CycleGrowth law, DrivingRanges cycles, boolean isBlind) {
        this.view = view;
        this.rates = rates;
        this.law = law;
        this.cycles = cycles;
        this.isBlind = isBlind;
        size = view.size();
        tests = rates.growth().tests();
        hasThreshold = rates.growth().material().threshold().isGiven();
        Column exponent = ((PowerOfRange) rates.growth().material().rate()).exponent();
        exponents = hot.values(exponent);
        ofExponent = isNominal(exponent, hot) ? cycles.sums(exponent.nominal()) : null;
    }

    /** Empty if a cycle's driving range is not a fixed multiple of K. */
    static Optional<SummedSpectrum> of(
            StressIntensities gauge, Cycles spectrum, Batch hot, CycleRates rates, CycleGrowth law) {
        Growth growth = rates.growth();
        if (!(growth.material().rate() instanceof PowerOfRange power)
                || growth.material().flowStress() != null
                || gauge.crack().stresses().hasTorque()
                || power.gamma().filter(gamma -> !isNominal(gamma, hot)).isPresent()) {
            return Optional.empty();
        }
        boolean isBlind = power.gamma().isEmpty()
                && growth.mayMeetHighRatio()
                && !(growth.tests().ratio() >= GrowthTests.HIGH_RATIO);
        boolean hasSteady = gauge.crack().stresses().hasResidual() && !growth.residualInRange();
        if (hasSteady && (isBlind || power.gamma().isPresent())) {
            return Optional.empty();
        }
        return Optional.of(DrivingRanges.of(
                        spectrum,
                        growth.tests(),
                        power.gamma().map(Column::nominal).orElse(Double.NaN),
                        hasSteady))
                .filter(ranges -> ranges.size() > 0)
                .map(ranges -> new SummedSpectrum(gauge.view(), hot, rates, law, ranges, isBlind));
    }

    /** In every sample, at the history's own temperature too. */
    private static boolean isNominal(Column column, Batch hot) {
        return column.isFixed()
                && BatchMath.firstOutside(hot.values(column), column.nominal(), column.nominal(), 0, hot.size())
                        == hot.size();
    }

    /** Whether a load opens a lane's crack, and any steady stress keeps it open. */
    boolean serves(CycleGrowth.Unit unit, int lane) {
        double opening = unit.opening()[lane];
        return opening > Double.MIN_NORMAL
                && (ofExponent != null || DrivingRanges.covers(exponents[lane]))
                && (unit.steady() == null || opening * cycles.lowest() + unit.steady()[lane] >= 0);
    }

    /** In the lanes that it serves. */
    void add(CycleGrowth.Unit unit, double[] sum) {
        int mark = view.mark();
        double[] widest = view.scratch();
        double[] driving = law.rateWithoutThreshold(
                unit,
                new CycleGrowth.Swing(view.filled(cycles.from()), view.filled(cycles.to()), cycles.from() >= 0),
                widest);
        double[] factors = view.filled(0);
        double[] doubted = view.filled(0);
        for (int i = 0; i < size; i++) {
            boolean serves = serves(unit, i);
            int first = serves ? firstGrowing(i, driving[i], doubted) : cycles.size();
            doubted[i] *= widest[i];
            if (first < cycles.size()) {
                factors[i] = ofExponent == null
                        ? cycles.logSum(first, exponents[i])
                        : ofExponent.logOfAll()[first];
            } else {
                widest[i] = serves ? 0 * widest[i] : 0;
            }
        }
        Rough.exp(factors, 1, factors, size);
        Loops.addProduct(factors, widest, sum, size);
        Loops.add(doubted, sum, size);
        view.release(mark);
    }

    /** The place of the least cycle that passes the threshold. It also makes the checks that {@link CycleGrowth} makes of each cycle. */
    private int firstGrowing(int lane, double driving, double[] doubted) {
        double least = law.leastGrowing(lane) / driving;
        int first = cycles.place(least);
        if (hasThreshold) {
            rates.nearness()[lane] = Math.max(rates.nearness()[lane], 1 / least);
        }
        if (!tests.ranges().isEmpty() && first < cycles.size()) {
            tests.checkRange(view, lane, driving);
            tests.checkRange(view, lane, driving * cycles.range(first));
        }
        int end = Double.isNaN(tests.ratio()) ? first : cycles.size();
        if (isBlind && cycles.anyIsHigh(0, end)) {
            int start = cycles.place(least / 3);
            if (cycles.anyIsHigh(start, end)) {
                view.warn(lane, CycleGrowth.HIGH_RATIO_SLIGHT);
            }
            if (law.doubtsHighRatios()) {
                double[] ofHigh = (ofExponent == null ? cycles.sumsBelow(exponents[lane]) : ofExponent).ofHigh();
                doubted[lane] = ofHigh[start] - ofHigh[end];
            }
        }
        return first;
    }
}
