package org.perdure.fracture.internal.section;

import java.util.function.Function;
import org.perdure.api.Batch;

/** Some samples of a batch, which can keep what is found for each sample for as long as the batch is evaluated. */
public interface SampleMemory {
    /** The values by lane. The finder is asked once for each key, with the whole batch. */
    <T> T[] recall(Object key, Function<Batch, T[]> finder);

    static <T> T[] of(Batch batch, Object key, Function<Batch, T[]> finder) {
        return batch instanceof SampleMemory memory ? memory.recall(key, finder) : finder.apply(batch);
    }
}
