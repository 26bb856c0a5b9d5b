package org.perdure.study.binding;

import java.util.List;
import java.util.Optional;
import org.perdure.api.Input;
import org.perdure.api.Source;
import org.perdure.model.Assessment;
import org.perdure.model.Group;
import org.perdure.model.PropertyHolder;
import org.perdure.model.Value;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Names;
import org.perdure.model.notation.Properties;
import org.perdure.model.validation.Finding;
import org.perdure.model.validation.KeyCheck;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.study.reading.Problems;

/** Words the problem of a missing input, and stays silent where another problem already explains it. */
record MissingInputs(String mechanism, Assessment assessment, Catalogue catalogue, Problems problems) {
    void report(Input input, Scope scope) {
        PropertyHolder holder = scope.holder(input);
        if (scope.map() != null && input.source() == Source.LOCATION && holder == null) {
            problems.add(
                    Names.mappedBy(assessment),
                    "'" + input.key() + "' is missing, and " + mechanism + " needs it (" + input.help() + ")"
                            + scope.map().advice(input) + "; write it under every_node");
            return;
        }

        if (holder == null) {
            reportUnnamed(input.source());
            return;
        }
        Vocabulary vocabulary = Vocabulary.of(catalogue, input.source());
        if (holder == scope.item()) {
            vocabulary = vocabulary.inside(scope.list().key());
        }
        String[] steps = scope.key(input).split("\\.");
        for (int depth = 0; depth < steps.length; depth++) {
            Optional<Value> value = Properties.find(holder, steps[depth]);
            if (value.isPresent() && value.get() instanceof Group group) {
                holder = group;
                vocabulary = vocabulary.inside(steps[depth]);
                continue;
            }
            if (!KeyCheck.isWritten(holder, steps[depth], vocabulary.keys())) {
                String advice = scope.map() == null ? "" : scope.map().advice(input);
                if (depth + 1 < steps.length) {
                    reportNeeded(
                            holder,
                            steps[depth],
                            "; it is a group with the keys "
                                    + String.join(
                                            ", ",
                                            vocabulary.inside(steps[depth]).keys()) + advice,
                            advice);
                } else {
                    String example = input.exampleText()
                            .map(text -> ", as in '" + steps[steps.length - 1] + ": " + text + "'")
                            .orElse("");
                    reportNeeded(
                            holder,
                            steps[depth],
                            " (" + input.help() + ")" + example + advice,
                            ": " + input.help() + advice);
                }
            }
            return;
        }
    }

    private void reportUnnamed(Source source) {
        switch (source) {
            case DEFECT -> reportKey(assessment, "defect", "name one from 'defects'");
            case MISSION -> reportKey(assessment, "mission", "name one from 'missions'");
            default -> {
                if (Names.componentOf(assessment) != null) {
                    reportKey(Names.componentOf(assessment), "material", "name one from 'materials'");
                } else {
                    reportKey(assessment, Keys.AT, "write 'at: component/location'");
                }
            }
        }
    }

    private void reportKey(PropertyHolder holder, String key, String advice) {
        if (!KeyCheck.isWritten(
                holder,
                key,
                holder == assessment
                        ? Vocabulary.of(catalogue, Source.ASSESSMENT).keys()
                        : List.of())) {
            reportNeeded(holder, key, "; " + advice, "");
        }
    }

    private void reportNeeded(PropertyHolder holder, String key, String inFile, String inForm) {
        problems.add(Finding.missing(
                holder, key, ", and " + mechanism + " needs it" + inFile, "needed by " + mechanism + inForm));
    }
}
