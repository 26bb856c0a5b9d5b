package org.perdure.mechanism.creep.internal;

import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Inputs;
import org.perdure.damage.GrossSection;
import org.perdure.damage.LifeEnding;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.history.LoadPath;
import org.perdure.loads.history.PeakStress;

/** Every instant of the mission. Those that are not held do not creep, but may reach the tensile strength. */
final class PassingLoads {
    private final LoadHistory history;
    private final GrossSection section;

    /** For each group of the history; none if the material has no tensile strength. */
    private final List<Column> strengths;

    PassingLoads(Inputs inputs, LoadHistory history) {
        this.history = history;
        section = new GrossSection(inputs, history, true);
        strengths = inputs.has(CommonInputs.TENSILE_STRENGTH)
                ? history.groups().stream()
                        .map(group -> group.scope().column(CommonInputs.TENSILE_STRENGTH))
                        .toList()
                : List.of();
    }

    void check(Batch batch, LifeEnding ending) {
        LoadPath path = history.in(batch);
        section.check(path, ending);
        PeakStress stress = new PeakStress(path);
        double[] peak = batch.scratch();
        for (int k = 0; k < strengths.size(); k++) {
            // A step's thermal stress is an elastic figure, which yielding relieves.
            if (!history.groups().get(k).isStep()) {
                stress.of(history.groups().get(k), null, true, peak);
                ending.limit(peak, batch.values(strengths.get(k)));
            }
        }
    }
}
