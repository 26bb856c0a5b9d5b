package org.perdure.analysis.result;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.perdure.api.Output;
import org.perdure.study.reading.Figure;
import org.perdure.study.request.Criterion;

/**
 * An assessment with every variable at its nominal value.
 *
 * @param figures none if they take a run
 * @param node on a map, the worst
 */
public record Nominal(
        String name, Map<Output, Figure> figures, Optional<String> endedBy, OptionalLong node, Criterion criterion) {}
