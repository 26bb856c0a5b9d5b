package org.example.pitting;

import org.perdure.api.Column;
import org.perdure.api.Declaration;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.Mechanism;
import org.perdure.api.Output;
import org.perdure.api.Source;
import org.perdure.damage.LifeEnding;
import org.perdure.fracture.growth.Crack;
import org.perdure.fracture.growth.CrackIntegrator;
import org.perdure.fracture.growth.FailureCriterion;
import org.perdure.fracture.growth.GrowthPaths;
import org.perdure.loads.history.Envelope;
import org.perdure.loads.history.LoadHistory;
import org.perdure.numerics.units.Measure;

/** A corrosion pit deepens until a fatigue crack starts from it, and the crack then grows to fracture. */
public final class Pitting implements Mechanism {
    static final Input METAL_LOSS = Input.number(
                    Source.LOCATION, "metal_loss", Measure.of("volume", "mm^3", "in^3"), "from one pit in a mission")
            .positive()
            .example("1e-5 mm^3");
    static final Input PIT_THRESHOLD = Input.number(
                    Source.MATERIAL, "pit_threshold", Measure.STRESS_INTENSITY, "range of K at which a pit cracks")
            .positive()
            .example("15 MPa*m^0.5");
    static final Output PIT_LIFE = Output.of("pit_life", Measure.MISSIONS, "missions as a pit");
    static final Output LIFE = Output.life(Measure.MISSIONS, "missions as a pit and as a crack");

    /** Y of a small half circle, where it meets the surface. */
    private static final double PIT_FACTOR = 0.73;

    /** In metres. It keeps the depth finite where the stress does not cycle. */
    private static final double DEEPEST = 1;

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        "Corrosion pits that become cracks",
                        "The defect is a hemispherical pit that loses the same volume in every mission. It becomes a"
                                + " crack of the defect's shape once the mission's largest range of K reaches pit_threshold.")
                .reads(METAL_LOSS, PIT_THRESHOLD)
                .reads(Crack.inputs())
                .gives(PIT_LIFE, LIFE)
                .limit("The pit is small beside the wall and any stress gradient. Yielding is not checked.")
                .limit("The growth law must be one for the corrosive environment.");
    }

    @Override
    public Kernel prepare(Inputs inputs) {
        Column metalLoss = inputs.column(METAL_LOSS);
        Column pitThreshold = inputs.column(PIT_THRESHOLD);
        LoadHistory history = LoadHistory.of(inputs);
        Crack crack = Crack.afterInitiation(inputs);
        FailureCriterion fracture = FailureCriterion.fracture(crack);

        return LifeEnding.kernel(batch -> {
            CrackIntegrator cracks = crack.in(batch);
            double[] today = cracks.initial().depth().clone();
            double[] range = Envelope.of(history.in(batch).levels()).largestRange();
            double[] cracked = batch.scratch();
            for (int i = 0; i < batch.size(); i++) {
                double ratio = batch.values(pitThreshold)[i] / (PIT_FACTOR * range[i]);
                cracked[i] = Math.max(today[i], Math.min(ratio * ratio / Math.PI, DEEPEST));
            }

            cracks.startAt(cracked);
            GrowthPaths paths = cracks.follow(fracture);

            double[] critical = batch.scratch();
            double[] pitLife = batch.output(PIT_LIFE);
            double[] life = batch.output(LIFE);
            for (int i = 0; i < batch.size(); i++) {
                // A pit that reaches the critical size breaks the part before any crack grows.
                critical[i] = paths.criticalSize(i);
                double lost = volume(Math.min(cracked[i], critical[i])) - volume(today[i]);
                pitLife[i] = Math.max(lost, 0) / batch.values(metalLoss)[i];
                life[i] = pitLife[i] + paths.life(i);
            }

            LifeEnding ending = new LifeEnding(batch);
            ending.limit(today, critical);
            ending.finish(life, "corrosion-fatigue");
        });
    }

    private static double volume(double depth) {
        return 2 * Math.PI / 3 * depth * depth * depth;
    }
}
