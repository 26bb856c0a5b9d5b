package org.perdure.analysis.result;

import java.util.List;
import org.perdure.numerics.units.UnitSystem;

/** What a run or a sweep gives. */
public sealed interface Result permits StudyResult, SweepResult {
    UnitSystem units();

    /** Diagnostics and rules keep the units of the run. */
    Result shownIn(UnitSystem other);

    /** The study and the files that it read, relative to its folder. */
    List<String> inputNames();
}
