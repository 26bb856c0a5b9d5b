package org.perdure.fracture.internal.crack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Diagnostic;
import org.perdure.api.Output;
import org.perdure.fracture.internal.section.SampleMemory;

/**
 * Some samples of a batch, as a batch of their own, so that vector loops need not carry those that are finished. A new
 * choice takes back every array that was handed out. It gives no results: those go to the whole batch.
 */
public final class SampleSelection implements Batch, SampleMemory {
    private final Batch whole;
    private final Supplier<double[]> room;
    private final int[] samples;
    private final Map<Column, double[]> gathered = new IdentityHashMap<>();
    private final List<double[]> columns = new ArrayList<>();
    private final List<double[]> scratch = new ArrayList<>();
    private final Map<Diagnostic, Diagnostic> cautions = new IdentityHashMap<>();
    private final Map<String, Diagnostic> ofSentences = new HashMap<>();
    private final Map<Object, Object[]> memory = new HashMap<>();
    private int size;
    private int scratchUsed;
    private boolean unchanged;
    private boolean muted;
    private Scrutiny scrutiny = Scrutiny.STRICT;
    private boolean suspect;

    /** What becomes of the diagnostics that a shape or a law gives. */
    public enum Scrutiny {
        /** They are given as they are. */
        STRICT,
        /** They are cautions at most, as they come late in a life. */
        LENIENT,
        /** They only raise suspicion, as they may lie beyond the life. A note is given all the same. */
        WATCHING
    }

    private SampleSelection(Batch whole, int capacity, Supplier<double[]> room) {
        this.whole = whole;
        this.room = room;
        samples = new int[capacity];
    }

    public static SampleSelection of(Batch whole) {
        return new SampleSelection(whole, whole.size(), whole::scratch);
    }

    /** One with room for more lanes than the batch has samples, to {@link #repeat} one of them. */
    public static SampleSelection wide(Batch whole, int lanes) {
        return new SampleSelection(whole, lanes, () -> new double[lanes]);
    }

    /** The samples must be in rising order. */
    public void choose(int[] chosen, int count) {
        System.arraycopy(chosen, 0, samples, 0, count);
        reset(count, count == whole.size());
    }

    /** Chooses the samples that are in a stage, and tells whether there is any. */
    public boolean chooseStage(int[] stages, int stage) {
        int count = 0;
        for (int i = 0; i < whole.size(); i++) {
            if (stages[i] == stage) {
                samples[count++] = i;
            }
        }
        reset(count, count == whole.size());
        return count > 0;
    }

    public void repeat(int sample) {
        Arrays.fill(samples, sample);
        reset(samples.length, false);
    }

    private void reset(int count, boolean isWhole) {
        size = count;
        unchanged = isWhole;
        scratchUsed = 0;
        gathered.clear();
    }

    /** The place of a lane in the whole batch. */
    public int sample(int lane) {
        return samples[lane];
    }

    /** A scratch array of the whole batch's values, by lane. */
    public double[] gather(double[] bySample) {
        return gather(bySample, scratch());
    }

    private double[] gather(double[] bySample, double[] result) {
        for (int lane = 0; lane < size; lane++) {
            result[lane] = bySample[samples[lane]];
        }
        return result;
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> T[] recall(Object key, Function<Batch, T[]> finder) {
        T[] bySample = (T[]) memory.computeIfAbsent(key, any -> finder.apply(whole));
        if (unchanged) {
            return bySample;
        }
        T[] byLane = Arrays.copyOf(bySample, size);
        Arrays.setAll(byLane, lane -> bySample[samples[lane]]);
        return byLane;
    }

    public void scatter(double[] byLane, double[] bySample) {
        for (int lane = 0; lane < size; lane++) {
            bySample[samples[lane]] = byLane[lane];
        }
    }

    /** Scratch arrays handed out from now on are taken back by {@link #release}. */
    public int mark() {
        return scratchUsed;
    }

    public void release(int mark) {
        scratchUsed = mark;
    }

    /** Work beyond the end of a life must not warn. Tells how it was before. */
    public boolean mute(boolean silent) {
        boolean before = muted;
        muted = silent;
        return before;
    }

    /** Work that may lie late in a life gives cautions at most, until an {@linkplain #isSuspect audit} finds more. */
    public void scrutinise(Scrutiny mode) {
        scrutiny = mode;
    }

    /** Whether anything was met while watching, or leniently, that may prove invalid. */
    public boolean isSuspect() {
        return suspect;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double[] values(Column column) {
        if (unchanged) {
            return whole.values(column);
        }
        double[] values = gathered.get(column);
        if (values == null) {
            if (gathered.size() == columns.size()) {
                columns.add(room.get());
            }
            values = gather(whole.values(column), columns.get(gathered.size()));
            gathered.put(column, values);
        }
        return values;
    }

    @Override
    public double[] scratch() {
        if (scratchUsed == scratch.size()) {
            scratch.add(room.get());
        }
        return scratch.get(scratchUsed++);
    }

    @Override
    public void warn(int lane, Diagnostic diagnostic) {
        if (muted) {
            return;
        }
        if (scrutiny == Scrutiny.STRICT || diagnostic.kind() == Diagnostic.Kind.NOTE) {
            whole.warn(samples[lane], diagnostic);
            return;
        }
        suspect = true;
        if (scrutiny == Scrutiny.LENIENT) {
            whole.warn(
                    samples[lane],
                    cautions.computeIfAbsent(diagnostic, grave -> grave.atMost(Diagnostic.Kind.CAUTION)));
        }
    }

    @Override
    public void warn(int lane, String warning) {
        warn(lane, ofSentences.computeIfAbsent(warning, Diagnostic::outsideValidity));
    }

    @Override
    public boolean isNominal() {
        return whole.isNominal();
    }

    @Override
    public double targetLife() {
        return whole.targetLife();
    }

    @Override
    public double[] output(Output output) {
        throw noResults();
    }

    @Override
    public double[] margin() {
        throw noResults();
    }

    private static IllegalStateException noResults() {
        return new IllegalStateException("a geometry or a growth law gives no results of its own");
    }

    @Override
    public boolean mayBeRough() {
        return whole.mayBeRough();
    }
}
