package org.perdure.ui.internal.form;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.perdure.model.file.StudyText;
import org.perdure.model.notation.Keys;
import org.perdure.model.yaml.Node;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.study.form.Field;
import org.perdure.study.form.Forms;
import org.perdure.ui.internal.study.Section;

/** The forms against every study that the project has. */
class FieldsTest {
    private static final Path ROOT = Path.of(System.getProperty("perdure.root"));
    private static final Forms FORMS = new Forms(Catalogue.installed(), List.of());

    static List<Path> studies() throws IOException {
        try (Stream<Path> files =
                Stream.concat(Files.list(ROOT.resolve("examples")), Files.list(ROOT.resolve("tests/studies")))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("studies")
    void everyKeyHasAFieldThatGivesItsValueBack(Path file) throws IOException {
        StudyText text = StudyText.of(Files.readString(file));
        for (EObject part : Stream.concat(
                        Stream.of(text.study()),
                        Stream.of(Section.values()).flatMap(section -> section.parts(text.study()).stream()))
                .toList()) {
            PartFields fields = new PartFields(text, Keys.pathOf(part), FORMS.of(part));
            assertEquals(
                    FORMS.of(part).size(),
                    fields.all().size(),
                    Keys.pathOf(part).toString());
            for (Field field : fields.all()) {
                Node value = fields.valueOf(field);
                assertTrue(
                        Typing.same(value, Typing.node(field, Typing.text(field, value)))
                                || value instanceof Node.Scalar,
                        field.key());
                if (value != null && !field.columns().isEmpty() && Typing.fits(field, value)) {
                    Rows rows = new Rows(field);
                    rows.load(value);
                    assertTrue(Typing.same(value, rows.value()), field.key());
                }
            }
        }
    }
}
