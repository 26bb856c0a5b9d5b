package org.perdure.mechanism.creep.internal;

import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.damage.GrossSection;
import org.perdure.damage.LifeEnding;
import org.perdure.loads.mission.Block;
import org.perdure.loads.mission.Levels;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.loads.mission.Loading;

/** The ends of the blocks. Where they are not held they do not creep, but may reach the tensile strength. */
final class PassingLoads {
    private final Loading loading;
    private final List<Column> strengths;
    private final LinearSum residual;
    private final GrossSection section;

    PassingLoads(Inputs inputs) {
        List<Block> loaded = !inputs.has(LoadInputs.BLOCKS)
                ? List.of()
                : inputs.items(LoadInputs.BLOCKS).stream()
                        .filter(item -> item.has(LoadInputs.MAX_STRESS) || item.has(LoadInputs.MAX_FACTOR))
                        .filter(item -> item.has(CommonInputs.TENSILE_STRENGTH))
                        .map(Block::held)
                        .toList();
        loading = Loading.of(
                inputs, loaded, () -> LoadInputs.fullLoad(inputs), LinearSum.of(inputs, LoadInputs.SCATTER, 1));
        section = new GrossSection(inputs, loading, true);
        residual = LinearSum.of(inputs, LoadInputs.RESIDUAL_STRESS, 0);
        strengths = loading.scopes().stream()
                .map(block -> block.column(CommonInputs.TENSILE_STRENGTH))
                .toList();
    }

    void check(Batch batch, LifeEnding ending) {
        section.check(batch, ending);
        double[] peak = batch.scratch();
        double[] steady = residual.read(batch);
        Levels levels = loading.levels(batch);
        while (levels.next()) {
            for (int i = 0; i < batch.size(); i++) {
                peak[i] = Math.max(Math.abs(levels.start()[i] + steady[i]), Math.abs(levels.end()[i] + steady[i]));
            }
            ending.limit(peak, batch.values(strengths.get(levels.scope())));
        }
    }
}
