package org.perdure.study.form;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.perdure.api.Range;
import org.perdure.io.KeyPath;
import org.perdure.model.Value;
import org.perdure.model.file.StudyResource;
import org.perdure.model.file.StudyText;
import org.perdure.model.notation.Keys;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Nodes;
import org.perdure.numerics.units.Measure;
import org.perdure.study.history.HistoryReader;
import org.perdure.study.reading.Operand;
import org.perdure.study.reading.Operands;
import org.perdure.study.reading.Reading;

/** One value, read as a study would read it and among that study's variables. What is wrong with it raises a BadInputException. */
public final class ValuePreview {
    /** Where the problems of the value lie. */
    public static final KeyPath PLACE = KeyPath.TOP.then("variables").then("value-on-trial");

    private final Reading reading;
    private final Value value;

    /** The file is the study's, from whose folder others are found. */
    public ValuePreview(StudyText study, Path file, Node tried) {
        String section = PLACE.steps().get(0);
        Node variables = Nodes.with(
                study.at(KeyPath.TOP.then(section)).orElse(new Node.Scalar("")),
                PLACE.steps().subList(1, 2),
                tried,
                0);
        StudyResource resource = StudyResource.parse(
                Nodes.inline(new Node.Mapping(List.of(new Node.Entry(section, variables)))),
                file.toString(),
                List.of());
        reading = Reading.of(resource);
        value = resource.study().getVariables().stream()
                .filter(each -> Keys.pathOf(each).equals(PLACE))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    /** The value must be a distribution. With no measure, its own units decide. */
    public DistributionPreview spread(Optional<Measure> wanted) {
        Operands operands = new Operands(reading);
        Measure measure = wanted.orElseGet(() -> operands.ownMeasure(value));
        Optional<Operand> operand = operands.read(value, measure, Range.ANY);
        reading.problems().throwIfAny();
        Operand.Draw draw = (Operand.Draw) operand.orElseThrow();
        return new DistributionPreview(draw.distribution(), draw.nominal(), measure);
    }

    /** How the value counts as a mission's history, in words. */
    public List<String> history() {
        List<String> words = new ArrayList<>();
        new HistoryReader(reading, words::add, diagnostic -> words.add(diagnostic.text())).read(Optional.of(value));
        reading.problems().throwIfAny();
        return words;
    }
}
