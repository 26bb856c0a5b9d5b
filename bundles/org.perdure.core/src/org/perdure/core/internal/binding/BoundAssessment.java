package org.perdure.core.internal.binding;

import java.util.List;
import org.perdure.core.Catalogue;

/** An assessment that is ready to run. The rules and warnings are those known before any sample is drawn. */
public record BoundAssessment(
        String name,
        Subject subject,
        Catalogue.Entry mechanism,
        BoundModel model,
        Request request,
        List<String> rules,
        List<String> warnings) {
    public BoundAssessment withSeed(long seed) {
        return new BoundAssessment(name, subject, mechanism, model, request.withSeed(seed), rules, warnings);
    }
}
