package org.perdure.analysis.result;

import java.util.List;
import java.util.Optional;
import org.perdure.io.Problem;
import org.perdure.montecarlo.DiagnosticCount;
import org.perdure.study.reading.Figure;

/**
 * The value of an input at which the criterion is just met.
 *
 * @param basis how the criterion is judged: nominal, partial-factors or probability
 * @param interval the two ends of its 95 % interval; empty for a nominal solution
 * @param safeBelow whether smaller values meet the criterion
 * @param problem why there is no value, unless the run was interrupted
 */
public record Solution(
        String path,
        String basis,
        Optional<Figure> value,
        List<Figure> interval,
        boolean safeBelow,
        Optional<Problem> problem,
        List<DiagnosticCount> diagnostics) {

    public Solution withSafeBelow(boolean below) {
        return new Solution(path, basis, value, interval, below, problem, diagnostics);
    }
}
