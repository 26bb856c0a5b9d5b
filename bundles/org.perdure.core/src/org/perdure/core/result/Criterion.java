package org.perdure.core.result;

import java.util.Optional;
import java.util.OptionalDouble;

/** What the study asks of an assessment. */
public record Criterion(Optional<Figure> targetLife, OptionalDouble maxFailureProbability) {}
