package org.perdure.study.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.perdure.api.Input;
import org.perdure.api.Source;
import org.perdure.model.Assessment;
import org.perdure.model.Group;
import org.perdure.model.PropertyHolder;
import org.perdure.model.Value;
import org.perdure.model.file.Keys;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.study.part.BodyReader;
import org.perdure.study.reading.Problems;
import org.perdure.study.reading.Properties;
import org.perdure.study.request.RequestReader;
import org.perdure.study.validation.StructureCheck;

/** Words the problem of a missing input, and stays silent where another problem already explains it. */
record MissingInputs(String mechanism, Assessment assessment, Catalogue catalogue, Problems problems) {
    void report(Input input, Scope scope) {
        PropertyHolder holder = scope.holder(input);
        if (scope.map() != null && input.source() == Source.LOCATION && holder == null) {
            problems.add(
                    assessment.getComponent(),
                    "'" + input.key() + "' is missing, and " + mechanism + " needs it (" + input.help() + ")"
                            + scope.map().advice(input) + "; write it under " + BodyReader.EVERY_NODE);
            return;
        }
        if (holder != null && holder.eResource() == null) {
            problems.add(
                    scope.map().place(),
                    mechanism + " needs '" + input.key() + "', which the results do not give; write the mission's own");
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
            List<String> known = new ArrayList<>(vocabulary.keys());
            known.addAll(holder == assessment ? RequestReader.KEYS : List.of());
            if (!StructureCheck.isAccountedFor(holder, steps[depth], known)) {
                problems.addMissing(
                        holder,
                        steps[depth],
                        "'" + steps[depth] + "' is missing, and " + mechanism + " needs it"
                                + (depth + 1 < steps.length
                                        ? "; it is a group with the keys "
                                                + String.join(
                                                        ", ",
                                                        vocabulary
                                                                .inside(steps[depth])
                                                                .keys())
                                        : " (" + input.help() + ")"
                                                + input.exampleText()
                                                        .map(text -> ", as in '" + steps[steps.length - 1] + ": " + text
                                                                + "'")
                                                        .orElse(""))
                                + (scope.map() == null ? "" : scope.map().advice(input)));
            }
            return;
        }
    }

    private void reportUnnamed(Source source) {
        switch (source) {
            case DEFECT -> reportKey(assessment, "defect", "name one from 'defects'");
            case MISSION -> reportKey(assessment, "mission", "name one from 'missions'");
            default -> {
                if (AssessedParts.componentOf(assessment) != null) {
                    reportKey(AssessedParts.componentOf(assessment), "material", "name one from 'materials'");
                } else {
                    reportKey(assessment, Keys.AT, "write 'at: component/location'");
                }
            }
        }
    }

    private void reportKey(PropertyHolder holder, String key, String advice) {
        List<String> known =
                new ArrayList<>(Vocabulary.of(catalogue, Source.ASSESSMENT).keys());
        known.addAll(RequestReader.KEYS);
        if (!StructureCheck.isAccountedFor(holder, key, holder == assessment ? known : List.of())) {
            problems.addMissing(holder, key, "'" + key + "' is missing, and " + mechanism + " needs it; " + advice);
        }
    }
}
