package org.perdure.fracture.internal.crack;

import java.util.ArrayList;
import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.batch.Loops;
import org.perdure.loads.mission.Envelope;
import org.perdure.loads.mission.Levels;
import org.perdure.loads.mission.Loading;
import org.perdure.numerics.batch.BatchMath;

/** A mission's loads in some samples. */
public final class MissionLoads {
    private final Batch batch;
    private final int size;
    private final Loading loading;
    private final double[] scatter;
    private final double[] stress;
    private final double[] thermal;
    private final List<Block> blocks = new ArrayList<>();

    /** Factors on the full load, or stresses. A history is one block of its extremes, with no count. */
    public record Block(double[] low, double[] high, double[] count) {}

    MissionLoads(Batch batch, Loading loading, Stresses stresses) {
        this.batch = batch;
        this.loading = loading;
        size = batch.size();
        scatter = loading.scatter().values(batch);
        stress = stresses.primary().values(batch);
        thermal = stresses.thermal().values(batch);
        if (loading.history().isPresent()) {
            Envelope envelope = Envelope.of(loading, batch);
            blocks.add(new Block(envelope.lowest(), envelope.highest(), null));
            return;
        }
        Levels levels = loading.levels(batch);
        while (levels.next()) {
            blocks.add(new Block(
                    Loops.copy(batch, levels.start()),
                    Loops.copy(batch, levels.end()),
                    Loops.copy(batch, levels.count())));
        }
    }

    public List<Block> blocks() {
        return blocks;
    }

    public double[] scatter() {
        return scatter;
    }

    /** The location's own loads, without the mission's scatter. */
    public Load full() {
        double[] one = batch.filled(1);
        return new Load(stress, one, one, thermal);
    }

    Load extreme(List<Integer> members, boolean greatest) {
        double[] level = Loops.copy(batch, blocks.get(members.get(0)).high());
        for (int member : members) {
            for (double[] end :
                    List.of(blocks.get(member).low(), blocks.get(member).high())) {
                if (greatest) {
                    BatchMath.keepGreater(level, end, size);
                } else {
                    BatchMath.keepLesser(level, end, size);
                }
            }
        }
        if (loading.isFactor(members.get(0))) {
            return new Load(times(level, stress), level, level, times(level, thermal));
        }
        double[] none = batch.filled(0);
        return new Load(level, none, none, none);
    }

    Load overspeed(Column speed) {
        double[] share = times(scatter, batch.values(speed));
        BatchMath.multiply(share, batch.values(speed), size);
        return new Load(times(share, stress), share, share, times(scatter, thermal));
    }

    /** A step's own stresses are null where it has a factor. */
    Load step(
            Column factor,
            Column ownStress,
            Column thermalFactor,
            Column ownThermal,
            int primaryProfile,
            int thermalProfile) {
        double[] share = times(scatter, batch.values(factor));
        return new Load(
                ownStress == null ? times(share, stress) : times(scatter, batch.values(ownStress)),
                share,
                share,
                times(
                        scatter,
                        ownThermal == null ? times(thermal, batch.values(thermalFactor)) : batch.values(ownThermal)),
                primaryProfile,
                thermalProfile);
    }

    private double[] times(double[] first, double[] second) {
        double[] result = batch.scratch();
        Loops.product(first, second, result, size);
        return result;
    }
}
