package org.perdure.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.io.BadInputException;
import org.perdure.model.Block;
import org.perdure.model.Literal;
import org.perdure.model.Material;
import org.perdure.model.ModelFactory;
import org.perdure.model.Named;
import org.perdure.model.Property;
import org.perdure.model.PropertyHolder;
import org.perdure.model.Quantity;
import org.perdure.model.Sequence;
import org.perdure.model.Study;
import org.perdure.model.VariableReference;
import org.perdure.model.notation.NodeBuilder;
import org.perdure.model.notation.Scalars;
import org.perdure.model.yaml.Node;
import org.perdure.numerics.units.Unit;

class StudyResourceTest {
    private static final String TEXT = """
            # Heading, at 20 °C
            perdure: 1
            assessments:   # first on purpose
              growth: {mechanism: lefm, at: Disc/rim, defect: crack}
            variables:
              load: {distribution: normal, mean: 37 ksi, sd: 2 ksi}
            materials:
              steel:
                # From the certificate
                yield_strength: '115 ksi'   # minimum
                toughness: {by_temperature: {20 degC: 80 MPa*m^0.5, 300 degC: 95 MPa*m^0.5}}

            components:
              disc:
                material: steel
                locations:
                  rim: {stress: $load}
                  bore:
            defects:
              crack: {depth: 250 µm, sizes: [1, 2, 3]}
            missions:
              day:
                blocks:
                  - {cycles: 1}   # start
                  - cycles: 20
                    hold: 1 h
            # End
            """;

    @TempDir
    private Path folder;

    private final StudyResource resource = StudyResource.parse(TEXT, "study.yaml", List.of());
    private final Study study = resource.study();

    private static String saved(StudyResource resource) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        resource.save(bytes, Map.of());
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private static Property property(String key, String yaml) {
        Property property = ModelFactory.eINSTANCE.createProperty();
        property.setKey(key);
        property.setValue(StudyResource.value(yaml));
        return property;
    }

    @Test
    void namesBecomeReferences() {
        assertSame(
                study.getComponents().get(0).getLocations().get(0),
                study.getAssessments().get(0).getLocation());
        assertSame(study.getMaterials().get(0), study.getComponents().get(0).getMaterial());
        VariableReference stress =
                (VariableReference) study.getAssessments().get(0).getLocation().getStress();
        assertSame(study.getVariables().get(0), stress.getVariable());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, false",
        "UTF-8, true, true",
        "UTF-16LE, true, true",
        "UTF-16BE, true, false",
        "UTF-16LE, false, false",
        "windows-1252, false, true"
    })
    void anyUsualEncodingLoadsAndSavesUnchanged(String charset, boolean mark, boolean crlf) throws IOException {
        byte[] bytes = ((mark ? "\ufeff" : "") + (crlf ? TEXT.replace("\n", "\r\n") : TEXT))
                .getBytes(Charset.forName(charset));
        Path file = Files.write(folder.resolve("study.yaml"), bytes);
        Resource loaded = new ResourceSetImpl().getResource(URI.createFileURI(file.toString()), true);
        assertTrue(EcoreUtil.equals(study, loaded.getContents().get(0)));
        Files.delete(file);
        loaded.save(Map.of());
        assertArrayEquals(bytes, Files.readAllBytes(file));
    }

    @Test
    void anEditChangesOnlyItsOwnText() throws IOException {
        Quantity strength = (Quantity) study.getMaterials().get(0).getYieldStrength();
        strength.setNumber(800);
        strength.setUnit(Unit.of("MPa"));
        study.getDefects().get(0).setShape(Scalars.of("factor"));
        Block block = ModelFactory.eINSTANCE.createBlock();
        block.setCycles(Scalars.of("5"));
        study.getMissions().get(0).getBlocks().add(1, block);
        assertEquals(
                TEXT.replace("'115 ksi'", "800 MPa")
                        .replace("3]}", "3], shape: factor}")
                        .replace("# start\n", "# start\n      - {cycles: 5}\n"),
                saved(resource));
    }

    @Test
    void referencesFollowARename() throws IOException {
        study.getMaterials().get(0).setName("rotor-steel");
        study.getVariables().get(0).setName("hoop");
        assertEquals(TEXT.replace("steel", "rotor-steel").replace("load", "hoop"), saved(resource));
    }

    @Test
    void addsAndRemovesElements() throws IOException {
        Material material = ModelFactory.eINSTANCE.createMaterial();
        material.setName("a: b");
        material.getProperties().add(property("density", "4450 kg/m^3"));
        study.getMaterials().add(material);
        study.getComponents().get(0).getLocations().remove(1);
        assertEquals(
                TEXT.replace("      bore:\n", "").replace("0.5}}\n", "0.5}}\n  \"a: b\": {density: 4450 kg/m^3}\n"),
                saved(resource));
    }

    @Test
    void anEditBeneathAnAnchorLeavesItsAliasAlone() throws IOException {
        StudyResource aliased =
                StudyResource.parse("# 😀\nmaterials:\n  a: &m {x: 1}\n  b: *m\n", "study.yaml", List.of());
        aliased.study().getMaterials().get(0).getProperties().get(0).setValue(Scalars.of("2"));
        assertEquals("# 😀\nmaterials:\n  a: &m {x: 2}\n  b: {x: 1}\n", saved(aliased));
    }

    @Test
    void anyEditsReadBackAndKeepTheOuterComments() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            StudyResource edited = StudyResource.parse(TEXT, "study.yaml", List.of());
            for (int edit = 0; edit < 3; edit++) {
                List<EObject> parts = new ArrayList<>();
                edited.study().eAllContents().forEachRemaining(parts::add);
                change(parts.get(random.nextInt(parts.size())), "new" + edit, random.nextInt(3));
            }
            String text = saved(edited);
            assertTrue(
                    Node.same(
                            NodeBuilder.mapping(edited.study()),
                            NodeBuilder.mapping(StudyResource.parse(text, "study.yaml", List.of())
                                    .study())),
                    text);
            assertTrue(text.startsWith("# Heading") && text.endsWith("# End\n"), text);
        }
    }

    private static void change(EObject part, String name, int kind) {
        if (part instanceof Literal literal) {
            EcoreUtil.replace(
                    literal, Scalars.of(List.of("a, b: #c", "", "two\nlines").get(kind)));
        } else if (part instanceof Named named && kind == 0) {
            named.setName(name);
        } else if (part instanceof Block && kind == 0) {
            EcoreUtil.remove(part);
        } else if (part instanceof PropertyHolder holder) {
            holder.getProperties().add(property(name, kind == 1 ? "1" : "{list: [{a: 1}, 2], b: {}}"));
        } else if (part instanceof Sequence list
                && kind > 0
                && !list.getValues().isEmpty()) {
            list.getValues().remove(kind == 1 ? 0 : list.getValues().size() - 1);
        } else if (part instanceof Sequence list) {
            list.getValues().add(0, StudyResource.value("{x: [1]}"));
        } else if (part instanceof Property) {
            EcoreUtil.remove(part);
        }
    }

    @Test
    void xmiCarriesTheModelAndItsComments() throws IOException {
        Path xmi = folder.resolve("study.xmi");
        resource.saveAs(xmi);
        Resource foreign = new ResourceSetImpl().getResource(URI.createFileURI(xmi.toString()), true);
        ((Study) foreign.getContents().get(0)).getDefects().get(0).setName("flaw");
        foreign.save(Map.of());
        assertEquals(TEXT.replace("crack", "flaw"), saved(StudyResource.open(xmi, List.of())));
    }

    @Test
    void aStudyWithNoSourceTextIsWrittenAfresh() throws IOException {
        study.setSourceText(null);
        Study again =
                StudyResource.parse(saved(resource), "study.yaml", List.of()).study();
        assertTrue(EcoreUtil.equals(study, again));
    }

    @Test
    void xmiWithADocumentTypeIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("study.xmi"), "<!DOCTYPE s [<!ENTITY e 'x'>]><s>&e;</s>");
        assertTrue(assertThrows(BadInputException.class, () -> StudyResource.open(file, List.of()))
                .getMessage()
                .contains("DOCTYPE"));
    }

    @Test
    void aliasesCannotMultiplyWithoutBound() {
        StringBuilder text = new StringBuilder("a0: &a0 [x, x]\n");
        for (int level = 1; level < 30; level++) {
            text.append("a%d: &a%d [*a%d, *a%d]\n".formatted(level, level, level - 1, level - 1));
        }
        assertTrue(assertThrows(
                        BadInputException.class, () -> StudyResource.parse(text.toString(), "study.yaml", List.of()))
                .getMessage()
                .contains("limit"));
    }
}
