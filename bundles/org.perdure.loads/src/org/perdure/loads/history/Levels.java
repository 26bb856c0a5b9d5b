package org.perdure.loads.history;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.perdure.api.Batch;
import org.perdure.loads.counting.CycleList;

/**
 * A pass through the cycles of one mission, for a whole batch. Each array has one element for each sample, and is used
 * again at the next level. Samples may have different cycles, and one that has fewer gets empty ones with a count of
 * zero.
 *
 * <p>A cycle does the worst damage of the temperatures that it passes. So evaluate it with the {@link #material}, and
 * again while there is a {@link #nextTemperature}.
 */
public final class Levels {
    private final LoadPath path;
    private final int size;
    private final LoadSignal signal;
    private final Counting.Counted counted;
    private final CycleList spectrum;
    private final boolean raised;
    private final boolean onlyExtremes;
    private final List<Run> runs;
    private final int[] blocks;
    private final int slots;
    private final double[] count;
    private final double[] start;
    private final double[] end;
    private final PassedTemperatures temperatures;

    /** The cycle of all samples, or null where each has its own. */
    private CycleList.Cycle common;

    private final CycleList.Cycle[] own;
    private int index = -1;
    private boolean endsKnown;

    /** The spectrum is null if there is none. */
    Levels(LoadPath path, LoadSignal signal, Counting.Counted counted, CycleList spectrum, boolean raised) {
        this(path, signal, counted, spectrum, raised, false);
    }

    private Levels(
            LoadPath path,
            LoadSignal signal,
            Counting.Counted counted,
            CycleList spectrum,
            boolean raised,
            boolean onlyExtremes) {
        this.path = path;
        this.signal = signal;
        this.counted = counted;
        this.spectrum = spectrum;
        this.raised = raised;
        this.onlyExtremes = onlyExtremes;
        Batch batch = path.batch();
        size = batch.size();
        runs = path.history().timeline().sequence();
        blocks = path.history().counting().blocks();
        int most = 0;
        for (CycleList list : counted.lists()) {
            most = Math.max(most, list.cycles().size());
        }
        slots = onlyExtremes ? Math.min(most, 1) : most;
        count = batch.scratch();
        start = batch.scratch();
        end = batch.scratch();
        own = new CycleList.Cycle[counted.lists().length > 1 ? size : 0];
        temperatures = new PassedTemperatures(path);
    }

    /** {@return a new pass through the same cycles} */
    public Levels again() {
        return new Levels(path, signal, counted, spectrum, raised, onlyExtremes);
    }

    /** {@return a new pass through only the blocks and those cycles that hold the extremes} */
    public Levels extremes() {
        return new Levels(path, signal, counted, spectrum == null ? null : path.spectrumExtremes(), raised, true);
    }

    /** {@return how many levels the pass has} */
    public int size() {
        return slots + blocks.length + (spectrum == null ? 0 : spectrum.cycles().size());
    }

    /** {@return whether there is a further level, to which the pass has now moved} */
    public boolean next() {
        if (++index == size()) {
            return false;
        }
        endsKnown = false;
        if (index >= slots + blocks.length) {
            enterCommon(spectrum.cycles().get(index - slots - blocks.length));
        } else if (index >= slots) {
            enterBlock(blocks[index - slots]);
        } else if (own.length == 0) {
            enterCommon(counted.of(0).cycles().get(onlyExtremes ? counted.widest()[0] : index));
        } else {
            enterOwn();
        }
        temperatures.enter(this, slots - 1 - index);
        return true;
    }

    private void enterCommon(CycleList.Cycle cycle) {
        common = cycle;
        Arrays.fill(count, 0, size, cycle.count());
    }

    private void enterBlock(int block) {
        int[] ends = runs.get(block).instants();
        common = new CycleList.Cycle(ends[0], ends[1], Double.NaN, ends, CycleList.NONE, null);
        runs.get(block).count().values(path.batch(), count);
        for (int i = 0; counted.lists().length > 0 && i < size; i++) {
            count[i] = Math.max(count[i] + counted.of(i).gained(block), 0);
        }
    }

    /** The lists end together, since the largest cycle closes last. */
    private void enterOwn() {
        common = null;
        CycleList.Cycle empty = path.history().counting().emptyCycle();
        for (int i = 0; i < size; i++) {
            List<CycleList.Cycle> cycles = counted.of(i).cycles();
            int place = onlyExtremes ? counted.widest()[i] : index - slots + cycles.size();
            own[i] = place < 0 ? empty : cycles.get(place);
            count[i] = own[i].count();
        }
    }

    /** Whether the level is neither a plain block nor of the spectrum. */
    boolean isCounted() {
        return index < slots;
    }

    CycleList.Cycle cycle(int sample) {
        return common == null ? own[sample] : common;
    }

    /**
     * Tells whether a cycle's peak comes in every mission, at this place in the pass. The peak of a cycle that only joins
     * blocks comes where its own block does.
     *
     * @param result receives 1 for each sample in which it does, and else 0
     */
    public void peaksHere(double[] result) {
        if (index >= slots && index < slots + blocks.length) {
            runs.get(blocks[index - slots]).count().values(path.batch(), result);
            IntStream.range(0, size).forEach(i -> result[i] = result[i] >= 1 ? 1 : 0);
        } else {
            boolean joins = isCounted() && blocks.length == runs.size();
            IntStream.range(0, size).forEach(i -> result[i] = !joins && count[i] >= 0.5 ? 1 : 0);
        }
    }

    /** Tells a vibration's own cycles from all others.
     * @param sample its place in the batch
     * @return whether its present cycle lies within the vibration at one speed */
    public boolean isVibration(int sample) {
        return path.history().groups().stream()
                .anyMatch(group -> group.vibratesAt(startInstant(sample)) && group.vibratesAt(endInstant(sample)));
    }

    /** {@return its cycles in one mission} */
    public double[] count() {
        return count;
    }

    /** {@return the signal at one end of the cycle: a block's min, which is the higher under a negative full load} */
    public double[] start() {
        findEnds();
        return start;
    }

    /** {@return the signal at the other end} */
    public double[] end() {
        findEnds();
        return end;
    }

    private void findEnds() {
        if (!endsKnown) {
            ends(signal, start, end);
            if (raised) {
                stress().raiseToVonMises(start, end);
            }
            endsKnown = true;
        }
    }

    /**
     * Reads another signal at the instants at which the cycle turns.
     *
     * @param other a signal of the same path
     * @param atStart receives its value at one end
     * @param atEnd receives that at the other
     */
    public void ends(LoadSignal other, double[] atStart, double[] atEnd) {
        if (common == null) {
            for (int i = 0; i < size; i++) {
                atStart[i] = other.at(i, own[i].start());
                atEnd[i] = other.at(i, own[i].end());
            }
        } else {
            other.at(common.start(), atStart);
            other.at(common.end(), atEnd);
        }
        for (int i = 0; counted.widening() != null && i < size; i++) {
            double more = (widening(i) - 1) * (atEnd[i] - atStart[i]) / 2;
            atStart[i] -= more;
            atEnd[i] += more;
        }
    }

    double widening(int sample) {
        return counted.widening() == null ? 1 : counted.widening()[sample];
    }

    /**
     * Reads the factors of a {@linkplain LoadHistory#isProportional proportional} history.
     *
     * @param atStart receives the block's factor or stress at one end, before any scatter
     * @param atEnd receives that at the other
     */
    public void factors(double[] atStart, double[] atEnd) {
        for (int i = 0; i < (common == null ? size : 0); i++) {
            atStart[i] = level(own[i].start())[i];
            atEnd[i] = level(own[i].end())[i];
        }
        if (common != null) {
            System.arraycopy(level(common.start()), 0, atStart, 0, size);
            System.arraycopy(level(common.end()), 0, atEnd, 0, size);
        }
    }

    private double[] level(int instant) {
        return path.history()
                .timeline()
                .instants()
                .get(instant)
                .multiple()
                .map(multiple -> path.values(multiple.level()))
                .orElseGet(path::zeros);
    }

    /**
     * Numbers one end of a sample's cycle.
     *
     * @param sample its place in the batch
     * @return the instant at which it starts
     */
    public int startInstant(int sample) {
        return cycle(sample).start();
    }

    /**
     * Numbers the other end.
     *
     * @param sample its place in the batch
     * @return the instant at which it turns back
     */
    public int endInstant(int sample) {
        return cycle(sample).end();
    }

    /**
     * Finds the greatest value of a signal on the way of a sample's cycle.
     *
     * @param other a signal of the same path
     * @param sample its place in the batch
     * @return the value
     */
    public double greatest(LoadSignal other, int sample) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (int instant : cycle(sample).passed()) {
            greatest = Math.max(greatest, other.at(sample, instant));
        }
        return greatest;
    }

    /** {@return the tree in which the present level's cycles hang, which is the same for all levels of one kind} */
    public TurningPoints turningPoints() {
        return index >= slots + blocks.length
                ? new TurningPoints(new Counting.Counted(new CycleList[] {spectrum}, null, null), spectrum)
                : new TurningPoints(counted, counted.lists());
    }

    /**
     * Places a sample's cycle among the {@link #turningPoints}.
     *
     * @param sample its place in the batch
     * @return the point at the cycle's end; −1 if that is not known, as for blocks that are counted already
     */
    public int turningPoint(int sample) {
        boolean isBlock = index >= slots && index < slots + blocks.length;
        return !isBlock
                ? cycle(sample).turn()
                : counted.lists().length == 0
                        ? CycleList.NONE
                        : counted.of(sample).peakOfBlock(blocks[index - slots]);
    }

    /** {@return the samples, with the {@linkplain LoadHistory#material material} at the present temperature; always the same object} */
    public Batch material() {
        return path.history().temperatures().matter() ? path.material() : path.batch();
    }

    /** {@return the same, which stays at the present temperature when the pass moves on} */
    public Batch keptMaterial() {
        return path.history().temperatures().matter() ? path.material().frozen() : path.batch();
    }

    /** {@return whether the material may differ from that before the last move; true at the first level} */
    public boolean materialChanged() {
        return temperatures.changed();
    }

    /** {@return whether the cycle passes a further temperature that may be its worst, to which the material has now moved} */
    public boolean nextTemperature() {
        return temperatures.next();
    }

    /** {@return the loads that it passes through} */
    public LoadPath path() {
        return path;
    }

    /** {@return the signal that was counted} */
    public LoadSignal signal() {
        return signal;
    }

    /** {@return the whole tensor in the present cycle} */
    public CycleStress stress() {
        return new CycleStress(this);
    }
}
